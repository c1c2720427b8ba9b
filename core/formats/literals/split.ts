// Where one statement or item ends and the next begins. Each is given as soon as that is known.
import { lineStart } from '../../text/index.js';
import type { Language } from './language.js';
import { isGroup, isMark, isWord, type Token } from './token.js';

const INFIX = /^(?:and|or|not|as|satisfies|instanceof|to)$/;
const NEVER_AWAITS = /^(?:\+\+|--|[!>]|\.\.\.)$/;
const JOINS_ABOVE = /^(?:&?\.|\?|:$|&&|\|\||[+*,|]|=[=>])/;

/** Whether `next`, which starts a line, goes on with the expression that has reached `last`. */
export function continuesLine(last: Token, next: Token): boolean {
  if (last.kind === 'mark' ? !NEVER_AWAITS.test(last.text) : last.kind === 'word' && INFIX.test(last.text)) return true;
  return next.kind === 'mark' ? JOINS_ABOVE.test(next.text) : isWord(next, 'and') || isWord(next, 'or');
}

/** The statements among some tokens, each with its semicolon. With `heads`, they are those of a file that is one expression. */
export function* statementsIn(
  tokens: Iterable<Token>,
  text: string,
  { ends, keywords, scopes }: Language,
  heads = false,
): Generator<Token[]> {
  const columnOf = ({ from }: Token): number => from - lineStart(text, from);
  let statement: Token[] = [];
  let steers = false;
  let openScopes = 0;

  function endsBefore(next: Token): boolean {
    const [head, last] = [statement[0]!, statement.at(-1)!];
    if (heads) return isMark(last, ':') || (statement.length === 1 && last.kind === 'group' && /^\w/.test(last.text));
    if (ends === 'indent') return next.first && (!steers || columnOf(next) <= columnOf(head));
    if (steers && isGroup(last, '{')) return next.kind !== 'mark';
    if (ends === 'semicolon' || !next.first) return false;
    if (isWord(head, 'import') && isMark(last, '*')) return true;
    if (last.open) return statement.length === 1;
    const awaitsBody = isGroup(next, '{') || isWord(last, 'else') || (statement.length <= 3 && isGroup(last, '('));
    return !(steers && awaitsBody) && !continuesLine(last, next);
  }

  for (const token of tokens) {
    if (statement.length > 0 && endsBefore(token)) {
      yield statement;
      statement = [];
    }
    if (statement.push(token) === 1) steers = token.kind === 'word' && keywords?.test(token.text) === true;
    if (!heads && token.kind === 'word' && scopes?.test(token.text)) openScopes++;
    if (isMark(token, ';') && openScopes > 0) openScopes--;
    else if (isMark(token, ';') && !(steers && ends === 'indent')) {
      yield statement;
      statement = [];
    }
  }
  if (statement.length > 0) yield statement;
}

/** The items between commas. A comma that follows no item is given as one. */
export function* splitItems(tokens: Iterable<Token>, { semicolonsSeparate, generics }: Language): Generator<Token[]> {
  let item: Token[] = [];
  let [inParameters, inTypes] = [false, 0];
  for (const token of tokens) {
    if (
      generics &&
      isMark(token, '<') &&
      item.at(-1)?.to === token.from &&
      /^(?:[A-Z]|[a-z]\w)/.test(item.at(-1)!.text)
    )
      inTypes++;
    else if (inTypes > 0 && isMark(token, '>')) inTypes--;
    if (isWord(token, 'lambda') || isMark(token, ':'))
      inParameters = token.kind === 'word' && !isMark(item.at(-1), '.');
    const separates = isMark(token, ',') || (semicolonsSeparate && isMark(token, ';'));
    if (isGroup(token, '{') || isGroup(token, 'do')) inParameters = false;
    if (!separates || inParameters || inTypes > 0) item.push(token);
    else {
      yield item.length > 0 ? item : [token];
      item = [];
    }
  }
  if (item.length > 0) yield item;
}

/** The items of a list that has only blanks between them. */
export function* spacedItemsIn(tokens: Iterable<Token>): Generator<Token[]> {
  let item: Token[] = [];
  for (const token of tokens) {
    if (item.length > 0 && token.from > item.at(-1)!.to) {
      yield item;
      item = [];
    }
    item.push(token);
  }
  if (item.length > 0) yield item;
}
