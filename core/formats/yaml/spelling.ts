// Scalars and keys on one line, spelled so that readers of YAML 1.1 and 1.2 agree on them.
import { type Scalar, spellBoolean, spellNumber } from '../../tree/index.js';
import { readPlain } from './scalars.js';

/** Where a scalar is going to stand. */
export interface ScalarContext {
  readonly flow: boolean;
  /** The quote to use where one is needed and the old text has none. */
  readonly quote: '"' | "'";
  canEncode(text: string): boolean;
}

const BOOLEAN_1_1 = /^(?:y|n|yes|no|on|off)$/i;
const DATE_1_1 =
  /^\d{4}-\d\d?-\d\d?(?:(?:[Tt]|[ \t]+)\d\d?:\d\d:\d\d(?:\.\d*)?(?:[ \t]*(?:Z|[-+]\d\d?(?::?\d\d)?))?)?$/;
const NUMBER_1_1 = /^[-+]?(?:0b[01_]+|0o[0-7_]+|0x[\da-f_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.[\d_]+)(?:e[-+]?\d+)?)$/i;
const BASE_60 = /^[-+]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?$/;
/**
 * Plain texts that are strings in YAML 1.2 but not in 1.1. One without quotes may be changed to another of its kind and
 * stay without.
 */
const KINDS_1_1 = [BOOLEAN_1_1, DATE_1_1, NUMBER_1_1];

/** Controls, lone surrogates, and what 1.1 takes for a line end or a byte order mark. */
export const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\p{Surrogate}]/u;
const BREAKS_PLAIN = /^[\s,[\]{}#&*!|>'"%@`]|^[-?:](?:\s|$)|^(?:---|\.\.\.|<<$|=$)|[\t\n]|:(?:\s|$)|\s(?:#|$)/;
const BREAKS_FLOW = /[,[\]{}?]|^:/;
const ESCAPES: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\0': '\\0',
};

function standsPlain(text: string, like: string, { flow }: ScalarContext): boolean {
  if (BREAKS_PLAIN.test(text) || (flow && BREAKS_FLOW.test(text)) || readPlain(text) !== text) return false;
  const kind = KINDS_1_1.find((pattern) => pattern.test(text));
  return kind ? kind.test(like) && readPlain(like) === like : !BASE_60.test(text);
}

function escaped(char: string): string {
  const code = char.codePointAt(0)!;
  const [letter, width] = code > 0xffff ? ['U', 8] : code > 0x7f ? ['u', 4] : ['x', 2];
  return ESCAPES[char] ?? `\\${letter}${code.toString(16).toUpperCase().padStart(width, '0')}`;
}

function doubleQuoted(text: string, like: string, context: ScalarContext): string {
  const ascii = /\\[uU]/.test(like) && !/[^\0-\x7f]/.test(like);
  const needsEscape = (char: string): boolean =>
    char < '\x80' || ascii || UNPRINTABLE.test(char) || !context.canEncode(char);
  return `"${text.replace(/["\\]|[^ -~]/gu, (char) => (needsEscape(char) ? escaped(char) : char))}"`;
}

/** `like` is the text that is replaced. Its quotes are kept if they can hold the new text. */
function spellString(text: string, like: string, context: ScalarContext): string {
  const literal = !UNPRINTABLE.test(text) && !text.includes('\n') && context.canEncode(text);
  const old = /^["']/.exec(like)?.[0];
  if (literal && !old && standsPlain(text, like, context)) return text;
  const fewerEscapes = text.includes("'") ? '"' : /["\\]/.test(text) ? "'" : context.quote;
  const single = literal && (old ?? (text.includes('\t') ? '"' : fewerEscapes)) === "'";
  return single ? `'${text.replaceAll("'", "''")}'` : doubleQuoted(text, like, context);
}

function spellFinite(value: number | bigint, like: string): string {
  // To 1.1 a leading zero means octal, as in a file mode, so it stays while the digits are octal.
  if (/^0[0-7]{3,4}$/.test(like) && /^[0-7]{4}$/.test(String(value))) return `0${value}`;
  if (/^0\d+$/.test(like) && /^[0-7]+$/.test(String(value))) return String(value).padStart(like.length, '0');
  const isNumber = ['number', 'bigint'].includes(typeof readPlain(like));
  const spelled = spellNumber(value, isNumber ? like : '');
  // 1.1 wants a point before an exponent.
  return /e/i.test(like) && isNumber ? spelled : spelled.replace(/^(-?\d+)e/, '$1.0e');
}

export function spellYamlScalar(value: Scalar, like: string, context: ScalarContext): string {
  if (typeof value === 'string') return spellString(value, like, context);
  if (value === null) return 'null';
  if (typeof value === 'boolean') return spellBoolean(value, typeof readPlain(like) === 'boolean' ? like : '');
  if (typeof value === 'bigint' || Number.isFinite(value)) return spellFinite(value, like);
  return Number.isNaN(value) ? '.nan' : `${value < 0 ? '-' : ''}.inf`;
}

/** A key that is a number stays one where its neighbour `like` is, as in a map of ports or status codes. */
export function spellYamlKey(key: string, like: string, context: ScalarContext): string {
  const numbered = /^\d+$/.test(like) && /^(?:0|[1-9]\d{0,14})$/.test(key);
  if (numbered) return key;
  // At the start of a line, `<%` would be taken for a template's statement.
  return spellString(key, key.startsWith('<%') ? '"' : like, context);
}
