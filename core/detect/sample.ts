import type { Format, Signs } from '../formats/index.js';
import { TAG } from '../syntax/index.js';
import { isListed, lineStart, splitLines } from '../text/index.js';

/** The start of a file, without what would mislead a look at single lines. */
export interface Sample {
  /** The lines that are not blank, a comment, template code, or the rest of a value that began above. */
  readonly lines: readonly string[];
  /** Those lines as one text, from its first mark on. */
  readonly code: string;
  /** The start of the text, in whole lines. */
  readonly text: string;
  /** What follows the marker of each comment line, which is all there is to go by in some files. */
  readonly comments: readonly string[];
}

// Stock files begin with long comments, so much more text is looked through than is kept.
const MOST_TEXT = 128 * 1024;
const MOST_LINES = 1000;
const LONGEST_LINE = 500;

const LONG_TEXT = /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)/g;
const BLOCK_COMMENT = /^[ \t]*\/\*[^]*?(?:\*\/|$(?![^]))/gm;
const COMMENT = /^\s*(?:[#;]+|\/\/|!(?!include))/;
const TEMPLATE_CODE = /^\s*(?:\{[{%#]|<%|%\s*(?:end)?(?:if|for)\b)/;
const BLOCK_SCALAR = /[:-] +[|>][\d+-]*\s*$/;

export function sampleOf(text: string): Sample {
  const head = text.length > MOST_TEXT ? text.slice(0, lineStart(text, MOST_TEXT) || MOST_TEXT) : text;
  const start = head.replace(BLOCK_COMMENT, '').replace(LONG_TEXT, '""');
  const [lines, comments]: [string[], string[]] = [[], []];
  let [continued, blockIndent] = [false, Infinity];
  for (const whole of splitLines(start)) {
    const line = whole.slice(0, LONGEST_LINE).trimEnd();
    const indent = line.search(/\S/);
    const skipped = continued || indent < 0 || indent > blockIndent || TEMPLATE_CODE.test(line);
    const isComment = COMMENT.test(line);
    continued = !isComment && whole.endsWith('\\');
    if (skipped) continue;
    blockIndent = !isComment && BLOCK_SCALAR.test(line) ? indent : Infinity;
    if (isComment) comments.push(line.replace(COMMENT, ''));
    else if (lines.push(line.replace(new RegExp(TAG, 'g'), '0')) === MOST_LINES) break;
  }
  return { lines, code: lines.join('\n').trimStart(), text: head, comments: comments.slice(0, MOST_LINES) };
}

export const countIn = (lines: readonly string[], pattern: RegExp | undefined): number =>
  pattern ? lines.filter((line) => pattern.test(line)).length : 0;

/** The share of the lines that are usual in a format. All are, where there are none or the format names none. */
export async function fitOf({ lines }: Sample, format: Format): Promise<number> {
  const usual = (await format.load()).about.lines;
  return usual && lines.length > 0 ? countIn(lines, usual) / lines.length : 1;
}

/**
 * How many lines are signs of a format or a program. In a file with no settings, its comments are looked at, except
 * those with a blank after the marker, which are mostly prose.
 */
export function signsIn({ lines, comments }: Sample, { signs, keywords }: Signs): number {
  if (!signs && !keywords) return 0;
  const isSign = (line: string): boolean =>
    signs?.test(line) || isListed(/^\s*([^\s=]+)[\s=]/.exec(line)?.[1] ?? '', keywords);
  return (lines.length > 0 ? lines : comments.filter((comment) => !comment.startsWith(' '))).filter(isSign).length;
}
