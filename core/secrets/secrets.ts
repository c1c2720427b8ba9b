// Which values are secrets. It is a guess, from names and from shapes.
import type { Source } from '../syntax/index.js';
import type { Span } from '../text/index.js';
import { type Path, type Place, readBoolean, shifted, type Value } from '../tree/index.js';

const SECRET_WORD =
  /(?:^| )(?:\w*pass(?:word|wd|phrase)|(?:db|root|admin|require|user|smtp)?pass|pwd?|\w*secret|\w*token|salt|pepper|credentials?|masterauth|psk|dsn|(?:api|app|access|secret|private|preshared|license|licence|master|encryption|signing|auth|session|client|account|jwt) ?key(?: base)?)s?(?: \d+| hash| value)?$/;
/** Names that talk about a secret without holding one: `use_password`, `max_tokens`, `existingSecret`. */
const ABOUT_A_SECRET =
  /(?:^| )(?:use|allow|permit|enable|require|show|ask|max|min|existing|public|empty|proxy|fastcgi|uwsgi|scgi|grpc|memcached|server) (?:pass|secret|token|key)\w*$|^image pull |(?:import|load) credentials?$/;
/** The whole value only says where the secret is. */
const REFERENCE = /^(?:\$\{[^}:]*(?::?\?[^}]*|:?-)?\}|\$[A-Z_][A-Z\d_]*|\$?\{\{.*\}\}|<%.*%>|%\(\w+\)s|null|none)$/;

const SHAPES = [
  /\b[a-z][a-z\d+.-]{0,30}:\/\/[^\s:/@]{0,200}:([^\s/]{1,500})@/dgi,
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----\s*([^]{1,20000}?)\s*(?:-----END|$)/dg,
  /\b(gh[pousr]_\w{30,}|github_pat_\w{30,}|glpat-[\w-]{20,}|xox[abprs]-[\w-]{10,}|[sr]k_live_\w{16,}|sk-[\w-]{32,}|AKIA[A-Z\d]{16}|eyJ[\w-]{10,2000}\.eyJ[\w-]{10,}\.[\w-]{10,})/dg,
  /\b(?:Bearer|Basic) +((?=[a-zA-Z]{0,200}[\d=])[\w.~+/-]{12,}=*)/dg,
];
/** `NAME=value` inside a value: a connection string, a query, a Compose or systemd environment entry. */
const ASSIGNMENT = /(?<![\w.-])([\w.-]{2,80})=("[^"\r\n]+"|'[^'\r\n]+'|[^\s;&"']+)/dg;

const wordsOf = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[^a-z\d]+/gi, ' ')
    .trim()
    .toLowerCase();

export function isSecretName(name: string): boolean {
  if (name.length > 200) return false;
  const words = wordsOf(name);
  return SECRET_WORD.test(words) && !ABOUT_A_SECRET.test(words);
}

/** The parts of a text that are secret by their shape, in order: a password in a URL, a private key, a token. */
export function secretParts(text: string): Span[] {
  const found: Span[] = [];
  const add = (range: readonly [number, number] | undefined): void => {
    if (range && !REFERENCE.test(text.slice(...range))) found.push({ from: range[0], to: range[1] });
  };
  for (const shape of SHAPES) for (const match of text.matchAll(shape)) add(match.indices![1]);
  for (const match of text.matchAll(ASSIGNMENT)) {
    if (isSecretName(match[1]!) && readBoolean(match[2]!) === undefined) add(match.indices![2]);
  }
  found.sort((a, b) => a.from - b.from || b.to - a.to);
  let end = 0;
  return found.filter(({ from, to }) => from >= end && (end = to) > 0);
}

/** Whether all of a value is secret because of its name. An empty one is too: it is where a secret goes. */
export function isSecretByName(name: string, value: Value): boolean {
  if (typeof value === 'boolean' || (typeof value === 'object' && value !== null)) return false;
  const text = String(value ?? '');
  return isSecretName(name) && readBoolean(text) === undefined && !/^\d$/.test(text) && !REFERENCE.test(text);
}

export const isSecret = (name: string, value: Value): boolean =>
  isSecretByName(name, value) || (typeof value === 'string' && secretParts(value).length > 0);

const VALUE_KEYS = /^(?:@?value|#text)$/i;
const NAME_KEYS = /^@?(?:name|key)$/i;

/** What a value is called: its key, its list's key, or the `name` beside a `value`. */
export function nameOf({ node, parent, previous }: Place): string {
  if (!parent) return '';
  if (node.key === undefined) return nameOf(parent);
  // A property list gives each name in an element of its own.
  if (node.key === 'string' && previous?.node.key === 'key') return String(previous.node.value);
  if (!VALUE_KEYS.test(node.key) || parent.node.children.length > 20) return node.key;
  const name = parent.node.children.find(({ key, value }) => NAME_KEYS.test(key ?? '') && typeof value === 'string');
  return name ? String(name.value) : nameOf(parent);
}

export interface Secret extends Span {
  readonly place: Place;
  /** False where only this part of the value is secret. */
  readonly whole: boolean;
}

/** The secrets of live entries in a stretch of the text, overridden twins included. `known` adds a schema's word. */
export function secretsIn(file: Source, span: Span = file.tree.top, known?: (path: Path) => boolean): Secret[] {
  const found: Secret[] = [];
  file.tree.top.visit(span, (place) => {
    const { kind, value } = place.node;
    const { valueSpan } = place;
    if (kind !== 'scalar' || value === null || value === '') return;
    if (isSecretByName(nameOf(place), value) || known?.(file.tree.slotOf(place).path)) {
      found.push({ ...valueSpan, place, whole: true });
    } else if (typeof value === 'string') {
      const parts = secretParts(file.text.slice(valueSpan.from, valueSpan.to));
      found.push(...parts.map((part) => ({ ...shifted(part, valueSpan.from), place, whole: false })));
    }
  });
  return found;
}

export const MASK = '••••••••••••';

export const withSecretsMasked = (text: string): string =>
  secretParts(text).reduceRight((rest, { from, to }) => rest.slice(0, from) + MASK + rest.slice(to), text);

const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnpqrstuvwxyz';
const ALPHABET = `${LETTERS}23456789`;

/** Letters and digits only, and a letter first, so that it needs no quoting in any format or URL. */
export function generateSecret(length = 32): string {
  let secret = '';
  while (secret.length < length) {
    const alphabet = secret === '' ? LETTERS : ALPHABET;
    // Drawing again, rather than taking a remainder, keeps every character equally likely.
    secret += alphabet[crypto.getRandomValues(new Uint8Array(1))[0]! & 63] ?? '';
  }
  return secret;
}
