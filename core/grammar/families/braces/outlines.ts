// Blocks that are commented out as an outline: between the header and the closing brace stand prose, blank lines and
// settings that are each commented out by themselves. Enabling such a block gives an empty one.
import { type Comment, type Commented, commentsIn, type Gap, type Source } from '../../../syntax/index.js';
import { deletion, startsLine } from '../../../text/index.js';
import { parseEntry } from './print.js';

const OPENS = /^[^{}]*\{\s*$/;
const CLOSES = /^\s*\};?\s*$/;

function outlineOf({ text }: Source, gap: Gap, header: Comment, closer: Comment): Commented | undefined {
  const owner = gap.owners[0]!;
  const [first = '', last = ''] = [header, closer].map(({ body }) => `${text.slice(body.from, body.to)}\n`);
  const node = owner.node.kind === 'map' ? parseEntry(owner.node, first + last) : undefined;
  if (node?.length !== first.length + last.length || node.kind === 'scalar') return undefined;
  return {
    from: header.from,
    to: closer.to,
    owner,
    node,
    byLine: true,
    offset: (at) => (at < first.length ? header.body.from + at : closer.body.from + at - first.length),
    enable: () =>
      [header, closer].map(({ from, body }) => deletion({ from, to: body.from + Number(text[body.from] === ' ') })),
  };
}

/**
 * The entries found in a gap, with each outline in place of those that stand inside it. `doubtful` gives those that look
 * like prose. One of them that a closing brace confirms is a whole block, and no outline.
 */
export function withOutlines(
  source: Source,
  gap: Gap,
  found: readonly Commented[],
  doubtful: () => Commented[],
): Commented[] {
  const { text } = source;
  if (!text.slice(gap.from, gap.to).includes('}')) return [...found];
  const result: Commented[] = [];
  const open: Comment[] = [];
  let next = 0;
  let wholes: Map<number, Commented> | undefined;
  for (const comment of commentsIn(source, gap)) {
    if (found[next]?.from === comment.from) result.push(found[next++]!);
    if (comment.from < (result.at(-1)?.to ?? 0) || comment.block || !startsLine(text, comment.from)) continue;
    const body = text.slice(comment.body.from, comment.body.to);
    if (OPENS.test(body)) open.push(comment);
    const header = CLOSES.test(body) ? open.pop() : undefined;
    const outline = header && outlineOf(source, gap, header, comment);
    if (!outline) continue;
    while (result.length > 0 && result.at(-1)!.from > outline.from) result.pop();
    wholes ??= new Map(doubtful().map((entry) => [entry.from, entry]));
    const whole = wholes.get(outline.from);
    result.push(whole?.to === outline.to ? whole : outline);
  }
  return result;
}
