// Comment lines that read as an entry, but that their surroundings show to be part of an explanation.
import {
  columnAt,
  type Comment,
  type Commented,
  commentsIn,
  continuationComments,
  type Gap,
  type Source,
  startOf,
} from '../syntax/index.js';
import { lineStart, nextLine, skipBlanks, startsLine } from '../text/index.js';
import { SCHEMA_FENCE } from './annotations.js';
import { placeholderIn } from './placeholder.js';

/** A comment line, or all the lines of a commented-out entry. */
interface Line {
  readonly comment: Comment;
  readonly entry: Commented | undefined;
  /** The marker with its indent, and how many blanks follow it. */
  readonly lead: string;
  readonly pad: number;
  readonly words: string;
  /** Lines with no blank line between them have the same number. The live entry above the gap has 0. */
  readonly block: number;
}

/** What stands round an entry in its block of comments. */
interface Context {
  readonly line: Line;
  /** The nearest lines of prose. */
  readonly above: Line | undefined;
  readonly below: Line | undefined;
  /** Whether the block ends directly above a live entry. */
  readonly introduces: boolean;
}

const ANNOUNCES = /(?::|\b(?:like|such as|examples?|e\.?g\.?|i\.e\.))[,\s]*$/i;
const UNFINISHED = /(?:,|\s(?:the|an?|and|or|if|when|by|that|to|setting))$/;

/** Whether the entry would take the place of an empty value, rather than join a collection. */
const fillsValue = (gap: Gap, { owner }: Commented): boolean => !gap.owners.some(({ node }) => node === owner.node);

/**
 * Whether the entry is indented under a sentence, like a quoted example. More signs are needed where live entries have
 * that indent too.
 */
function isQuoted(text: string, gap: Gap, entry: Commented, { line, above, below }: Context): boolean {
  if (above?.lead !== line.lead || line.pad < above.pad + 2 || above.pad === 0) return false;
  const announced = ANNOUNCES.test(above.words);
  const resumes = below?.lead === line.lead && below.pad === above.pad;
  const sibling = entry.owner.lastChild;
  if (!sibling && !fillsValue(gap, entry))
    return resumes ? !above.words.endsWith('.') : announced && /example|e\.g/i.test(above.words);
  const column = columnAt(text, line.comment.body.from + line.pad) - 1;
  const inPlace = !sibling || [0, 1].includes(column - columnAt(text, startOf(text, sibling)));
  return inPlace ? announced && resumes && /^\p{Ll}/u.test(below.words) : announced || resumes;
}

/** A sentence was wrapped so that one of its lines starts like a setting. */
function isMidSentence(line: Line, before: Line | undefined, after: Line | undefined): boolean {
  const isAlike = (other: Line | undefined): other is Line =>
    other?.block === line.block && !other.entry && other.lead === line.lead && other.pad === line.pad;
  return isAlike(before) && UNFINISHED.test(before.words) && isAlike(after) && /^\p{Ll}/u.test(after.words);
}

/** It would fit into the value above it, but stands in the text about the next entry, as in a Helm chart's values. */
function isAboutNext(text: string, gap: Gap, entry: Commented, context: Context): boolean {
  const { line, above, below, introduces } = context;
  const { owner } = entry;
  const fills = fillsValue(gap, entry);
  const joins = owner.node.kind === 'list' && owner.node.key !== undefined && owner.node !== gap.owners.at(-1)!.node;
  if (!above || !(fills || joins) || columnAt(text, line.comment.from) > columnAt(text, owner.from)) return false;
  const announced = introduces && ANNOUNCES.test(above.words);
  return fills ? line.block > 0 || (announced && !below) : announced && line.block > 0;
}

function linesOf(text: string, gap: Gap, comments: readonly Comment[], found: readonly Commented[]): Line[] {
  const lines: Line[] = [];
  let [next, block, end] = [0, 0, gap.from];
  for (const comment of comments) {
    if (lineStart(text, comment.from) > nextLine(text, end)) block++;
    end = comment.to;
    const entry = found[next]?.from === comment.from ? found[next++] : undefined;
    if (!entry && (comment.from < (found[next - 1]?.to ?? 0) || !startsLine(text, comment.from))) continue;
    const { from, to } = comment.body;
    const lead = text.slice(lineStart(text, from), from);
    lines.push({ comment, entry, lead, pad: skipBlanks(text, from) - from, words: text.slice(from, to).trim(), block });
  }
  return lines;
}

/** For each line, the nearest line of prose before it in its block. */
function proseBefore(lines: readonly Line[]): (Line | undefined)[] {
  let last: Line | undefined;
  return lines.map((line) => {
    const before = last?.block === line.block ? last : undefined;
    // The lines of an example that read as no entry do not start a new sentence.
    const inExample = before && line.lead === before.lead && line.pad >= before.pad + 2 && ANNOUNCES.test(before.words);
    if (!line.entry && !inExample && /\p{L}/u.test(line.words)) last = line;
    return before;
  });
}

/** What is left of the entries found in a gap, without examples, annotations and the syntax of a later entry. */
export function withoutExamples(source: Source, gap: Gap, found: Commented[]): Commented[] {
  const { text } = source;
  const comments = found.length > 0 ? commentsIn(source, gap) : [];
  if (comments.some(({ block }) => block)) return found;
  const runOn = continuationComments(text, comments, gap.to);
  const lines = linesOf(text, gap, comments, found);
  const [above, below] = [proseBefore(lines), proseBefore(lines.toReversed()).reverse()];
  const last = comments.at(-1);
  const touching = last && gap.to < text.length && nextLine(text, last.to) === lineStart(text, gap.to);
  const nodes = [...found.map(({ node }) => node), gap.owners.at(-1)!.childBefore(gap.to)?.node];
  const valued = new Set(nodes.map((node) => node && !placeholderIn(node.value) && node.key));

  const examples = new Set<Commented>();
  let fenced: number | undefined;
  lines.forEach((line, i) => {
    const { entry, block } = line;
    if (SCHEMA_FENCE.test(line.words)) fenced = fenced === block ? undefined : block;
    if (!entry || line.pad === 0) return;
    const context = { line, above: above[i], below: below[i], introduces: !!touching && block === lines.at(-1)!.block };
    const isExample =
      fenced === block ||
      runOn.has(line.comment) ||
      (entry.node.key && placeholderIn(entry.node.value) && valued.has(entry.node.key)) ||
      isQuoted(text, gap, entry, context) ||
      isMidSentence(line, lines[i - 1], lines[i + 1]) ||
      isAboutNext(text, gap, entry, context);
    if (isExample) examples.add(entry);
  });
  return found.filter((entry) => !examples.has(entry));
}
