// What the name of a setting says about its value.
import type { Place } from '../tree/index.js';

/** `sure` names, such as `password`, hold a secret. `likely` ones, such as `key`, do if the value looks random. */
export type Secrecy = 'sure' | 'likely' | undefined;

/** A name without any of these says nothing of a secret. */
export const HINT =
  /pass|pw|secret|token|key|auth|salt|pepper|cred|psk|community|cookie|hook|dsn|sig|hmac|seed|mnemonic|licen|pat$/i;
const SURE =
  /(?:pass(?:word|wd|phrase|code)?|pwd?|secret|token|\bsalt|pepper|credential|masterauth|psk|r[ow]community|mnemonic|(?:api|app|access|secret|priv(?:ate)?|shared|licen[cs]e|master|enc|crypto?|encryption|signing |auth|admin|client|account|jwt) ?key(?: base)?|(?:password|api ?key|token)s)$/;
const LIKELY =
  /pass(?:word|wd)|secret|token|cred(?:ential|s)|api ?key|(?:keys?|auth|authorization|community|cookie|hook|dsn|sig|signature|hmac|seed|licen[cs]e|\bpat|access key id)$/;
/** Words after the one that matters: `TOKEN_2`, `password_hash`, `client-key-data`. */
const QUALIFIER = /(?: ?\d+| (?:hash|value|data|b|base|hex|plain|old|new|prod|dev|test|live)){1,4}$/;
/** Names that talk about a secret without holding one: `use_password`, `max_tokens`, `secretName`, `PublicKey`. */
const ABOUT =
  /\b(?:use|allow|permit|enable|require|show|ask|max|min|num|no|server(?= tokens)|empty|forgot|pull|load|import|tls|password(?= secret)) (?:pass\w+|secret|token|key|credential)s?$|(?:\w+gi|proxy|grpc|memcached|first|second) ?pass$|(?:by|com|ask)pass$|nopasswd|(?:pub(?:lic|lishable)?(?: \w{2,3})?|site|host|authorized|cache|gpg) ?keys?$|^signingkey|^existing |(?:file|path|dir|name|ref|(?<!access key )\bid|ur[il]|arn|version|command|cmd)s?$/;

/** `smtpHost`, `SMTP_HOST` and `SMTPHost` as `smtp host`. */
export const wordsOfName = (name: string): string =>
  name
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, '$1$2 ')
    .replace(/[^a-z\d]+/gi, ' ')
    .trim()
    .toLowerCase();

export function secrecyOf(name: string): Secrecy {
  if (name.length > 200 || !HINT.test(name)) return undefined;
  const words = wordsOfName(name).replace(QUALIFIER, '');
  if (ABOUT.test(words)) return undefined;
  return SURE.test(words) ? 'sure' : LIKELY.test(words) ? 'likely' : undefined;
}

const VALUE_KEYS = /^(?:@?value|#text|default)$/i;
const NAME_KEYS = /^@?(?:name|key)$/i;

/** What a value is called: its key, its list's key, or the `name` beside a `value`. */
export function settingNameOf({ node, parent, previous }: Place): string {
  if (!parent) return '';
  if (node.key === undefined) return settingNameOf(parent);
  // A property list gives each name in an element of its own.
  if (node.key === 'string' && previous?.node.key === 'key') return String(previous.node.value);
  if (!VALUE_KEYS.test(node.key) || parent.node.children.length > 20) return node.key;
  const name = parent.node.children.find(({ key, value }) => NAME_KEYS.test(key ?? '') && typeof value === 'string');
  return name ? String(name.value) : settingNameOf(parent) || node.key;
}
