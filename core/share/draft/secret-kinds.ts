// Who decides what a secret is. Only one that the newcomer may choose freely can be generated.
import { isSecretByName, secrecyOf } from '../../secrets/index.js';
import { isStandIn, lookOf } from './looks.js';
import { recipeIn } from './recipes.js';
import { familyOf, isAboutMail, isAboutStorage, isLoginSecret } from './roles.js';
import { storeIn } from './stores.js';
import { settingText, type TemplateSetting } from './settings.js';

/**
 * Only the app needs an `own` secret. A person signs in with a `login`, and the app with a `store` password.
 * A command makes a `computed` one, such as a key pair. Another service hands out a `foreign` one.
 */
export type SecretKind = 'own' | 'login' | 'store' | 'computed' | 'foreign';

const PASSWORD = /(?:pass(?:word|wd)?|pwd?)$/;
const COMPUTED =
  /(?:private|public) ?key|(?:password|pass|pw) hash|hashed|\b(?:cert|certificate|pem)$|\b(?:tls|ssl)\b.* key$/;
const ISSUED =
  /client ?secret|consumer|access key|licen[cs]e|\bdsn\b|hook|\bbot\b|account key|captcha|\b(?:ldap|imap|sip|proxy) /;
const OWN =
  /\b(?:jwt|session|cookie|csrf|hmac|otp|totp|salt|pepper|signing|internal|enc|master key|shared secret|key base)\b|crypt|^(?:(?:app|application|api|server|security|general|main|core|web|utils|hash|token|refresh|access|\w*auth) )*secret(?: ?key| token)?$|^(?:app|application|security|auth|logged in|nonce|secure auth) key$/;
const TO_BE_MADE = /\b(?:generat|random|strong pass|openssl|any (?:long )?string)|\d+ char/i;
const TO_BE_FETCHED =
  /\b(?:obtain|get (?:it|one|this|yours?|an?)\b.*\b(?:from|at|here)|sign up|register|request it|console|dashboard|developer portal|provided by|your account)/i;

function isSecret(setting: TemplateSetting): boolean {
  const { annotations, description, name, target, words } = setting;
  if (setting.secret !== undefined || (annotations.secret ?? description?.secret)) return true;
  if (annotations.secret === false || target.part || Array.isArray(setting.value)) return false;
  const look = lookOf(setting);
  if (look !== 'empty' && !isStandIn(look))
    return (
      isSecretByName(name, settingText(setting)) ||
      (/(?:crypt|signing)\w* \w+ key$/.test(words) && /^\w{6,}$/.test(settingText(setting)))
    );
  return secrecyOf(name) === 'sure' || (secrecyOf(name) === 'likely' && /(?:key|secret|token|dsn)$/.test(words));
}

/** Whether the name is that of an id which a service hands out along with its secret. */
const isIssuedId = ({ words }: TemplateSetting): boolean =>
  /(?:(?:client|app|application|account|key|installation|tenant) ?s?id|(?:site|publishable|public|access) ?key|webhook secret)$/.test(
    words,
  );

/** The families that have such an id. */
export const issuingFamilies = (settings: readonly TemplateSetting[]): Set<string> =>
  new Set(settings.filter(isIssuedId).map(familyOf).filter(Boolean));

/** Undefined for a setting that holds no secret. */
export function secretKindOf(setting: TemplateSetting, issuing: ReadonlySet<string>): SecretKind | undefined {
  if (!isSecret(setting)) return undefined;
  const { words, help, notes, secret = settingText(setting) } = setting;
  if (isAboutMail(setting) && PASSWORD.test(words)) return 'foreign';
  if (storeIn(words) && PASSWORD.test(words)) return 'store';
  if (/^(?:eyJ|-----|\$+(?:\d|argon|apr1))/.test(secret)) return 'computed';
  if (isLoginSecret(setting)) return 'login';
  if (recipeIn(help) && /rand|token_|pwgen|uuidgen/i.test(help) && !/client ?secret/.test(words)) return 'own';
  if (COMPUTED.test(words)) return 'computed';
  if (ISSUED.test(words) || /^[a-z]{2,6}[_-](?:live|test|proj)[_-]|^sk-/.test(secret)) return 'foreign';
  if (OWN.test(words) && !/^jwt app/.test(words)) return 'own';
  if (isAboutMail(setting) || isAboutStorage(setting) || issuing.has(familyOf(setting)) || TO_BE_FETCHED.test(help))
    return 'foreign';
  // "Generate a token in your settings" sends the reader to another service.
  const told = /(?:api ?key|token)$/.test(words)
    ? /random/i.test(help)
    : TO_BE_MADE.test(`${help}\n${notes}\n${setting.introduction ?? ''}`);
  return told || /random|long|insecure|generate|chars/i.test(secret) ? 'own' : 'foreign';
}
