import {
  blankAbove,
  type Comment,
  commentBeside,
  commentsIn,
  gapsOf,
  outermost,
  type Source,
  startOf,
} from '../syntax/index.js';
import {
  beforeBreak,
  endsLine,
  isBlank,
  lineEnd,
  lineStart,
  nextLine,
  type Span,
  splitLines,
  startsLine,
} from '../text/index.js';
import type { Place } from '../tree/index.js';
import { bannersIn, groupTitle } from './banners.js';
import type { Disabled } from './disabled.js';
import type { DisabledPart } from './parts.js';
import { reflow } from './prose.js';

export interface Heading extends Span {
  readonly title: string;
}

/** Neighbouring comment lines that are neither a heading nor a commented-out entry. */
interface Paragraph extends Span {
  readonly lines: readonly string[];
}

/** The manual that a file's comments hold: its headings, and the help for each entry. */
export class Manual {
  /** In text order. */
  readonly headings: Heading[] = [];
  /** Both by the start of the line below them. */
  readonly #paragraphs = new Map<number, Paragraph>();
  readonly #disabled = new Map<number, Disabled>();

  constructor(readonly file: Source & { readonly disabled: readonly Disabled[] }) {
    const { text, disabled } = file;
    for (const entry of disabled) this.#disabled.set(nextLine(text, entry.to), entry);
    let next = 0;
    gapsOf(file, (gap) => {
      const runs: Comment[][] = [];
      for (const comment of commentsIn(file, gap)) {
        while (disabled[next] && disabled[next]!.to <= comment.from) next++;
        if (!startsLine(text, comment.from) || (disabled[next]?.from ?? Infinity) <= comment.from) continue;
        const last = runs.at(-1)?.at(-1);
        if (last && nextLine(text, last.to) === lineStart(text, comment.from)) runs.at(-1)!.push(comment);
        else runs.push([comment]);
      }
      for (const run of runs) this.#read(run);
    });
    this.#promoteGroupTitles();
  }

  /** The comments above and beside an entry, as plain text. */
  helpFor(place: Place): string {
    const { text } = this.file;
    const start = startOf(text, outermost(place));
    const beside = commentBeside(this.file, place);
    const parts = beside ? [this.#words(beside)] : [];
    // Commented-out twins are often examples in the middle of the text about a setting, which goes on above them.
    for (let line = startsLine(text, start) ? lineStart(text, start) : -1; line >= 0;) {
      const paragraph = this.#above(line);
      if (paragraph) parts.unshift(reflow(paragraph.lines));
      const twin = this.#disabled.get(paragraph?.from ?? line);
      line = twin && twin.path.at(-1) === place.node.key ? lineStart(text, twin.from) : -1;
    }
    return join(...parts);
  }

  helpForDisabled(entry: Disabled): string {
    return join(reflow(this.#above(lineStart(this.file.text, entry.from))?.lines ?? []), this.#beside(entry));
  }

  /** Inside a commented-out section, the lines between two entries are comments on the lower one. */
  helpForPart(part: DisabledPart): string {
    const { text } = this.file;
    const above = commentsIn(this.file, { from: part.after, to: lineStart(text, part.from) });
    return join(reflow(above.map(({ body }) => text.slice(body.from, body.to).trimStart())), this.#beside(part));
  }

  #beside({ to, valueSpan, value }: Disabled | DisabledPart): string {
    const { text } = this.file;
    const rest = { from: valueSpan.to, to: Math.min(to, lineEnd(text, valueSpan.to)) };
    const [beside] = typeof value === 'object' && value !== null ? [] : commentsIn(this.file, rest);
    return beside ? this.#words(beside) : '';
  }

  #words({ body }: Comment): string {
    return reflow(splitLines(this.file.text.slice(body.from, body.to)));
  }

  #above(line: number): Paragraph | undefined {
    const { text, tree, disabled } = this.file;
    const direct = this.#paragraphs.get(line);
    if (direct || line === 0) return direct;
    // Some files leave a blank line below each explanation. But a file's opening words explain no setting.
    const blank = lineStart(text, beforeBreak(text, line));
    const apart = endsLine(text, blank) ? this.#paragraphs.get(blank) : undefined;
    const opening = Math.min(
      ...[tree.top.child(0), disabled[0], this.headings[0]].map((first) => first?.from ?? Infinity),
    );
    return apart && apart.from > opening && apart.lines.length > 1 ? apart : undefined;
  }

  /** Short comments above groups of settings are headings where the file has a habit of them, and else help. */
  #promoteGroupTitles(): void {
    const { text } = this.file;
    const titled = [...this.#paragraphs].flatMap(([below, { from, to, lines }]) => {
      const second = nextLine(text, below);
      const group = !endsLine(text, below) && !endsLine(text, second) && !isBlank(text[from]) && !isBlank(text[second]);
      const commented = this.#paragraphs.has(nextLine(text, second));
      const title = group && !commented && (from === 0 || blankAbove(text, from)) ? groupTitle(lines) : undefined;
      return title ? [{ below, heading: { title, from, to } }] : [];
    });
    if (titled.length < 3) return;
    for (const { below, heading } of titled) {
      this.#paragraphs.delete(below);
      this.headings.push(heading);
    }
    this.headings.sort((a, b) => a.from - b.from);
  }

  #read(run: readonly Comment[]): void {
    const { text } = this.file;
    const [from, below] = [lineStart(text, run[0]!.from), nextLine(text, run.at(-1)!.to)];
    const lines = run.flatMap(({ body }) => splitLines(text.slice(body.from, body.to)));
    const alone = blankAbove(text, from) && endsLine(text, below);
    const banners = bannersIn(lines, alone);
    for (const { title, start, end } of banners) {
      this.headings.push({ title, from: (run[start] ?? run[0]!).from, to: (run[end - 1] ?? run.at(-1)!).to });
    }
    const rest = lines.slice(banners.at(-1)?.end ?? 0);
    if (rest.length > 0) this.#paragraphs.set(below, { from, to: run.at(-1)!.to, lines: rest });
  }
}

const join = (...parts: string[]): string => parts.filter(Boolean).join('\n');
