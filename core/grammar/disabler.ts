import { FAILED, repeatOf, TreeBuilder } from '../lens/index.js';
import {
  type Commented,
  type CommentedSection,
  type Disabler,
  endOf,
  type Gap,
  lineDisabler,
  startOf,
  type Uncommented,
} from '../syntax/index.js';
import { indentAt, lineEnd, lineStart, skipBlanks, splitLines, startsLine } from '../text/index.js';
import { LimitError, type Node, Place } from '../tree/index.js';
import type { SettingTest } from './prose.js';

/** How much of a line is enough to tell a setting from prose. */
const SAMPLE_LENGTH = 400;

/** The entry that starts at `at`, if one does. */
function entryAt(owner: Place, text: string, at: number): Place | undefined {
  const repeat = repeatOf(owner.node);
  const builder = new TreeBuilder(text);
  builder.label = owner.node.key ?? '';
  if (!repeat?.lines || builder.nextItem(repeat, at) === FAILED) return undefined;
  const node = builder.out[0]?.kind === 'node' ? (builder.out[0].held as Node) : undefined;
  return node && node.kind !== 'unread' ? new Place(node, at) : undefined;
}

/** Where an entry ends. Comments below a section's last entry were commented out along with it, so they belong to it. */
function endIn(text: string, entry: Place): number {
  const end = endOf(text, entry);
  const below = entry.node.traits.open ? splitLines(text.slice(end, entry.to)) : [];
  return end + below.slice(0, below.findLastIndex((line) => /[\p{L}\d]/u.test(line)) + 1).join('\n').length;
}

/** The entry with the values that it has once enabled. Those of several lines hold indents, which enabling changes. */
function asEnabled(owner: Place, entry: Place, lines: Uncommented, indent: string | undefined): Node {
  const [first = '', ...more] = splitLines(lines.text.slice(entry.from, entry.to - 1));
  if (more.length === 0) return entry.node;
  const margin = new RegExp(
    `^[ \\t]{0,${indent === undefined ? Number(lines.pad.startsWith(' ')) : lines.pad.length}}`,
  );
  let at = entry.from;
  const enabled = [first, ...more].map((line) => {
    const column = lines.columnAt(at);
    at += line.length + 1;
    return (indent ?? lines.indent.slice(0, column).padEnd(column)) + line.replace(margin, '');
  });
  return withValuesOf(entryAt(owner, enabled.join('\n'), 0)?.node, entry.node);
}

/** `node` keeps its offsets wherever the two have the same shape. */
function withValuesOf(other: Node | undefined, node: Node): Node {
  if (!other) return node;
  const { value, children, starts } = other;
  if (children.length !== node.children.length) return { ...node, value, children, starts };
  return { ...node, value, children: node.children.map((child, i) => withValuesOf(children[i], child)) };
}

/**
 * Leaves out the entries that follow a commented-out header after prose or a blank line: they are that section's,
 * unless they stand further left than its own, or live entries of the section above come next.
 */
function underTheirHeaders(text: string, gap: Gap, found: readonly Commented[]): Commented[] {
  const next = gap.owners.at(-1)!.childBefore(gap.to);
  if (next?.from === gap.to && !next.node.traits.open) return [...found];
  const columnOf = (entry: Commented, inNode: number): number => {
    const at = skipBlanks(text, entry.offset(inNode));
    return at - lineStart(text, at);
  };
  const kept: (Commented | CommentedSection)[] = [];
  for (const entry of found) {
    const section = kept.at(-1);
    const { traits, starts } = section?.node ?? entry.node;
    const follows = section && traits.open && !entry.node.traits.open;
    const indented = follows && starts.length > 0 && columnOf(section, starts[0]!) > columnOf(section, 0) + 1;
    if (follows && (!indented || columnOf(entry, 0) > columnOf(section, 0) + 1))
      kept[kept.length - 1] = { ...section, reach: entry.to };
    else kept.push(entry);
  }
  return kept;
}

export function grammarDisabler(isSetting: SettingTest): Disabler {
  function readIn(owner: Place, lines: Uncommented, text = lines.text): Place | undefined {
    const accepts = ({ from }: { from: number }): boolean =>
      isSetting(text.slice(from, Math.min(lineEnd(text, from), from + SAMPLE_LENGTH)).trim(), lines.pad === '');
    const entry = lines.lenient || accepts({ from: lines.at }) ? entryAt(owner, text, lines.at) : undefined;
    if (!entry) return undefined;

    // Prose that follows must not be taken for a section's next entry or a value's next line.
    const prose = lines.pad === '' ? text.slice(lines.at, entry.to).search(/(?<=\n) \S/) : -1;
    const stray =
      entry.node.traits.open && lines.pad !== '' && !lines.lenient
        ? entry.children.find((child) => !accepts(child))
        : undefined;
    const closed = entry.node.kind === 'map' && !entry.node.traits.open;
    const cut = prose >= 0 && !closed ? lines.at + prose : stray?.from;
    return cut === undefined ? entry : readIn(owner, lines, text.slice(0, cut));
  }

  /** Gaps whose comments nest past the limit. Trying each of their further lines would take that long again. */
  const tooDeep = new WeakSet<Gap>();

  function readWithinLimits(owner: Place, lines: Uncommented, gap: Gap): Place | undefined {
    try {
      return tooDeep.has(gap) ? undefined : readIn(owner, lines);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      tooDeep.add(gap);
      return undefined;
    }
  }

  const disabler = lineDisabler({
    spaced: false,
    read({ text }, lines, gap) {
      for (const owner of gap.owners) {
        const entry = readWithinLimits(owner, lines, gap);
        if (!entry) continue;
        const sibling = owner.child(owner.node.children.findIndex(({ kind }) => kind === entry.node.kind));
        const start = sibling && startOf(text, sibling);
        const realign = lines.pad !== '' && lines.pad !== ' ' && start !== undefined && startsLine(text, start);
        const indent = realign ? indentAt(text, start) : undefined;
        const node = asEnabled(owner, entry, lines, indent);
        return { owner, node, from: entry.from, to: endIn(lines.text, entry), indent };
      }
      return undefined;
    },
  });
  return {
    ...disabler,
    find(source, gap, lenient) {
      const found = disabler.find(source, gap, lenient);
      return lenient ? found : underTheirHeaders(source.text, gap, found);
    },
  };
}
