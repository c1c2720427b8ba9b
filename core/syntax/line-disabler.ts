// Commenting out and back in, for formats whose comments run to the end of the line.
import {
  applyChanges,
  type Change,
  deletion,
  insertion,
  lineEnd,
  lineStart,
  nextLine,
  skipBlanks,
  type Span,
  startsLine,
} from '../text/index.js';
import { EditError, lastAtOrBefore, type Node, type Place } from '../tree/index.js';
import { type Comment, commentsIn } from './comments.js';
import { endOf, nextStart, outermost, startOf } from './extent.js';
import { linesOf } from './line-edits.js';
import type { Commented, Disabler, Gap, Source } from './syntax.js';

/** Neighbouring comment lines with their markers taken off, each ending in LF. */
export interface Uncommented {
  readonly text: string;
  /** The start of the line at which an entry is looked for. */
  readonly at: number;
  /** The blanks before that line's marker, and those between the marker and the first word. */
  readonly indent: string;
  readonly pad: string;
  readonly marker: string;
  /** Where that marker stands in the file. */
  readonly from: number;
  /** The column of the marker of the line that starts at an offset in `text`. */
  columnAt(at: number): number;
  /** Whether to accept what looks like prose. Never with a blank after the marker: that is how prose is written. */
  readonly lenient: boolean;
}

export interface UncommentedEntry {
  readonly owner: Place;
  readonly node: Node;
  /** Where the node starts and where the entry's last mark ends, in the uncommented text. */
  readonly from: number;
  readonly to: number;
  /** The indent that the entry gets when enabled. By default only the marker goes, and one blank after it. */
  readonly indent?: string | undefined;
}

/** A commented-out section with entries under its header that are not enabled with it. They end at `reach`. */
export interface CommentedSection extends Commented {
  readonly reach: number;
}

/** Where the last of what belongs to a commented-out entry ends. */
export const commentedEndOf = (entry: Commented | CommentedSection): number =>
  'reach' in entry ? entry.reach : entry.to;

interface LineDisabling {
  /** Whether a blank is written after the marker. */
  readonly spaced: boolean;
  read(source: Source, lines: Uncommented, gap: Gap): UncommentedEntry | undefined;
  /** Whether an entry at `at` is as good as first on its line, as it is after the dash of a YAML list item. */
  opensLine?(text: string, at: number): boolean;
  /** Further changes that keep the file valid, such as commas. They may refuse. */
  onDisable?(source: Source, place: Place): Change[];
  /** `end` is where the entry's last mark ends in the file. */
  onEnable?(source: Source, owner: Place, end: number): Change[];
}

export function lineDisabler(rules: LineDisabling): Disabler {
  const opensLine = rules.opensLine ?? startsLine;

  function readRun(source: Source, gap: Gap, run: readonly Comment[], lenient: boolean): Commented[] {
    const { text } = source;
    const starts: number[] = [];
    let body = '';
    for (const comment of run) {
      starts.push(body.length);
      body += `${text.slice(comment.body.from, comment.to)}\n`;
    }

    const lineOf = (at: number): number => lastAtOrBefore(starts, at);
    const inFile = (at: number): number => run[lineOf(at)]!.body.from + at - starts[lineOf(at)]!;
    const columnAt = (at: number): number => run[lineOf(at)]!.from - lineStart(text, run[lineOf(at)]!.from);

    const found: Commented[] = [];
    for (let first = 0; first < run.length; first++) {
      const head = run[first]!;
      const indent = text.slice(lineStart(text, head.from), head.from);
      const pad = text.slice(head.body.from, skipBlanks(text, head.body.from));
      if (head.body.from + pad.length === head.to) continue;
      const marker = text.slice(head.from, head.body.from);
      const reading = rules.read(
        source,
        {
          text: body,
          at: starts[first]!,
          indent,
          pad,
          marker,
          from: head.from,
          columnAt,
          lenient: lenient && pad === '',
        },
        gap,
      );
      if (!reading) continue;

      const lines = run.slice(first, lineOf(reading.to) + 1);
      found.push({
        from: head.from,
        to: lines.at(-1)!.to,
        owner: reading.owner,
        node: reading.node,
        byLine: true,
        offset: (inNode) => inFile(reading.from + inNode),
        enable: () => [
          ...(rules.onEnable?.(source, reading.owner, inFile(reading.to)) ?? []),
          ...uncomment(text, lines, pad, reading.indent),
        ],
      });
      first += lines.length - 1;
    }
    return found;
  }

  function find(source: Source, gap: Gap, lenient: boolean): Commented[] {
    return runsOf(source.text, commentsIn(source, gap), opensLine).flatMap((run) => readRun(source, gap, run, lenient));
  }

  /**
   * Tries out the changes that comment an entry out. Gives the end of the entry that would then be found there, as an
   * offset in the present text; undefined if none would be.
   */
  function foundAgain(
    source: Source,
    place: Place,
    span: Span,
    changes: readonly Change[],
    lenient: boolean,
  ): number | undefined {
    const text = applyChanges(source.text, changes);
    const growth = text.length - source.text.length;
    const gap = { from: span.from, to: span.to + growth, owners: [place.parent!], previous: place.previous };
    const [first] = find({ text, tree: source.tree, syntax: source.syntax, canEncode: () => true }, gap, lenient);
    return first?.from === changes[0]?.from && (lenient || first!.owner.node === place.parent!.node)
      ? first!.to - growth
      : undefined;
  }

  function commentOut(source: Source, place: Place, lines: Span): Change[] {
    const { text } = source;
    const marker = source.syntax.comments!.line[0]!;
    const start = startOf(text, place);
    const column = start - lines.from;
    const spotsUpTo = (end: number): number[] => {
      const spots = [start];
      for (let at = nextLine(text, start); at < end; at = nextLine(text, at))
        spots.push(Math.min(at + column, skipBlanks(text, at)));
      return spots;
    };
    const marked = (end: number, spaced: boolean): Change[] =>
      spotsUpTo(end).map((at) => insertion(at, spaced && at < lineEnd(text, at) ? `${marker} ` : marker));

    // No blank follows the marker if the entry would then be taken for prose. One does if a line starts with a single
    // blank, since that line alone would otherwise look like prose.
    const spaced =
      spotsUpTo(lines.to).some((at) => /^ \S/.test(text.slice(at, at + 2))) ||
      (rules.spaced && (foundAgain(source, place, lines, marked(lines.to, true), false) ?? -1) >= endOf(text, place));

    // Comment lines right below would be read as part of the entry when it is enabled, unless they get a second marker.
    const [run] = runsOf(text, commentsIn(source, { from: lines.to, to: nextStart(place) }));
    const touching = run && lineStart(text, run[0]!.from) === nextLine(text, lines.to);
    const end = touching
      ? foundAgain(source, place, { from: lines.from, to: run.at(-1)!.to }, marked(lines.to, spaced), true)
      : undefined;
    return marked(Math.max(lines.to, end ?? 0), spaced);
  }

  return {
    find,
    disable: (source, slot) =>
      slot.places.map(outermost).flatMap((place) => {
        const extra = rules.onDisable?.(source, place) ?? [];
        const lines = linesOf(source, place, opensLine);
        if (!lines)
          throw new EditError(
            'shared-line',
            'This shares its line with something else, so it cannot be commented out alone.',
          );
        return [...extra, ...commentOut(source, place, lines)];
      }),
  };
}

/** Groups whole-line comments that follow each other directly. */
function runsOf(text: string, comments: readonly Comment[], opensLine = startsLine): Comment[][] {
  const runs: Comment[][] = [];
  for (const comment of comments) {
    if (comment.block || !opensLine(text, comment.from)) continue;
    const last = runs.at(-1)?.at(-1);
    if (last && nextLine(text, last.to) === lineStart(text, comment.from)) runs.at(-1)!.push(comment);
    else runs.push([comment]);
  }
  return runs;
}

function uncomment(text: string, lines: readonly Comment[], pad: string, indent: string | undefined): Change[] {
  const strip = indent === undefined ? Number(pad.startsWith(' ')) : pad.length;
  return lines.map(({ from, to, body }) => {
    const end = Math.min(body.from + strip, skipBlanks(text, body.from));
    return indent === undefined
      ? deletion({ from, to: end })
      : { from: lineStart(text, from), to: end, insert: end < to ? indent : '' };
  });
}
