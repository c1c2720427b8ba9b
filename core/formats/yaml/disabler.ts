// Commented-out entries. Their column says which collection they belong to.
import {
  commasForDisabling,
  commasForEnabling,
  type Gap,
  lineDisabler,
  type Source,
  type Uncommented,
  type UncommentedEntry,
} from '../../syntax/index.js';
import {
  beforeBreak,
  type Change,
  deletion,
  insertion,
  lineEnd,
  lineStart,
  nextLine,
  skipBlanks,
  skipBlanksBack,
  splitLines,
  startsLine,
} from '../../text/index.js';
import { checkAliases, LimitError, makeNode, type Node, type NodeDraft, type Place, refuse } from '../../tree/index.js';
import { BlockReader } from './blocks.js';
import { readCommentedFlow } from './commented-flow.js';
import { isMistake } from './fragment.js';
import { refuseUnreadInside } from './mistakes.js';
import { chunksIn, entryKindAt } from './outline.js';
import { spaces } from './print.js';
import { looksLikeProse } from './prose.js';
import { type BlockLayout, blockLayoutOf, columnOf, hasNoValue, isDocument, isEmptyFlow, isFlow } from './style.js';

/** How many ways of ending an entry early are tried, when prose follows it. */
const ATTEMPTS = 4;
const LONGEST_EXAMPLE = 5000;

/** The collection whose entries stand in `column`, or else the empty value above, which it would fill. */
function ownerAt(text: string, gap: Gap, kind: BlockLayout['kind'], column: number): Place | undefined {
  const fits = (place: Place): boolean =>
    blockLayoutOf(place)?.kind === kind && blockLayoutOf(place)!.indent === column;
  const empty = gap.previous ?? gap.owners[0]!;
  const takes = hasNoValue(empty.node) || (isEmptyFlow(text, empty) && empty.node.kind === kind);
  const least = columnOf(empty) + Number(kind === 'map' || empty.node.key === undefined);
  return gap.owners.find(fits) ?? (takes && column >= least && !isFlow(empty.parent) ? empty : undefined);
}

/**
 * Finds the `{}` that these comment lines are an example for. Helm charts write such an example right below the `{}`,
 * often in the key's own column.
 */
function emptyMapAboveExample(
  text: string,
  { from, pad, marker, indent }: Uncommented,
  { previous }: Gap,
): Place | undefined {
  if (pad !== ' ' || previous?.node.kind !== 'map' || !isEmptyFlow(text, previous)) return undefined;
  const own = lineStart(text, previous.from);
  if (own === 0 || columnOf(previous) !== indent.length || from - previous.to > LONGEST_EXAMPLE) return undefined;
  const explained = text.startsWith(indent + marker, lineStart(text, beforeBreak(text, own)));
  const between = splitLines(text.slice(nextLine(text, previous.to), from)).slice(0, -1);
  // A plain name with a value is more often the next setting.
  const first = text.slice(nextLine(text, previous.to), lineEnd(text, nextLine(text, previous.to)));
  return explained &&
    /^ *# (?:\S+:$|[^\s:]*[./][^\s:]*: )/.test(first) &&
    between.every((line) => /^ *# (?: |- |\S+:(?: |$))/.test(line))
    ? previous
    : undefined;
}

/** `  # a`, `#   a` and `#  a` all say column 2: the marker comes with a blank, or alone, or in place of a blank. */
function ownerOf(text: string, lines: Uncommented, gap: Gap, kind: BlockLayout['kind']): [Place, number] | undefined {
  const { indent, pad } = lines;
  const usual = indent.length + Math.max(0, pad.length - 1);
  const empty = kind === 'map' ? emptyMapAboveExample(text, lines, gap) : undefined;
  if (empty) return [empty, usual + 2];
  const firstPad = skipBlanks(lines.text, 0);
  // Indented under a line of prose, it is that line's example.
  const quoted = pad.length > 1 && lines.at > 0 && firstPad < pad.length && /\w/.test(lines.text[firstPad]!);
  const candidates = (pad.length > 1 && !indent.includes('-') ? [usual, usual + 1] : [usual]).flatMap(
    (column): [Place, number][] => {
      const owner = ownerAt(text, gap, kind, column);
      return owner && lines.from >= owner.valueSpan.from && !(quoted && blockLayoutOf(owner)) ? [[owner, column]] : [];
    },
  );
  return candidates.find(([owner]) => blockLayoutOf(owner)) ?? candidates[0];
}

/** The node, unless it is a merge key, which has no value of its own to show, or its aliases expand too far. */
function usable(entries: readonly NodeDraft[]): Node | undefined {
  if (entries.length !== 1 || entries[0]!.traits?.merge) return undefined;
  const node = makeNode(entries[0]!);
  checkAliases(node);
  return node;
}

/** Comments within the comment that stand no further left than the entry belong to it, and come back with it. */
function withInnerComments(text: string, end: number, indent: number): number {
  for (let line = nextLine(text, end); line < text.length; line = nextLine(text, end)) {
    const mark = skipBlanks(text, line);
    if (text[mark] !== '#' || mark - line < Math.max(indent, 1) + Number(text[mark + 2] !== '-')) break;
    end = lineEnd(text, mark);
  }
  return end;
}

function readBlock({ text: file }: Source, lines: Uncommented, gap: Gap): UncommentedEntry | undefined {
  const { text, at, pad, lenient } = lines;
  const from = at + pad.length;
  const kind = pad.includes('\t') ? undefined : entryKindAt(text, from);
  const [owner, column] = (kind && ownerOf(file, lines, gap, kind)) ?? [];
  if (!kind || !owner || column === undefined) return undefined;

  const layout = { kind, indent: pad.length };
  const [chunk] = chunksIn(text, { from: at, to: text.length }, layout);
  let to = nextLine(text, at);
  // Lines with their marker in another column were commented out apart from this entry, unless they are blank or
  // were comments already: those get theirs wherever they start.
  const belongs = (line: number): boolean =>
    lines.columnAt(line) === lines.columnAt(at) ||
    (lines.columnAt(line) < lines.columnAt(at) && '#\n'.includes(text[skipBlanks(text, line)]!));
  while (to < (chunk?.to ?? 0) && belongs(to)) to = nextLine(text, to);

  for (let attempt = 1; attempt <= ATTEMPTS && to > from; attempt++) {
    const entries = new BlockReader(text).parse({ from, to }, layout);
    const node = isMistake(entries) ? undefined : usable(entries);
    const sibling = owner.node.children[0];
    if (node && (lenient || !looksLikeProse({ node, text: text.slice(from, to), sibling, tight: pad === '' }))) {
      const indent = column === lines.indent.length + Math.max(0, pad.length - 1) ? undefined : spaces(column);
      return { owner, node, from, to: withInnerComments(text, from + node.length, pad.length), indent };
    }
    if (to === nextLine(text, at) || (node && node.kind !== 'scalar')) break;
    const mistaken = isMistake(entries) && attempt < ATTEMPTS - 1 ? text.lastIndexOf('\n', entries.at - 1) + 1 : 0;
    to = mistaken > from && mistaken < to ? mistaken : nextLine(text, at);
  }
  return undefined;
}

/** A collection that loses its only entry is written `[]` or `{}`, since programs do not take null for that. */
function keepingKind(text: string, place: Place): Change[] {
  const parent = place.parent!;
  if (isDocument(parent) || parent.node.children.length > 1 || !startsLine(text, place.from)) return [];
  return [insertion(parent.valueSpan.from, parent.node.kind === 'map' ? ' {}' : ' []')];
}

export const yamlDisabler = lineDisabler({
  spaced: true,
  opensLine: (text, at) => /^[ \t]*(?:- +)*$/.test(text.slice(lineStart(text, at), at)),

  read(source, lines, gap) {
    const [inner] = gap.owners;
    try {
      return isFlow(inner) && lines.from > inner!.valueSpan.from && lines.from < inner!.valueSpan.to
        ? readCommentedFlow(lines, inner!)
        : readBlock(source, lines, gap);
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  },

  onDisable(source, place) {
    refuseUnreadInside(place);
    if (isDocument(place)) refuse('shared-line', 'A whole document cannot be commented out, only the entries in it.');
    return isFlow(place.parent) ? commasForDisabling(source, place) : keepingKind(source.text, place);
  },

  onEnable(source, owner, end): Change[] {
    if (!isFlow(owner)) return [];
    const { from, to } = owner.valueSpan;
    // Entries below `{}` or `[]` take its place.
    return end < to
      ? commasForEnabling(source, owner, end)
      : [deletion({ from: skipBlanksBack(source.text, from), to })];
  },
});
