// Hides a template's tags from a format's parser. The masked text has the same length, so its offsets are the file's.
import { endsLine, lineEnd, lineStart, skipBlanks, type Span, startsLine } from '../text/index.js';
import { isControl } from './template-guards.js';

const tag = (open: string, close: string): string => `${open}(?:(?!${open})[^]){0,4000}?${close}`;
/** Not `${{ }}`, which belongs to workflows. Jinja is often set to `#% %#` and `#{ }#` for YAML. */
const TAGS = new RegExp(
  [
    String.raw`\{\{-? ?/\*[^]{0,4000}?\*/ ?-?\}\}`,
    `(?<!\\$)${tag('\\{\\{', '\\}\\}')}`,
    tag('\\{%', '%\\}'),
    tag('\\{#', '#\\}'),
    tag('<%', '%>'),
    tag('#%', '%#'),
    String.raw`#\{ [^\r\n{]{0,200} \}#`,
  ].join('|'),
  'g',
);
const NEXT_ENTRY = /(?:\r\n?|\n)+([ \t]*)[^\s#]/y;

export interface Masked {
  readonly text: string;
  /** The runs of tags that have their lines to themselves, and the other tags. */
  readonly lines: readonly Span[];
  readonly inline: readonly Span[];
}

/** What replaces a tag: `1e000…` is valid in every format as a value, as a key and inside a string. */
const filler = (length: number): string => '1e'.padEnd(length, '0');

/** Tags with only blanks between them. */
function runsIn(text: string): Span[][] {
  const runs: Span[][] = [];
  for (const { 0: written, index: from } of text.matchAll(TAGS)) {
    const [span, last] = [{ from, to: from + written.length }, runs.at(-1)];
    if (last && skipBlanks(text, last.at(-1)!.to) === from) last.push(span);
    else runs.push([span]);
  }
  return runs;
}

function filled(text: string, spans: readonly Span[], fill: (span: Span) => string): string {
  const pieces = spans.map((span, i) => text.slice(spans[i - 1]?.to ?? 0, span.from) + fill(span));
  return pieces.join('') + text.slice(spans.at(-1)?.to ?? 0);
}

/** With `indents`, the layout has a meaning and text needs no quotes, as in YAML. */
export function maskTags(text: string, indents: boolean): Masked {
  const [lines, inline]: [Span[], Span[]] = [[], []];
  for (const run of runsIn(text)) {
    const whole = { from: run[0]!.from, to: run.at(-1)!.to };
    if (startsLine(text, whole.from) && endsLine(text, whole.to)) lines.push(whole);
    else for (const span of indents ? [whole] : run) inline.push(span);
  }
  // Empty lines are allowed everywhere, even in a block of text.
  const emptied = filled(
    text,
    lines.map(({ from, to }) => ({ from: lineStart(text, from), to })),
    ({ from, to }) => '\n'.repeat(to - from),
  );

  /** As in `labels: {{ include … }}`, with more labels on the next lines. */
  function printsEntries({ from, to }: Span): boolean {
    if (!endsLine(text, to)) return false;
    const head = text.slice(lineStart(text, from), from);
    NEXT_ENTRY.lastIndex = lineEnd(text, to);
    return /:\s*$/.test(head) && (NEXT_ENTRY.exec(emptied)?.[1]!.length ?? 0) > head.search(/[^\s-]/);
  }
  const fill = (span: Span): string => {
    const isBlank = indents ? printsEntries(span) : isControl(text.slice(span.from, span.to));
    return isBlank ? ' '.repeat(span.to - span.from) : filler(span.to - span.from);
  };
  return { text: filled(emptied, inline, fill), lines, inline };
}
