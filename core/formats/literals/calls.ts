// Calls, and the code that may stand round a literal without hiding it: a cast, or the reading of an environment variable.
import type { Span } from '../../text/index.js';
import type { Language } from './language.js';
import { splitItems } from './split.js';
import { isGroup, isMark, isWord, spanOf, type Token } from './token.js';

export interface Call {
  /** The function as it is written, on one line. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly items: readonly (readonly Token[])[];
  /** What holds the arguments, without the parentheses. */
  readonly inside: Span;
}

export const ACCESSOR = /^(?:[?&]?\.|->|::)$/;
const LONGEST_NAME = 100;
/** A wrapper with more tokens than this does more than wrap. */
const MOST_TOKENS = 24;
const READS_ENVIRONMENT = /(?<![a-z])(?:get)?env(?:iron(?:ment)?)?(?![a-z])|\$_SERVER|^config$|findProperty/i;
const FALLBACK = /^(?:\|\||\?\?|\?:|or)$/;

/** How many tokens make a name such as `a.b`, `new A` or `require('a').b`. A call at their end is not counted. */
function nameLength(tokens: readonly Token[], { commands }: Language): number {
  let at = isWord(tokens[0], 'new') ? 1 : 0;
  if (tokens[at]?.kind !== 'word') return 0;
  const isAccessor = (token: Token | undefined): boolean =>
    token?.kind === 'mark' && (ACCESSOR.test(token.text) || (commands === 'single' && token.text === ':'));
  for (at++; ;) {
    const called = isGroup(tokens[at], '(') || (commands === 'single' && tokens[at]?.kind === 'string');
    const next = called ? at + 1 : at;
    if (!isAccessor(tokens[next]) || tokens[next + 1]?.kind !== 'word') return at;
    at = next + 2;
  }
}

/** The call that the tokens are. Only a whole statement can be a command with several arguments. */
export function callOf(
  tokens: readonly Token[],
  text: string,
  language: Language,
  isStatement = false,
): Call | undefined {
  const length = nameLength(tokens, language);
  const [next, last] = [tokens[length], tokens.at(-1)!];
  if (length === 0 || !next) return undefined;
  const nameSpan = spanOf(tokens.slice(0, length));
  if (nameSpan.to - nameSpan.from > LONGEST_NAME) return undefined;
  const name = text.slice(nameSpan.from, nameSpan.to).replace(/\s*[\r\n]\s*/g, '');
  const call = (inner: readonly Token[], inside: Span): Call => ({
    name,
    nameSpan,
    items: [...splitItems(inner, language)],
    inside,
  });
  if (next === last && isGroup(next, '(')) return call(next.inner!, { from: next.from + 1, to: next.to - 1 });

  const startsValue =
    next.kind === 'mark' ? isMark(next, '-') && tokens[length + 1]?.from === next.to : !isGroup(next, '{');
  const isCommand =
    language.commands === 'any'
      ? isStatement && next.from > nameSpan.to && startsValue
      : language.commands === 'single' && next === last && (next.kind === 'string' || isGroup(next, '{'));
  return isCommand ? call(tokens.slice(length), { from: next.from, to: last.to }) : undefined;
}

export const readsEnvironment = ({ name, items }: Call): boolean =>
  READS_ENVIRONMENT.test(name) && items[0]?.[0]!.kind === 'string';

/** The default of a call such as `env('A', 1)` or `env('A', default=1)`. */
function defaultOf({ items }: Call): readonly Token[] | undefined {
  const isNamed = (item: readonly Token[]): boolean => isMark(item[1], '=') || isMark(item[1], ':');
  const named = items.find((item) => isNamed(item) && isWord(item[0], 'default'));
  return named?.slice(2) ?? (items[1] && !isNamed(items[1]) ? items[1] : undefined);
}

/** The part of an expression that says what its value is, if the rest only wraps it. */
export function unwrapped(tokens: readonly Token[], text: string, language: Language): readonly Token[] | undefined {
  if (tokens.length > MOST_TOKENS) return undefined;
  const [first, last] = [tokens[0]!, tokens.at(-1)!];
  if (first === last)
    return isGroup(first, '(') && !first.inner!.some((each) => isMark(each, ',')) ? first.inner : undefined;
  const leading = language.leader?.(tokens, text) ?? 0;
  if (leading > 0) return tokens.slice(leading);
  const trailing = tokens.findIndex(
    ({ from }, i) => i > 0 && last.to - from < LONGEST_NAME && language.trailer?.test(text.slice(from, last.to)),
  );
  if (trailing > 0) return tokens.slice(0, trailing);

  const fallback = tokens.findLastIndex((token) => FALLBACK.test(token.text));
  if (fallback > 0) {
    const before = tokens.slice(0, fallback);
    const isPlain = before.every(({ kind, text }) => kind !== 'mark' || ACCESSOR.test(text) || FALLBACK.test(text));
    return isPlain && READS_ENVIRONMENT.test(text.slice(first.from, before.at(-1)!.to))
      ? tokens.slice(fallback + 1)
      : undefined;
  }
  // Ruby gives a default in a block.
  const given = isGroup(last, '{') ? callOf(tokens.slice(0, -1), text, language) : undefined;
  if (given && readsEnvironment(given)) return last.inner;
  const call = callOf(tokens, text, language);
  if (call && language.casts?.test(call.name)) return call.items[0];
  return call && readsEnvironment(call) ? defaultOf(call) : undefined;
}
