// What a scalar means under the core schema of YAML 1.2.
import { exactInteger, type Scalar } from '../../tree/index.js';

const WORDS = new Map<string, Scalar>([
  ['', null],
  ['~', null],
]);
const NAMED = { null: null, true: true, false: false, '.inf': Infinity, '+.inf': Infinity, '-.inf': -Infinity };
for (const [word, value] of Object.entries(NAMED)) {
  const capitalised = word.replace(/[a-z]/, (letter) => letter.toUpperCase());
  for (const spelling of [word, capitalised, word.toUpperCase()]) WORDS.set(spelling, value);
}
for (const spelling of ['.nan', '.NaN', '.NAN']) WORDS.set(spelling, NaN);

const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const CORE_TAG = /^(?:!!|!<tag:yaml\.org,2002:)(str|int|float|bool|null|map|seq)>?$/;

/** The value of text that stands without quotes. */
export function readPlain(source: string): Scalar {
  const word = source.length <= 5 ? WORDS.get(source) : undefined;
  if (word !== undefined) return word;
  if (INTEGER.test(source)) return source.length < 15 ? Number(source) : exactInteger(BigInt(source));
  return FLOAT.test(source) ? Number(source) : source;
}

/** The type that a tag forces on its value. Any tag outside the core schema forces none. */
export const typeOfTag = (tag: string): string | undefined => (tag === '!' ? 'str' : CORE_TAG.exec(tag)?.[1]);

/** `content` is the scalar's text with its quotes, escapes and line folding resolved. */
export function readYamlScalar(content: string, plain: boolean, tag: string | undefined): Scalar {
  const type = tag === undefined ? undefined : typeOfTag(tag);
  return type !== 'str' && (plain || type !== undefined) ? readPlain(content) : content;
}
