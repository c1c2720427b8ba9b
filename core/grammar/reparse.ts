import { FAILED, repeatOf, TreeBuilder } from '../lens/index.js';
import { type Damage, isBreak, skipBlanks } from '../text/index.js';
import { childBefore, equal, type Node, type Place, type Splice } from '../tree/index.js';

/** Past this many unread lines before the damage, a full parse is about as cheap as checking each. */
const MOST_RECHECKS = 200;

function builderIn(text: string, parent: Place): TreeBuilder {
  const builder = new TreeBuilder(text, true);
  builder.label = parent.node.key ?? '';
  builder.entryStart = parent.from;
  builder.depth = parent.depth + 1;
  return builder;
}

/** Parses items again from just before the damage, until one starts where an old one did. */
export function reparseLines(text: string, parent: Place, damage: Damage): Splice | undefined {
  const { node, valueSpan } = parent;
  const repeat = repeatOf(node);
  if (!repeat?.lines || repeat.separator || damage.to > valueSpan.to) return undefined;
  // A header may have ended with the text, or with the CR of what is now a CRLF.
  if (damage.from < valueSpan.from + (parent.parent ? 1 : 0)) return undefined;
  // A header whose line goes on takes the blanks after it, once only a line end or a comment follows them.
  if (parent.parent && !isBreak(text[valueSpan.from - 1]) && damage.from <= skipBlanks(text, valueSpan.from))
    return undefined;

  // The entry before may take in the damaged line as a continuation, and so may any entry before unread lines.
  let index = childBefore(node, damage.from - parent.from - 1) - 1;
  while (index > 0 && node.children[index]!.kind === 'unread') index--;
  const start = parent.child(index)?.from ?? valueSpan.from;
  index = Math.max(index, 0);
  if (isMarked(parent, damage) || !stillUnread(text, parent, start)) return undefined;

  const builder = builderIn(text, parent);
  let [at, resume] = [start, index];
  for (let end = start; end !== FAILED; end = builder.nextItem(repeat, at)) {
    at = end;
    const old = at - damage.growth - parent.from;
    while (node.starts[resume]! < old) resume++;
    if (node.starts[resume] === old && parent.from + old > damage.to) break;
    if (at - damage.growth > valueSpan.to) return undefined;
  }
  const oldEnd = at - damage.growth;
  const inStep = oldEnd === valueSpan.to || (oldEnd > damage.to && parent.from + node.starts[resume]! === oldEnd);
  const remarked = node.findings.some(({ from }) => parent.from + from >= start && parent.from + from < oldEnd);
  if (!inStep || remarked || builder.out.some(({ kind }) => kind !== 'node')) return undefined;
  // Where the old collection stopped, the new one must stop too.
  if (oldEnd === valueSpan.to && builderIn(text, parent).nextItem(repeat, at) !== FAILED) return undefined;

  return {
    index,
    removed: childBefore(node, oldEnd - parent.from - 1) + 1 - index,
    nodes: builder.out.map(({ held }) => held as Node),
    starts: builder.out.map(({ from }) => from),
  };
}

/** Whether the damage lies in what a finding marks, such as the first line of a block that is never closed. */
function isMarked(place: Place | undefined, damage: Damage): boolean {
  if (!place) return false;
  const { findings } = place.node;
  const touched = findings.some(({ from, to }) => place.from + from <= damage.to && damage.from <= place.from + to);
  return touched || isMarked(place.parent, damage);
}

/** An unread line may have been waiting for text far below, such as a closing quote. */
function stillUnread(text: string, within: Place, before: number): boolean {
  let top = within;
  while (top.parent) top = top.parent;
  let budget = MOST_RECHECKS;
  const check = (parent: Place): boolean =>
    parent.node.children.every((node, i) => {
      const from = parent.from + parent.node.starts[i]!;
      if (node.errors === 0 || from >= before) return true;
      if (node.kind !== 'unread') return check(parent.child(i)!);
      const builder = builderIn(text, parent);
      return (
        budget-- > 0 &&
        builder.nextItem(repeatOf(parent.node)!, from) === from + node.length &&
        equal(builder.out[0]?.held, node)
      );
    });
  return top.node.errors === 0 || check(top);
}
