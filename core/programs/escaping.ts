// For programs in whose values a mark starts a reference, unless it is escaped.
import type { Expansion, MarkedValue } from '../syntax/index.js';

interface Escaping {
  readonly mark: string;
  /** How the mark is written to stand for itself. */
  readonly escape: string;
  /** An escape, or a mark with the name after it. It is global. */
  readonly token: RegExp;
  /** Whether a token that is no escape has a meaning. By default each has. */
  readonly special?: RegExp;
  /** Whether the program looks for marks in this value. By default it does. */
  applies?(marked: MarkedValue): boolean;
  /** Whether a special token was hardly meant as one. `before` is the value up to it. */
  isStray(token: string, before: string): boolean;
  /** The sentence on how a special token is read. */
  explain(token: string, stray: boolean): string;
}

export const escaping = ({ mark, escape, token, special, applies, isStray, explain }: Escaping): Expansion => ({
  mark,
  meaningOf(marked) {
    if (applies && !applies(marked)) return undefined;
    const { value } = marked;
    const live = [...value.matchAll(token)].filter(([text]) => text !== escape && (special?.test(text) ?? true));
    if (live.length === 0) {
      if (!value.includes(escape)) return undefined;
      const other = { value: value.replaceAll(escape, () => mark) };
      return { expands: false, note: `${escape} is read as a plain ${mark}.`, other };
    }
    const strays = live.filter(({ 0: text, index }) => isStray(text, value.slice(Math.max(0, index - 200), index)));
    const doubtful = strays.length > 0;
    // Beside a stray mark, the references that were meant stay as they are.
    const meant = new Set(doubtful ? live.map(({ index }) => index) : []);
    for (const { index } of strays) meant.delete(index);
    const escaped = value.replace(token, (text, at: number) =>
      text === escape || meant.has(at) ? text : text.replaceAll(mark, () => escape),
    );
    const advice = doubtful ? ` Write ${escape} for a plain ${mark}.` : '';
    const note = explain((strays[0] ?? live[0]!)[0], doubtful) + advice;
    return { expands: true, note, doubtful, other: { value: escaped } };
  },
});
