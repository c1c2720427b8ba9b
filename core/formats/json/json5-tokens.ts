// JSON5 has JSON's structure with other tokens. Its own parser gives up at the first error, so it only judges tokens,
// and the JSON parser, which goes on after an error, reads an outline in which each token is two characters long.
import { parseJSON, getStaticJSONValue } from 'jsonc-eslint-parser';
import { type JSONVisitor, type ParseErrorCode, visit } from 'jsonc-parser';
import { enforce, exactInteger, type Scalar } from '../../tree/index.js';
import type { Visit } from './parse.js';

const TOKEN =
  /\s+|\/\/[^\r\n\u2028\u2029]*|\/\*[^]*?(?:\*\/|$)|"[^"\\\r\n]*(?:\\(?:\r\n|[^])[^"\\\r\n]*)*"?|'[^'\\\r\n]*(?:\\(?:\r\n|[^])[^'\\\r\n]*)*'?|[^\s"'/[\]{}:,]+|[^]/g;
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;
const INTEGER = /^([+-]?)(0[xX][\da-fA-F]+|0|[1-9]\d*)$/;
const WORDS = new Map<string, Scalar>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
/** A key, a colon, a value or two brackets, and a comma. */
const TOKENS_PER_ENTRY = 6;

function judged(json5: string): unknown {
  try {
    return getStaticJSONValue(parseJSON(json5, { jsonSyntax: 'json5' }));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function valueOf(token: string): Scalar | undefined {
  if (/^["']/.test(token) && !token.includes('\\'))
    return token.length > 1 && token.endsWith(token[0]!) ? token.slice(1, -1) : undefined;
  if (PLAIN_NUMBER.test(token)) return Number(token);
  if (WORDS.has(token)) return WORDS.get(token);
  const [, sign, digits] = INTEGER.exec(token) ?? [];
  if (digits) return exactInteger(sign === '-' ? -BigInt(digits) : BigInt(digits));
  return /^["'\d.+IN-]/.test(token) ? (judged(token) as Scalar | undefined) : undefined;
}

function nameOf(token: string): string | undefined {
  if (/^["']/.test(token)) return valueOf(token) as string | undefined;
  // The parser refuses escapes in a bare key, which JSON5 allows.
  const name = token.replace(/\\u([\da-fA-F]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c-\u200d]*$/u.test(name) ? name : undefined;
}

const isMark = (token: string): boolean => token.length === 1 && '[]{}:,'.includes(token);
const isSkipped = (token: string): boolean => /^\s|^\/\/|^\/\*[^]*\*\/$/.test(token);

/** All tokens but blanks and comments. The limits are checked here, before any token is judged. */
function tokenize(text: string): { tokens: string[]; starts: number[] } {
  const [tokens, starts]: [string[], number[]] = [[], []];
  let [depth, entries] = [0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (isSkipped(token)) continue;
    const previous = tokens.at(-1);
    if (token === ']' || token === '}') depth--;
    else if (previous === '[' || previous === '{' || previous === ',') entries++;
    if (token === '[' || token === '{') enforce('depth', ++depth, index);
    starts.push(index);
    enforce('entries', Math.max(entries, tokens.push(token) / TOKENS_PER_ENTRY), index);
  }
  return { tokens, starts };
}

export const visitJson5: Visit = (text, visitor, options) => {
  const { tokens, starts } = tokenize(text);
  const values = tokens.map((token, i) => {
    if (isMark(token)) return undefined;
    return tokens[i + 1] === ':' ? nameOf(token) : valueOf(token);
  });
  const outline = tokens.map((token, i) => {
    if (values[i] !== undefined) return typeof values[i] === 'string' ? '""' : '0 ';
    return isMark(token) ? `${token} ` : '? ';
  });

  const spanAt = (offset: number): [number, number] => [
    starts[offset >> 1] ?? text.length,
    tokens[offset >> 1]?.length ?? 0,
  ];
  const relayed: JSONVisitor = {
    onObjectBegin: (at) => visitor.onObjectBegin(...spanAt(at)),
    onArrayBegin: (at) => visitor.onArrayBegin(...spanAt(at)),
    onObjectEnd: (at) => visitor.onObjectEnd(...spanAt(at)),
    onArrayEnd: (at) => visitor.onArrayEnd(...spanAt(at)),
    onObjectProperty: (_, at) => visitor.onObjectProperty(values[at >> 1] as string, ...spanAt(at)),
    onLiteralValue: (_, at) => visitor.onLiteralValue(values[at >> 1] as Scalar, ...spanAt(at)),
    onError: (code: ParseErrorCode, at) =>
      visitor.onError(code, ...spanAt(at), complaint(tokens[at >> 1], outline[at >> 1])),
  };
  visit(outline.join(''), relayed, options);
};

function complaint(token = '', outlined = ''): string | undefined {
  if (outlined !== '? ') return undefined;
  if (token.startsWith('/*')) return 'This comment is never closed.';
  if (/^["']/.test(token)) return 'This text has no closing quote, or an unknown escape.';
  return /^[\d.+-]/.test(token)
    ? 'This is not a valid number or name.'
    : 'This is not JSON5. Text needs straight quotes round it.';
}
