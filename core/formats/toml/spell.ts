// How keys and values are written. `like` is the text being replaced, or a neighbour's.
import type { Source } from '../../syntax/index.js';
import { cannotHold, isScalar, type Scalar, spellNumber, type Value } from '../../tree/index.js';
import { literalOf } from './statement.js';

const ESCAPES: Record<string, string> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};
const DATE = /^\d{4}-|^\d\d:/;

function escape(char: string): string {
  const hex = char.codePointAt(0)!.toString(16).toUpperCase();
  return ESCAPES[char] ?? (hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`);
}

function escaped(text: string, special: RegExp, like: string, source: Source): string {
  const body = text.replace(special, escape);
  const ascii = (/\\u(?!00[0-7])/i.test(like) && !/[^\0-\x7f]/.test(like)) || !source.canEncode(body);
  return ascii ? body.replace(/[^\0-\x7f]/gu, escape) : body;
}

function multiline(text: string, like: string, source: Source): string {
  const lead = /^...[\r\n]/.test(like) || text.startsWith('\n') ? '\n' : '';
  if (like.startsWith("'") && !/'''|[\0-\x08\x0b-\x1f\x7f]/.test(text) && source.canEncode(text))
    return `'''${lead}${text}'''`;
  // A backslash at the end of a line only lays the text out, and stays where it opens or closes it.
  const old = like.startsWith('"') ? like.slice(3, -3) : '';
  const opening = /^\s/.test(text) ? undefined : /^\\\r?\n[ \t]*/.exec(old)?.[0];
  const closing = /(?<!\\)\\\r?\n[ \t]*$/.exec(old)?.[0] ?? '';
  return `"""${opening ?? lead}${escaped(text, /[\0-\x08\x0b-\x1f\x7f\\]|"(?=""|$)/g, like, source)}${closing}"""`;
}

function quote(text: string, like: string, source: Source): string {
  if (/\p{Surrogate}/u.test(text)) cannotHold('TOML cannot hold half of a surrogate pair.');
  if (/^(?:"""|''')/.test(like)) return multiline(text, like, source);
  if (like.startsWith("'") && !/['\0-\x08\n-\x1f\x7f]/.test(text) && source.canEncode(text)) return `'${text}'`;
  return `"${escaped(text, /["\\\0-\x1f\x7f]/g, like, source)}"`;
}

export const spellTomlKey = (key: string, like: string, source: Source): string =>
  /^[\w-]+$/.test(key) && !/^["']/.test(like) ? key : quote(key, like, source);

/** A time without seconds is TOML 1.1, which many readers refuse. */
const lacksSeconds = (text: string): boolean => /(?:^|[Tt ])\d\d:\d\d(?!:)/.test(text);

const staysDate = (value: string, like: string): boolean =>
  DATE.test(like) && DATE.test(value) && !!literalOf(value) && (!lacksSeconds(value) || lacksSeconds(like));

function spellScalar(value: Scalar, like: string, source: Source): string {
  if (value === null) cannotHold('TOML has no null. Remove the key, or comment it out.');
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return staysDate(value, like) ? value : quote(value, like, source);
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) !== value)
    cannotHold('A TOML integer has at most 64 bits.');
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value).toLowerCase().replace('inity', '');
  return spellNumber(value, /^[+-]?(?:inf|nan)$/.test(like) ? '0.0' : like);
}

/** A value on one line, but for the line ends in a multi-line string. */
export function spellValue(value: Value, like: string, source: Source): string {
  if (isScalar(value)) return spellScalar(value, like, source);
  const inner = quoteStyle(like);
  if (Array.isArray(value)) return `[${value.map((item) => spellValue(item, inner, source)).join(', ')}]`;
  const members = Object.entries(value).map(
    ([key, member]) => `${spellTomlKey(key, '', source)} = ${spellValue(member, inner, source)}`,
  );
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

/** All that a value takes over from one that has nothing to do with it: its kind of quotes. */
export const quoteStyle = (like: string): string => (like.startsWith("'") ? "''" : '');
