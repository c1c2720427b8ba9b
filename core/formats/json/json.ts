// JSON, with the comments and trailing commas that tsconfig.json and editor settings have.
import { visit } from 'jsonc-parser';
import { type Source, type Syntax, templated } from '../../syntax/index.js';
import { cannotHold, EditError, spellNumber } from '../../tree/index.js';
import type { FormatAbout } from '../about.js';
import { jsonDisabler } from './disabler.js';
import { parseJson, reparseJson } from './parse.js';
import { type JsonSpelling, jsonWriter } from './writer.js';

export const about = {
  id: 'json',
  label: 'JSON',
  fileName: 'config.json',
  extensions: 'json geojson webmanifest ipynb har avsc tfstate',
  names: /^(?:composer|flake|pipfile)\.lock$/,
  opening:
    /^\{\s*(?:"(?:[^"\\\n]|\\.)*"(?!\s*=)|\}|$)|^\[(?!.*\][ \t]*(?:[#;].*)?\n(?!\s*[,\]]))[\s[]*(?:["{\]]|-?\d|true\b|false\b|null\b|$)/,
  mayOpenWith: /^[{[]/,
} as const satisfies FormatAbout;

const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text in double quotes. It gets `\u` escapes where the old text had them, or the encoding needs them. */
export function quoteJson(text: string, like: string, source: Source): string {
  const quoted = like.includes('\\/') ? JSON.stringify(text).replaceAll('/', '\\/') : JSON.stringify(text);
  const ascii = /\\u(?!00[0-7])/.test(like) || !source.canEncode(quoted);
  return ascii ? quoted.replace(/[^\0-\x7f]/g, unicodeEscape) : quoted;
}

const spelling: JsonSpelling = {
  key: quoteJson,
  scalar(value, like, source) {
    if (typeof value === 'string') return quoteJson(value, like, source);
    if (typeof value === 'number' && !Number.isFinite(value)) cannotHold('JSON has no way to write infinity or NaN.');
    return typeof value === 'number' || typeof value === 'bigint' ? spellNumber(value, like) : String(value);
  },
};

function refuseFirstComment({ text }: Source): void {
  let found = false;
  visit(text, { onComment: () => void (found = true) });
  if (!found)
    throw new EditError(
      'no-comments',
      'This JSON file has no comments, and the program that reads it may not accept one.',
    );
}

/** A first comment is written only where the file's reader is known to accept it. */
export const syntax = ({ allowsComments = false } = {}): Syntax =>
  templated({
    leaves: 'typed',
    repeats: 'last',
    comments: { line: ['//'], block: ['/*', '*/'] },
    parse: (text) => parseJson(text),
    reparse: (text, parent, damage) => reparseJson(text, parent, damage),
    writer: jsonWriter(spelling),
    disabler: jsonDisabler(parseJson, allowsComments ? undefined : refuseFirstComment),
    duplicates: { wins: 'last' },
  });
