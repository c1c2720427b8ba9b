// JSON5: bare keys, single quotes, hexadecimal numbers, infinity and NaN.
import type { Source, Syntax } from '../../syntax/index.js';
import { spellNumber } from '../../tree/index.js';
import type { FormatAbout } from '../about.js';
import { jsonDisabler } from './disabler.js';
import { quoteJson } from './json.js';
import { visitJson5 } from './json5-tokens.js';
import { parseJson, reparseJson } from './parse.js';
import { type JsonSpelling, jsonWriter } from './writer.js';

export const about = {
  id: 'json5',
  label: 'JSON5',
  fileName: 'config.json5',
  extensions: 'json5',
  opening:
    /^\{\s*(?:["'].*["']|[A-Za-z_$][\w$]*)\s*:|^\[(?!.*\][ \t]*(?:[#;].*)?\n(?!\s*[,\]]))[\s[]*(?:["'{]|[+.-]?\d)/,
  mayOpenWith: /^[{[]/,
} as const satisfies FormatAbout;

/** The first value or key that a pattern finds in the file, for what has no neighbour to copy. */
const firstIn = ({ text }: Source, pattern: RegExp): string => pattern.exec(text)?.[1] ?? '';

function quote(text: string, like: string, source: Source): string {
  const model = /^["']/.test(like) ? like : firstIn(source, /[:[,]\s*(["'])/);
  const double = quoteJson(text, model, source).replace(
    /[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );
  if (!model.startsWith("'")) return double;
  const swapped: Record<string, string> = { '\\"': '"', "'": "\\'" };
  return `'${double.slice(1, -1).replace(/\\.|'/g, (part) => swapped[part] ?? part)}'`;
}

const spelling: JsonSpelling = {
  key(key, like, source) {
    // Quotes that a neighbour merely needs say nothing about the file's style.
    const telling = /^(["']?)[A-Za-z_$][\w$]*\1$/.test(like);
    const model = telling ? like : firstIn(source, /(?:^|[{,])[ \t]*(["']?)[A-Za-z_$][\w$]*\1[ \t]*:/m);
    const bare = !/^["']/.test(model) && /^[A-Za-z_$][\w$]*$/.test(key);
    return bare ? key : quote(key, /^["']/.test(like) ? like : model, source);
  },
  scalar(value, like, source) {
    if (typeof value === 'string') return quote(value, like, source);
    const finite = typeof value === 'bigint' || (typeof value === 'number' && Number.isFinite(value));
    return finite ? spellNumber(value, like) : String(value);
  },
};

export const syntax = (): Syntax => ({
  slow: true,
  leaves: 'typed',
  repeats: 'last',
  comments: { line: ['//'], block: ['/*', '*/'] },
  parse: (text) => parseJson(text, visitJson5),
  reparse: (text, parent, damage) => reparseJson(text, parent, damage, visitJson5),
  writer: jsonWriter(spelling),
  disabler: jsonDisabler((text) => parseJson(text, visitJson5)),
  duplicates: { wins: 'last' },
});
