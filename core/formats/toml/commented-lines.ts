// Which comment lines belong to a table. The rules look through any number of markers, so they pick the same lines
// before and after the table is commented out, and enabling it restores the bytes.
import type { Comment } from '../../syntax/index.js';
import { lineEnd, lineStart, nextLine, startsLine } from '../../text/index.js';
import { headerStart, looksLikeEntry, looksLikeHeader } from './keys.js';
import { isHeader } from './parse.js';
import { readStatement } from './statement.js';

export interface CommentLine {
  readonly from: number;
  readonly to: number;
  /** Where the words start, past all markers and blanks. */
  readonly words: number;
  /** Whether a blank line stands above it. */
  readonly apart: boolean;
}

/** The whole-line comments of a gap that starts at `after`. */
export function commentLines(text: string, comments: readonly Comment[], after: number): CommentLine[] {
  return comments
    .filter(({ from }) => startsLine(text, from))
    .map(({ from, to }, i, all) => ({
      from,
      to,
      words: from + /^[# \t]*/.exec(text.slice(from, to))![0].length,
      apart: nextLine(text, all[i - 1]?.to ?? after) !== lineStart(text, from),
    }));
}

/** The keys of the header on a comment line. One that starts like an array's item, as `["a"]` does, is none. */
function headerOn(text: string, { words, to }: CommentLine): string[] | undefined {
  if (!looksLikeHeader(text, words) || !/^\[+[ \t]*[A-Za-z_]/.test(headerStart(text, words)!)) return undefined;
  const statement = readStatement(text, { from: words, to, long: [] });
  return isHeader(statement) ? statement.keys.map(({ name }) => name) : undefined;
}

const isCode = (text: string, line: CommentLine): boolean =>
  looksLikeEntry(text, line.words) || /[\]},"']\s*$/.test(text.slice(line.words, line.to));

/**
 * The index of the last line that belongs to a table whose own lines end at `start`: the lines right below it, and
 * later paragraphs that hold keys. Headers end it, but for those of tables inside the one that `names` gives.
 * With `crowded`, live keys follow, and later paragraphs are theirs.
 */
export function lastOwnLine(
  text: string,
  lines: readonly CommentLine[],
  start: number,
  names: readonly string[] | undefined,
  crowded: boolean,
): number {
  const isInside = (keys: string[]): boolean =>
    names !== undefined && keys.length > names.length && names.every((name, i) => name === keys[i]);
  let [last, lastCode, taken] = [start, start, true];
  for (let i = start + 1; i < lines.length; i++) {
    const line = lines[i]!;
    if (line.apart && crowded) break;
    if (line.apart) [lastCode, taken] = [last, false];
    const keys = headerOn(text, line);
    if (keys && !isInside(keys) && !text.slice(line.from + 1, line.words).includes('#')) return lastCode;
    if (keys && !isInside(keys) && !taken) return last;
    taken ||= keys !== undefined || looksLikeEntry(text, line.words);
    if (!taken) continue;
    last = i;
    if (isCode(text, line)) lastCode = i;
  }
  // Prose right above a live statement introduces that.
  const below = lines[last] ? nextLine(text, lines[last]!.to) : text.length;
  return last === lines.length - 1 && /\S/.test(text.slice(below, lineEnd(text, below))) ? lastCode : last;
}
