// What a setting is for, by the words of its name. The words are those of the field, and of no single app.
import type { TemplateSetting } from './settings.js';
import { storeIn } from './stores.js';

export const isAboutMail = ({ words }: TemplateSetting): boolean =>
  !/\b(?:imap|inbound|incoming|oidc|oauth|ldap|saml|acme|letsencrypt)\b/.test(words) &&
  /\b(?:smtps?|mailer)|^(?:\w+ )?e?mail (?!address$|domain)|\b(?:from|sender|no ?reply) e?mail|^(?:(?:enable|use) )?mail$|^(?:enable|use) email$/.test(
    words,
  );

export const isAboutStorage = ({ words }: TemplateSetting): boolean => /\b(?:s3|aws|object stor\w+)\b/.test(words);

const ADDRESS = '(?:url|uri|domain(?: ?name)?|host ?name|fqdn|origin)';
const GROUP = '(?:(?:app|application|server|site|web|http|general|main|global|core|instance|default) )*';
const OWN_ADDRESS = new RegExp(
  `^${GROUP}(?:(?:base|root|host|public|external|local|primary|canonical|front ?end|site|app|server) ?)?${ADDRESS}$|` +
    `^${GROUP}(?:sub ?domain|server ?name|site root|allowed hosts|virtual host|trusted domains?|(?:public|external) (?:host|ip))$`,
);
const NAMED_ADDRESS = new RegExp(
  `^(?:\\w+ ){1,2}(?:public|external|site|root|app|webapp|front ?end) ?${ADDRESS}$|^\\w+ (?:domain|trusted domains)$`,
);

/** The address at which people reach the app. `perhaps` where it may as well be that of another service. */
export function addressRoleOf({ words }: TemplateSetting): 'sure' | 'perhaps' | undefined {
  if (OWN_ADDRESS.test(words)) return 'sure';
  return NAMED_ADDRESS.test(words) && !storeIn(words) ? 'perhaps' : undefined;
}

const FIRST_USER =
  '(?:admin(?:istrator)?|super ?(?:user|admin)|root|dashboard|owner|initial|default|basic auth|web ?ui)';

/** The first account of the app, or the address to which notices about its certificate go. */
export const isAccount = ({ words }: TemplateSetting): boolean =>
  !storeIn(words) &&
  new RegExp(
    `\\b${FIRST_USER} (?:user ?)?(?:user(?: ?name)?|e?mail|login)$|^email$|\\b(?:acme|lets ?encrypt|ssl|tls|cert\\w*) e?mail$`,
  ).test(words);

export const isLoginSecret = ({ words }: TemplateSetting): boolean =>
  new RegExp(
    `\\b${FIRST_USER} ?(?:user )?(?:pass\\w*|pwd?|token)$|^(?:(?:app|web|auth|login|user|ui) ?)*password$`,
  ).test(words);

export const isTimeZone = ({ words }: TemplateSetting): boolean => /^(?:\w+ )?(?:tz|time ?zone)$/.test(words);

export const isLanguage = ({ words }: TemplateSetting): boolean =>
  /^(?:\w+ )?(?:language|locale)(?: code)?$/.test(words);

/** Whether strangers may make an account. */
export const isSignUp = ({ words }: TemplateSetting): boolean =>
  /^(?:\w+ )?(?:(?:(?:dis)?allow|(?:en|dis)able|open) (?:new |user )?(?:sign ?ups?|registrations?)|(?:sign ?ups?|registrations?) (?:allowed|(?:en|dis)abled|open))$/.test(
    words,
  );

/** What is needed to reach a server and sign in to it. */
export const isConnection = ({ words }: TemplateSetting): boolean =>
  /(?:host(?:s| ?name)?|server|address|url|uri|endpoint|port|user(?: ?name)?|login|from|sender|e?mail|bucket(?: name)?|region|\bid|sid|issuer|tenant|account|dn|security|encryption|secure|domain)$/.test(
    words,
  ) || /\b(?:db|database)(?: \w+)? ?name$/.test(words);

const FIELD =
  /(?:^| )(?:client|consumer|app|api|access|secret|private|public|publishable|site|auth token|bot|webhook|account|project|bind|base|key|token|pass\w*|user\w*|login|host\w*|server|url|uri|endpoint|port|issuer|id|dsn|enabled?|active)\b.*/;

/** The words that the settings of one service share: `github` for `GITHUB_CLIENT_ID` and `ENABLE_GITHUB`. */
export const familyOf = ({ words }: TemplateSetting): string =>
  words.replace(/^(?:enable|use) /, '').replace(FIELD, '');

/** The family that a setting turns on, if it is such a flag. */
export const flaggedBy = ({ words }: TemplateSetting): string | undefined =>
  /^(?:enable|use) (.+)$|^(.+) (?:enabled?|active)$/.exec(words)?.slice(1).find(Boolean);
