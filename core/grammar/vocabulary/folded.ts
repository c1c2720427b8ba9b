// Words that go on over several lines. They read as one line, and a change keeps the line breaks that it can.
import { type Codec, type Lens, separator, token, type Unstored } from '../../lens/index.js';
import { cannotHold } from '../../tree/index.js';
import { respell, textCodec } from './codecs.js';
import { EOL } from './patterns.js';

/** The source of a pattern for a backslash that joins two lines, with the blanks round it. */
export const BACKSLASH_BREAK = String.raw`[ \t]*(?:\\${EOL}[ \t]*)+`;

/** The source of a pattern for a word in which a backslash protects the next character. It has none of `except`. */
export const escapedWord = (except = ''): string => String.raw`(?:[^ \t\r\n\\${except}]+|\\[^\r\n])+`;

/** Blanks between two fields, or a backslash that joins two lines. */
export const foldedGap: Unstored = separator(
  new RegExp(String.raw`${BACKSLASH_BREAK}|[ \t]+`),
  ' ',
  'a blank and another field',
);

/**
 * Text as it is written, but for what joins its lines. `breaks` is the source of a pattern for that, with the blanks
 * round it and any comments in it, and without a group that captures.
 */
export function folding(breaks: string): Codec<string> {
  const marks = new RegExp(String.raw`((?<![ \t])(?:${breaks}))`, 'g');
  const gaps = new RegExp(String.raw`(${breaks}|[ \t]+)`);
  const read = (mark: string): string => (/^\\[\r\n]+$/.test(mark) ? '' : ' ');
  const commentsOf = (text: string): string => (text.match(marks) ?? []).join('').replace(/[\s\\]/g, '');

  /** The new words in the places of the old ones. */
  function wordForWord(old: string, value: string): string | false {
    const [parts, words] = [old.split(gaps), value.split(/[ \t]+/)];
    return parts.length === 2 * words.length - 1 && parts.map((part, i) => (i % 2 ? part : words[i / 2])).join('');
  }

  return textCodec(
    (text) => (/[\r\n]/.test(text) ? text.replace(marks, read) : text),
    (value, { old }) => {
      if (!/[\r\n]/.test(old)) return [value];
      const offers = [wordForWord(old, value), respell(old, value, { pattern: marks, read }), value];
      const sparing = offers.filter((offer) => offer !== false && commentsOf(offer) === commentsOf(old));
      return sparing.length > 0
        ? sparing
        : cannotHold('That would take a comment from between the lines of this value. Edit it as text.');
    },
  );
}

/** One or more words, with blanks or `breaks` between them. */
export const foldedWords = (word: string, expected: string, breaks = BACKSLASH_BREAK): Lens<string> =>
  token(new RegExp(String.raw`(?:${word})(?:(?:${breaks}|[ \t]+)(?:${word}))*`), folding(breaks), expected);
