import {
  blankAbove,
  type Comment,
  commentBeside,
  commentedEndOf,
  commentsIn,
  continuationComments,
  type Gap,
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
import { lastAtOrBefore, type Path, type Place, type Slot, type Step } from '../tree/index.js';
import { type Annotations, combined, type Param, paramName, paramOn, readAnnotations } from './annotations.js';
import { bannersIn, groupTitle } from './banners.js';
import { readDecorators, secretByDefault } from './decorators.js';
import type { Disabled } from './disabled.js';
import { type DisabledPart, disabledPartsOf } from './parts.js';
import { reflow, unmarked } from './prose.js';

export type CommentedFile = Source & { readonly disabled: readonly Disabled[] };

/** What a comment can be about. */
export type Commentable = Slot | Disabled | DisabledPart;

interface Heading extends Span {
  readonly title: string;
  /** Where it stops applying, if that may be before the next heading. */
  readonly until: number;
}

/** Neighbouring comment lines that are neither a heading nor a commented-out entry. */
interface Paragraph extends Span {
  readonly lines: readonly string[];
  /** Whether it is about the entry directly above it: a blank line follows it, or it names that entry and not the next. */
  readonly trailing: boolean;
}

/** The manual that a file's comments hold: its headings, and the help and annotations of each entry. */
export class Manual {
  /** In text order. */
  readonly headings: Heading[] = [];
  /** Both by the start of the line below them. */
  readonly #paragraphs = new Map<number, Paragraph>();
  readonly #disabled = new Map<number, Disabled>();
  /** Lines that carry on the comment beside an entry, and paragraphs that trail one, by their own start. */
  readonly #runOn = new Map<number, Comment>();
  readonly #trailing = new Map<number, Paragraph>();
  readonly #params = new Map<string, Param>();
  readonly #isSecret: (name: string) => true | undefined;

  constructor(readonly file: CommentedFile) {
    const { text, disabled, tree } = file;
    for (const entry of disabled) this.#disabled.set(nextLine(text, entry.to), entry);
    let next = 0;
    gapsOf(file, (gap) => {
      const runs: Comment[][] = [];
      const comments = commentsIn(file, gap);
      const runOn = continuationComments(text, comments, gap.to);
      for (const comment of comments) {
        while (disabled[next] && commentedEndOf(disabled[next]!.commented) <= comment.from) next++;
        if (!startsLine(text, comment.from) || (disabled[next]?.from ?? Infinity) <= comment.from) continue;
        const [line, last] = [lineStart(text, comment.from), runs.at(-1)?.at(-1)];
        if (last && nextLine(text, last.to) === line) runs.at(-1)!.push(comment);
        else if (runOn.has(comment)) this.#runOn.set(line, comment);
        else runs.push([comment]);
      }
      for (const run of runs) this.#read(run, gap);
    });
    this.#promoteGroupTitles();
    this.#isSecret = secretByDefault(text.slice(0, tree.top.child(0)?.from));
  }

  /** What the comments above, beside and about an entry say. The help is plain text or Markdown, without annotations. */
  on(entry: Commentable): { help: string; annotations: Annotations } {
    const { path } = entry;
    const around = 'places' in entry ? this.#aroundLive(entry) : this.#aroundDisabled(entry);
    const param = this.#paramFor(path, around[0]);
    const read = around.flatMap((lines) => {
      if (lines.length === 0) return [];
      const decorated = readDecorators(lines);
      const annotated = readAnnotations(this.file.syntax, decorated.lines);
      return [{ ...annotated, annotations: combined(decorated.annotations, annotated.annotations) }];
    });
    const all = param ? [param, ...read] : read;
    return {
      help: all
        .map(({ lines }) => reflow(lines))
        .filter(Boolean)
        .join('\n'),
      annotations: combined({ secret: this.#isSecret(String(path.at(-1))) }, ...all.map((each) => each.annotations)),
    };
  }

  helpFor(place: Place): string {
    return this.on(this.file.tree.slotOf(place)).help;
  }

  helpForDisabled(entry: Disabled): string {
    return this.on(entry).help;
  }

  /** A `@param` directly above an entry may name it by its key alone. */
  #paramFor(path: Path, above: readonly string[] = []): Param | undefined {
    const near = above.map(paramOn).find((param) => param?.name === path.at(-1));
    return near ?? (this.#params.size > 0 ? this.#params.get(paramName(path)) : undefined);
  }

  /** The lines of each comment on an entry, in text order. */
  #aroundLive({ parent, place }: Slot): (readonly string[])[] {
    const { text } = this.file;
    const start = startOf(text, outermost(place));
    if (!parent || place.node.traits.implicit) return [];
    // The items of a list on one line do not share the comment on that line.
    const inline = place.node.key === undefined && !startsLine(text, start) && !place.parent!.node.traits.open;
    if (inline && place.parent!.from >= lineStart(text, start)) return [];
    const around = this.#after(commentBeside(this.file, place), place.node.traits.open ? start : place.valueSpan.to);
    // Commented-out twins are often examples in the middle of the text about a setting, which goes on above them.
    for (let line = startsLine(text, start) ? lineStart(text, start) : -1; line >= 0;) {
      const paragraph = this.#above(line);
      if (paragraph) around.unshift(paragraph.lines);
      const twin = this.#disabled.get(paragraph?.from ?? line);
      line = twin && twin.path.at(-1) === place.node.key ? lineStart(text, twin.from) : -1;
    }
    return around;
  }

  #aroundDisabled(entry: Disabled | DisabledPart): (readonly string[])[] {
    const { text } = this.file;
    const { from, to, valueSpan, value } = entry;
    const inPart = 'whole' in entry;
    if (inPart && lineStart(text, from) <= entry.whole.from) return [];
    const above = inPart ? this.#abovePart(entry) : (this.#above(lineStart(text, from))?.lines ?? []);
    const oneLine = lineEnd(text, from) >= valueSpan.to && !(typeof value === 'object' && lineEnd(text, from) < to);
    const rest = { from: valueSpan.to, to: Math.min(to, lineEnd(text, valueSpan.to)) };
    const [beside] = oneLine || typeof value !== 'object' ? commentsIn(this.file, rest) : [];
    return [above, ...this.#after(beside, to)];
  }

  /** The comment beside an entry with the lines that it runs on to, and the paragraph that trails the entry. */
  #after(beside: Comment | undefined, end: number): (readonly string[])[] {
    const { text } = this.file;
    const comments = beside ? [beside] : [];
    let below = nextLine(text, beside?.to ?? end);
    for (let more; (more = this.#runOn.get(below)); below = nextLine(text, more.to)) comments.push(more);
    return [unmarked(this.#bodies(comments)), this.#trailing.get(below)?.lines ?? []];
  }

  /** Inside a commented-out section, the last comment lines between two entries are about the lower one. */
  #abovePart(part: DisabledPart): string[] {
    const { text } = this.file;
    const parts = disabledPartsOf(this.file, part.whole);
    const line = lineStart(text, part.from);
    const index = lastAtOrBefore(
      parts.map(({ from }) => from),
      line - 1,
    );
    const earlier = parts[index];
    // An item has no share in the comment above the list whose line it is on.
    if (typeof part.path.at(-1) === 'number' && parts[index + 1] !== part && !/^\W*$/.test(text.slice(line, part.from)))
      return [];
    if (parts[index + 1]!.from < part.from && !part.frame.includes(parts[index + 1]!.from)) return [];
    // What stands above may end later than its last part does, with a bracket on a line of its own.
    const closed = earlier && [earlier.to, ...earlier.frame].filter((at) => at < line && at > earlier.from);
    const end = lineEnd(text, Math.max((earlier ?? part.whole).from, ...(closed ?? [])));
    const comments = commentsIn(this.file, { from: end, to: line });
    const start = comments.findLastIndex(({ from }) => blankAbove(text, lineStart(text, from)));
    const lines = unmarked(this.#bodies(comments.slice(Math.max(0, start))), true);
    return lines.slice(bannersIn(lines, false).at(-1)?.end ?? 0);
  }

  #bodies(comments: readonly Comment[]): string[] {
    return comments.flatMap(({ body }) => splitLines(this.file.text.slice(body.from, body.to)));
  }

  #above(line: number): Paragraph | undefined {
    const { text, tree, disabled } = this.file;
    const direct = this.#paragraphs.get(line);
    if (direct || line === 0) return direct?.trailing ? undefined : direct;
    // Some files leave a blank line below each explanation. But a file's opening words explain no setting.
    const blank = lineStart(text, beforeBreak(text, line));
    const apart = endsLine(text, blank) ? this.#paragraphs.get(blank) : undefined;
    const opening = Math.min(
      ...[tree.top.child(0), disabled[0], this.headings[0]].map((first) => first?.from ?? Infinity),
    );
    return apart && apart.from > opening && !apart.trailing ? apart : undefined;
  }

  /** Short comments above groups of settings are headings where the file has a habit of them, and else help. */
  #promoteGroupTitles(): void {
    const { text } = this.file;
    const titled = [...this.#paragraphs].flatMap(([below, { from, to, lines }]) => {
      const second = nextLine(text, below);
      const group = !endsLine(text, below) && !endsLine(text, second) && !isBlank(text[from]) && !isBlank(text[second]);
      const commented = this.#paragraphs.has(nextLine(text, second));
      const title = group && !commented && (from === 0 || blankAbove(text, from)) ? groupTitle(lines) : undefined;
      return title ? [{ below, heading: { title, from, to, until: this.#endOfGroup(below) } }] : [];
    });
    if (titled.length < 3) return;
    for (const { below, heading } of titled) {
      this.#paragraphs.delete(below);
      this.headings.push(heading);
    }
    this.headings.sort((a, b) => a.from - b.from);
  }

  /** The first blank line. */
  #endOfGroup(line: number): number {
    const { text } = this.file;
    while (!endsLine(text, line)) line = nextLine(text, line);
    return line;
  }

  #read(run: readonly Comment[], { previous }: Gap): void {
    const { text } = this.file;
    const [from, below] = [lineStart(text, run[0]!.from), nextLine(text, run.at(-1)!.to)];
    const bodies = this.#bodies(run);
    const banners = bannersIn(bodies, blankAbove(text, from) && endsLine(text, below));
    for (const { title, start, end } of banners) {
      const span = { from: (run[start] ?? run[0]!).from, to: (run[end - 1] ?? run.at(-1)!).to };
      this.headings.push({ title, ...span, until: Infinity });
    }
    const all = unmarked(bodies);
    for (const param of all.map(paramOn)) if (param) this.#params.set(param.name, param);
    const lines = all.slice(banners.at(-1)?.end ?? 0);
    if (lines.length === 0) return;
    let line = from;
    for (let up; line > 0 && this.#runOn.has((up = lineStart(text, beforeBreak(text, line))));) line = up;
    const upper = this.#disabled.get(line);
    const afterValue = previous?.node.children.length === 0 && !previous.node.traits.open;
    const touches = from > 0 && !blankAbove(text, from) && (afterValue || !!upper);
    const paragraph = {
      from,
      to: run.at(-1)!.to,
      lines,
      trailing:
        touches &&
        banners.length === 0 &&
        (endsLine(text, below) || this.#looksBack(lines, upper?.path.at(-1) ?? previous?.node.key, below)),
    };
    this.#paragraphs.set(below, paragraph);
    if (paragraph.trailing) this.#trailing.set(from, paragraph);
  }

  /** Whether lines between two entries name the upper one, while the lower one is explained beside it. */
  #looksBack(lines: readonly string[], name: Step | undefined, below: number): boolean {
    const { text } = this.file;
    const words = new Set(lines.join(' ').split(/[^\w.-]+|\.(?!\w)/));
    const next = text.slice(below, lineEnd(text, below));
    const explained = this.file.syntax.comments!.line.some((marker) => next.includes(marker, next.search(/\w/)));
    return typeof name === 'string' && words.has(name) && explained && !words.has(/\w[\w.-]*/.exec(next)?.[0] ?? '');
  }
}
