import { keysIn } from '../../tree/index.js';
import type { Target } from './definition.js';

const ACRONYMS =
  /^(?:ur[li]|api|db|id|ip|ssl|tls|smtp|imap|https?|dns|jwt|ldap|aws|s3|ssh|sql|php|tz|[ugp]id|cpu|oidc|sso|cdn|dsn|ttl|ui|t?otp|vapid|saml|cors|csrf|hmac)$/;

/** `SMTP_HOST` and `smtpHost` as "SMTP host". */
export function titleFrom(name: string): string {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .toLowerCase()
    .split(/[\s_.@#-]+/)
    .filter(Boolean);
  const title = words.map((word) => (ACRONYMS.test(word) ? word.toUpperCase() : word)).join(' ');
  return title.charAt(0).toUpperCase() + title.slice(1) || name;
}

/** The name of the setting that an answer goes to: its key, or that of its `KEY=value` item. */
export const keyOfTarget = ({ path, as }: Target): string =>
  /^([\w.-]+)=\{\}$/.exec(as ?? '')?.[1] ?? keysIn(path).at(-1) ?? '';

/** What a template is meant to be copied to: `.env` for `.env.example`, `config.yaml` for `config.sample.yaml`. */
export function outputName(name: string): string {
  const mark = '(?:example|sample|template|tmpl|dist|defaults?)';
  const plain = name
    .replace(new RegExp(`(?<=.)[._-]${mark}(?=\\.|$)`, 'i'), '')
    .replace(new RegExp(`^${mark}(?:[._-](?=.+\\.)|(?=\\.env$))`, 'i'), '');
  return plain === 'env' ? '.env' : plain;
}
