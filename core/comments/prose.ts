// Comment lines as text for people.
import { isRule } from './banners.js';

/** A line that was broken on purpose: a list item, an indented example, or `Name: value`. */
const STANDS_ALONE = /^(?:\s{2,}|\t|```|[-*•+] |\d+[.)] |[\p{L}][\p{L} ]{0,24}: |https?:\/\/\S+$)/u;
/** Words that open a sentence. They start a new one also where the line above lacks its full stop. */
const OPENS = /^(?:See|Defaults?|This|These|The|If|By|Use|Note|Only|Set|For|It|You|When|Either|Currently) /;
/** A line this much shorter than the longest did not end because it was full. */
const SHORT = 0.6;

/**
 * Comment lines without what is left of their markers, as in `## a`, `# # a` or a box of `#`. With `nested` they stand
 * inside a commented-out section, whose indent comes before their own marker.
 */
export function unmarked(bodies: readonly string[], nested = false): string[] {
  const second = nested ? /^\s*(?:[#;]+|\/\/)/ : /^ [#;]+(?= |$)/;
  // A bar down the left of a comment is a marker. The rows of a table have more bars.
  const barred = bodies.every((body) => /^\s*(?:\|[^|]*)?$/.test(body));
  return bodies
    .map((line) => (barred ? line.replace(/^\s*\|/, '') : line))
    .map((body) =>
      isRule(body)
        ? body
        : body
            .replace(second, '')
            .replace(/^(?:[#;/!]+|\s*\*(?= |$))?\s?/, '')
            .trimEnd()
            .replace(/(?<=\s\s)[#;]{1,3}$/, '')
            .trimEnd(),
    );
}

/** Joins lines that were only wrapped, and keeps paragraphs, lists and examples apart. Markers are already off. */
export function reflow(unwrapped: readonly string[]): string {
  const worded = unwrapped.filter((line) => !isRule(line) && !/^[-=]{3}$/.test(line));
  const margin = worded.reduce((least, line) => (line ? Math.min(least, line.search(/\S|$/)) : least), Infinity);
  const lines = worded.map((line) => line.slice(margin));
  const width = lines.reduce((most, line) => Math.max(most, line.length), 60);
  let text = '';
  let fenced = false;
  lines.forEach((line, i) => {
    const before = lines[i - 1];
    if (before?.trim().startsWith('```')) fenced = !fenced;
    const ended =
      before !== undefined &&
      (fenced ||
        /:$|^\s*```|^(?:\s{2}|\t)/.test(before) ||
        (OPENS.test(line) && /[\p{L}\d)"`]$/u.test(before)) ||
        (before.length < Math.min(width, 80) * SHORT && /^\p{Lu}/u.test(line)));
    const joint = !before || line === '' || ended || STANDS_ALONE.test(line) ? '\n' : ' ';
    text += joint + line;
  });
  return text.replace(/\n{3,}/g, '\n\n').trim();
}

interface ProseRun {
  readonly text: string;
  /** Set for a web address. It is always http or https. */
  readonly href?: string;
}

/** Splits text into plain pieces and links. */
export function withLinks(text: string): ProseRun[] {
  return text
    .split(/(\bhttps?:\/\/[^\s<>"'`)\]]*[^\s<>"'`)\].,;:!?])/)
    .map((piece, i) =>
      i % 2 === 1 && URL.canParse(piece) && !new URL(piece).username ? { text: piece, href: piece } : { text: piece },
    )
    .filter((piece) => piece.text !== '');
}
