// The usual kinds of value: the rest of the line, the same in quotes, and values that go on over further lines.
import { deeper, type Lens, optional, repeat, sequence, skip, token } from '../../lens/index.js';
import { splitLines } from '../../text/index.js';
import { alignItems, cannotHold } from '../../tree/index.js';
import { refuseFinalBackslash, textCodec } from './codecs.js';
import { afterValue, commentOf, type InlineComments, markerIn, wordsBefore } from './inline-comments.js';
import { either, EOL, inSet } from './patterns.js';

interface ValueOptions {
  readonly comments: readonly string[];
  readonly inlineComments: InlineComments;
  /** The characters that may enclose a value. By default quotes are part of it. */
  readonly quotes?: string | undefined;
  /** How a value goes on over further lines: on those that are indented deeper, or after a final backslash. */
  readonly continues?: 'indent' | 'backslash' | false | undefined;
}

const PLACES = { anywhere: '', 'after-blank': ' after a blank', 'between-blanks': ' that stands between blanks' };

/** Refuses a value without quotes of which a part would be read as a comment. */
function refuseComment(value: string, inline: InlineComments): void {
  if (!inline || !new RegExp((inline.where === 'anywhere' ? '' : '[ \\t]') + markerIn(inline)).test(value)) return;
  const markers = [...inline.markers].map((marker) => `"${marker}"`).join(' or ');
  cannotHold(`A ${markers}${PLACES[inline.where]} starts a comment here, and quotes do not protect it.`);
}

/** A value with these options. It may be empty. */
export function valueWith(options: ValueOptions): Lens<string> {
  const { inlineComments: inline, quotes = '', continues } = options;
  if (continues === 'indent') {
    if (quotes !== '') throw new TypeError('A value that continues by its indent cannot have quotes.');
    return indentedValue(options);
  }
  const words = wordsBefore(inline);
  const further = continues === 'backslash' ? String.raw`(?:(?<=\\)${EOL}[ \t]*${words})*` : '';
  const enclosed = [...quotes].map((quote) => String.raw`[${inSet(quote)}][^${inSet(quote)}\r\n]*[${inSet(quote)}]`);
  const ends = String.raw`(?=${inline ? `${commentOf(inline)}|` : ''}[ \t]*(?![^\r\n]))`;
  const whole = new RegExp(`^${either(...enclosed)}$`);
  const quoteOf = (text: string): string => (quotes !== '' && whole.test(text) ? text[0]! : '');
  const codec = textCodec(
    (text) => (quoteOf(text) ? text.slice(1, -1) : further ? text.replace(/\\(?:\r\n?|\n)[ \t]*/g, '') : text),
    (value, { old }) => {
      if (quotes === '') refuseComment(value, inline);
      if (further && quotes === '') refuseFinalBackslash(value);
      return [quoteOf(old), '', ...quotes].map((quote) => quote + value + quote);
    },
  );
  const pattern = [...enclosed.map((each) => each + ends), `(?:${words})?${further}`].join('|');
  return token(new RegExp(pattern), codec, 'a value');
}

/** One line of a value that goes on over several. */
interface ValueLine {
  readonly margin: string;
  readonly words: string;
  /** Its comment, with the blanks before that. */
  readonly tail: string;
  /** The comment lines that stand directly above it. */
  readonly above: readonly string[];
}

/** A value goes on over lines that are indented deeper than its key. Comment lines between them are skipped. */
function indentedValue({ comments, inlineComments: inline }: ValueOptions): Lens<string> {
  const words = wordsBefore(inline);
  const markers = inSet(comments.map((marker) => marker[0]).join(''));
  const commentLine = new RegExp(String.raw`^[ \t]*[${markers}]`);
  const tail = new RegExp(String.raw`(?<![ \t])(?:${inline ? `${commentOf(inline)}|` : ''}[ \t]*)$`);

  function linesIn(text: string): ValueLine[] {
    const above: string[] = [];
    return splitLines(text).flatMap((line, i) => {
      if (i > 0 && commentLine.test(line)) return (above.push(line), []);
      const code = line.slice(0, line.search(tail));
      const margin = /^[ \t]*/.exec(code)![0];
      return { margin, words: code.slice(margin.length), tail: line.slice(code.length), above: above.splice(0) };
    });
  }

  const codec = textCodec(
    (text) =>
      /[\r\n]/.test(text)
        ? linesIn(text)
            .map((line) => line.words)
            .join('\n')
        : text,
    // Each line keeps the comment of the old line that it continues, and every comment line stays.
    (value, { old, indent, eol }) => {
      refuseComment(value, inline);
      const [[first = '', ...more], [oldFirst, ...olds]] = [value.split('\n'), linesIn(old)];
      if (more.length === 0) return [first];
      const usual = olds.find((line) => line.words !== '')?.margin ?? `${indent}    `;
      const origins = alignItems(
        olds.map((line) => line.words),
        more,
      );
      const orphans = olds.flatMap(({ above }, i) => (origins.includes(i) ? [] : above));
      const lines = more.flatMap((line, i) => {
        const { margin = usual, tail = '', above = [] } = olds[origins[i]!] ?? {};
        return [...(i === more.length - 1 ? orphans : []), ...above, line && (margin || usual) + line + tail];
      });
      return [[first + oldFirst!.tail, ...lines].join(eol)];
    },
  );
  const nextLine = sequence(
    afterValue(inline),
    // The lookahead spares most entries the rest of this attempt.
    skip(new RegExp(String.raw`${EOL}(?=[\s${markers}])(?:[ \t]*(?:[${markers}][^\r\n]*)?${EOL})*`)),
    deeper,
    skip(new RegExp(`(?![${markers}])${words}`)),
  );
  // Where there are several lines, the comment of the last is that line's, and so lies inside the value's text.
  const lastComment = skip(new RegExp(inline ? `(?:${commentOf(inline)})?` : ''));
  const further = optional(sequence(nextLine, repeat(nextLine), lastComment));
  return token(sequence(skip(new RegExp(`(?:${words})?`)), further), codec, 'a value');
}
