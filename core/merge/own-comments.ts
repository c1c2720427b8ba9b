// Carries the comments that I wrote, and the lines that I commented out, to the same place in the result.
import type { ConfigFile } from '../document/index.js';
import {
  addAbove,
  addAtEnd,
  addBelow,
  type Comment,
  commentsIn,
  endOf,
  markerOffsets,
  startOf,
} from '../syntax/index.js';
import {
  beforeBreak,
  indentAt,
  insertion,
  lineEnd,
  lineStart,
  nextLine,
  skipBlanks,
  skipBlanksBack,
  type Span,
  startsLine,
} from '../text/index.js';
import type { Place } from '../tree/index.js';
import { Pairing } from './pairing.js';
import { type Proposal, tryProposals } from './try-proposals.js';

function commentsOf(file: ConfigFile): Comment[] {
  const found: Comment[] = [];
  for (const at of markerOffsets(file)) {
    if (at < (found.at(-1)?.to ?? 0)) continue;
    const { node, keySpan, valueSpan } = file.tree.top.enclosing({ from: at, to: at + 1 });
    const isIn = ({ from, to }: Span): boolean => from <= at && at < to;
    if (node.kind === 'unread' || isIn(keySpan) || (node.kind !== 'map' && node.kind !== 'list' && isIn(valueSpan)))
      continue;
    found.push(commentsIn(file, { from: at, to: at + 8 })[0]!);
  }
  return found;
}

const withoutBlanks = (text: string): string => text.replace(/\s+/g, '');
const wordsOf = ({ text }: ConfigFile, { body }: Comment): string => withoutBlanks(text.slice(body.from, body.to));

/** What a file's comments say. A commented-out line may end in a comment of its own, which counts too. */
function commentTextsIn(file: ConfigFile): Set<string> {
  const said = new Set<string>();
  for (const comment of commentsOf(file)) {
    const words = wordsOf(file, comment);
    said.add(words);
    for (const marker of file.syntax.comments!.line)
      if (words.includes(marker)) said.add(words.slice(words.indexOf(marker) + marker.length));
  }
  return said;
}

/** My comments that none of the other files has. Whole lines that follow each other are one span. */
function ownComments(mine: ConfigFile, others: readonly ConfigFile[]): Span[] {
  const { text } = mine;
  const comments = commentsOf(mine);
  const known = comments.length > 0 ? others.map(commentTextsIn) : [];
  const runs: Span[] = [];
  for (const comment of comments) {
    const words = wordsOf(mine, comment);
    const last = runs.at(-1);
    const follows = last && startsLine(text, last.from) && skipBlanks(text, nextLine(text, last.to)) === comment.from;
    // A closing brace or an empty line of a commented-out block has no words, and still belongs to it.
    const isOwn = /[\p{L}\d]/u.test(words) ? !known.some((said) => said.has(words)) : follows && words !== '';
    if (isOwn && follows) runs[runs.length - 1] = { from: last.from, to: comment.to };
    else if (isOwn) runs.push(comment);
  }
  return runs;
}

class CommentPlacer {
  readonly #pairing: Pairing;
  #lines: Map<string, number | undefined> | undefined;

  constructor(
    private readonly mine: ConfigFile,
    private readonly result: ConfigFile,
  ) {
    this.#pairing = new Pairing(mine, result);
  }

  /** The result's counterpart of the outermost entry of mine that starts at `at`. */
  #entryAt(at: number): Place | undefined {
    const { text, tree } = this.mine;
    let place: Place | undefined = tree.top.enclosing({ from: at, to: at + 1 });
    while (place.parent?.parent && startOf(text, place.parent) === at) place = place.parent;
    const starts = place.parent && place.node.kind !== 'unread' && startOf(text, place) === at;
    const other = starts ? this.#pairing.counterpart(tree.slotOf(place)) : undefined;
    return other?.lender || !other?.parent ? undefined : other.place;
  }

  /** Where the line of mine at `at` stands in the result: as its entry, or as the only line with its text. */
  #lineAt(at: number): number | undefined {
    const [{ text }, theirs] = [this.mine, this.result.text];
    const from = skipBlanks(text, lineStart(text, at));
    const entry = this.#entryAt(from);
    if (entry) return startOf(theirs, entry);
    if (!this.#lines) {
      this.#lines = new Map();
      for (const { 0: line, index } of theirs.matchAll(/\S.*/g))
        this.#lines.set(withoutBlanks(line), this.#lines.has(withoutBlanks(line)) ? undefined : index);
    }
    return this.#lines.get(withoutBlanks(text.slice(from, lineEnd(text, from))));
  }

  place(span: Span): Proposal | undefined {
    const [{ text }, theirs] = [this.mine, this.result.text];
    const comment = text.slice(span.from, span.to);
    const above = (at: number): Proposal => ({ changes: [addAbove(theirs, at, indentAt(theirs, at) + comment)] });
    if (!startsLine(text, span.from)) {
      const at = this.#lineAt(span.from);
      if (at === undefined) return undefined;
      const end = lineEnd(theirs, at);
      const taken = this.result.syntax.comments!.line.some((marker) => theirs.slice(at, end).includes(marker));
      return taken ? above(at) : { changes: [insertion(end, text.slice(skipBlanksBack(text, span.from), span.to))] };
    }
    // The lines below and above it are asked in turn, the nearest first.
    for (let [below, over, i] = [span.to, lineStart(text, span.from), 0]; i < 30; i++) {
      below = nextLine(text, below);
      const next = below < text.length ? this.#lineAt(below) : undefined;
      if (next !== undefined) return above(next);
      if (over === 0) continue;
      over = lineStart(text, beforeBreak(text, over));
      const previous = this.#lineAt(over);
      if (previous === undefined) continue;
      const entry = this.#entryAt(skipBlanks(text, over));
      const end = entry?.node.kind === 'scalar' ? endOf(theirs, entry) : previous;
      return { changes: [addBelow(theirs, end, indentAt(text, span.from) + comment)] };
    }
    return undefined;
  }
}

/** `result` with my own comments. One that finds no place goes to the end, and `lost` has those that fit nowhere. */
export function withOwnComments(
  mine: ConfigFile,
  base: ConfigFile | undefined,
  result: ConfigFile,
): { file: ConfigFile; lost: string[] } {
  const own = mine.syntax.comments ? ownComments(mine, base ? [base, result] : [result]) : [];
  const placer = new CommentPlacer(mine, result);
  const proposals = own.flatMap((span) => [placer.place(span) ?? []].flat().map((proposal) => ({ ...proposal, span })));
  const { file, made } = tryProposals(result, proposals);
  const placed = new Set(made.map(({ span }) => span));
  const rest = own.filter((span) => !placed.has(span)).map(({ from, to }) => mine.text.slice(from, to));
  if (rest.length === 0) return { file, lost: [] };
  const last = tryProposals(file, [{ changes: [addAtEnd(file.text, rest.join('\n'))] }]);
  return { file: last.file, lost: last.made.length > 0 ? [] : rest };
}
