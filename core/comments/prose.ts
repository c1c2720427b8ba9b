// Comment lines as text for people.
import { isRule } from './banners.js';

/** A line that was broken on purpose: a list item, an indented example, or `Name: value`. */
const STANDS_ALONE = /^(?:\s{2,}|[-*•+] |\d+[.)] |[\p{L}][\p{L} ]{0,24}: |https?:\/\/\S+$)/u;
/** A line this much shorter than the longest did not end because it was full. */
const SHORT = 0.6;

/** Joins lines that were only wrapped, and keeps paragraphs, lists and examples apart. Markers are already off. */
export function reflow(raw: readonly string[]): string {
  const lines = raw
    .filter((line) => !isRule(line))
    .map((line) =>
      line
        .replace(/^(?:[#;/!]+|\s*\*(?= |$))?\s?/, '')
        .replace(/^(?:-- |@param \S+ )/, '')
        .trimEnd(),
    );
  const width = lines.reduce((most, line) => Math.max(most, line.length), 60);
  let text = '';
  lines.forEach((line, i) => {
    const before = lines[i - 1];
    const ended =
      before !== undefined &&
      (before.endsWith(':') || (before.length < Math.min(width, 80) * SHORT && /^\p{Lu}/u.test(line)));
    const joint = !before || line === '' || ended || STANDS_ALONE.test(line) ? '\n' : ' ';
    text += joint + line;
  });
  return text.replace(/\n{3,}/g, '\n\n').trim();
}

export interface Piece {
  readonly text: string;
  /** Set for a web address. It is always http or https. */
  readonly href?: string;
}

/** Splits text into plain pieces and links. */
export function withLinks(text: string): Piece[] {
  return text
    .split(/(\bhttps?:\/\/[^\s<>"'`)\]]*[^\s<>"'`)\].,;:!?])/)
    .map((piece, i) =>
      i % 2 === 1 && URL.canParse(piece) && !new URL(piece).username ? { text: piece, href: piece } : { text: piece },
    )
    .filter((piece) => piece.text !== '');
}
