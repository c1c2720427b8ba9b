// Where a comment may follow a value on its line, and what that leaves for the separator and the value.
import { newline, separator, sequence, trailing, type Unstored } from '../../lens/index.js';
import { inSet, REST, run } from './patterns.js';

/** The characters that start a comment after a value, and where they do. False where none does. */
export type InlineComments =
  false | { readonly markers: string; readonly where: 'anywhere' | 'after-blank' | 'between-blanks' };

/** The source of a pattern for the marker of such a comment. */
export const markerIn = ({ markers, where }: Exclude<InlineComments, false>): string =>
  `[${inSet(markers)}]${where === 'between-blanks' ? String.raw`(?![^ \t\r\n])` : ''}`;

/** The source of a pattern for such a comment, with the blanks before it. */
export const commentOf = (inline: Exclude<InlineComments, false>): string =>
  String.raw`[ \t]${inline.where === 'anywhere' ? '*' : '+'}${markerIn(inline)}[^\r\n]*`;

/** What may follow a value on its line. */
export const afterValue = (inline: InlineComments): Unstored =>
  trailing(new RegExp(inline ? String.raw`${commentOf(inline)}|[ \t]*` : String.raw`[ \t]*`));

/** The same, with the line end. */
export const endOfLine = (inline: InlineComments): Unstored => sequence(afterValue(inline), newline);

/** The source of a pattern for words up to the end of the line or its comment. No word has a character of `except`. */
export function wordsBefore(inline: InlineComments, except = ''): string {
  if (!inline && except === '') return REST;
  const word = (more = ''): string => String.raw`[^ \t\r\n${inSet(except + more)}]+`;
  if (!inline || inline.where === 'anywhere') return run(word(inline ? inline.markers : ''));
  return String.raw`${word()}(?:[ \t]+(?!${markerIn(inline)})${word()})*`;
}

/**
 * One of the characters in `separators`, with the blanks round it. A blank among them lets blanks alone separate.
 * Blanks that lead only to a comment belong to that comment.
 */
export function separatorOf(separators: string, inline: InlineComments, written: string): Unstored {
  const marks = separators.replace(' ', '');
  const [mark, marker] = [`[${inSet(marks)}]`, inline && markerIn(inline)];
  const comment = String.raw`(?=[ \t]+${marker})`;
  const marked = marker
    ? String.raw`[ \t]+${mark}[ \t]?${comment}|[ \t]*${mark}(?:${comment}|[ \t]*)`
    : String.raw`[ \t]*${mark}[ \t]*`;
  const blank = String.raw`[ \t]+(?![ \t\r\n]|$${marker ? `|${marker}` : ''})`;
  const options = [marks !== '' && marked, marks !== separators && blank].filter(Boolean);
  return separator(new RegExp(options.join('|')), written, marks === '' ? 'a blank and a value' : `"${marks[0]}"`);
}
