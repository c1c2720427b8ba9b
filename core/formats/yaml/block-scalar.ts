// Text of several lines, written under `|` or `>`.
import { endsLine, isBreak, lineEnd, nextLine, skipBlanks } from '../../text/index.js';
import { UNPRINTABLE } from './spelling.js';

/** A value as it is written: the part on the line of its key or dash, and whole lines below that. */
export interface Printed {
  readonly head: string;
  readonly below: readonly string[];
}

/** `column` is that of the entry, and `indent` that of the text. Undefined if no block can hold this text. */
export function printBlockScalar(text: string, folded: boolean, column: number, indent: number): Printed | undefined {
  const content = text.slice(0, text.length - trailingBreaks(text));
  const lines = content.split('\n');
  // Readers differ on lines of nothing but blanks, and editors strip them.
  if (content === '' || UNPRINTABLE.test(text) || lines.some((line) => line !== '' && line.trim() === ''))
    return undefined;
  const indented = /^\n*[ \t]/.test(content);
  if (indented && (column < 0 || indent - column > 9)) return undefined;

  const breaks = text.length - content.length;
  const head = `${folded ? '>' : '|'}${indented ? indent - column : ''}${['-', ''][breaks] ?? '+'}`;
  const body = (folded ? unfolded(lines) : lines).map((line) => line && ' '.repeat(indent) + line);
  return { head, below: body.concat(Array<string>(Math.max(0, breaks - 1)).fill('')) };
}

function trailingBreaks(text: string): number {
  let count = 0;
  while (text[text.length - 1 - count] === '\n') count++;
  return count;
}

/** Folding turns one line end between two lines of text into a blank, so each needs one more. */
function unfolded(lines: readonly string[]): string[] {
  let afterText = false;
  return lines.flatMap((line) => {
    if (line === '') return [line];
    const folds = afterText && /^[^ \t]/.test(line);
    afterText = /^[^ \t]/.test(line);
    return folds ? ['', line] : [line];
  });
}

/** Whether a block that is indented by `indent` can end at the line of `at`, without taking in what follows. */
export function canEndBlock(text: string, at: number, indent: number, { head }: Printed): boolean {
  let line = nextLine(text, at);
  for (; line < text.length && endsLine(text, line); line = nextLine(text, line)) {
    const blanks = text.slice(line, lineEnd(text, line));
    if (head.endsWith('+') || blanks.length > indent || blanks.includes('\t')) return false;
  }
  const lead = text.slice(line, skipBlanks(text, line));
  // Readers differ on a final line end that the file does not have.
  const endsRightly = head.endsWith('-') || isBreak(text[lineEnd(text, at)]);
  return endsRightly && lead.length < indent && !lead.includes('\t');
}
