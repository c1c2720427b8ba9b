// How a file is indented, learnt from the entries nearest to an edit.
import { skipBlanks } from '../../text/index.js';
import type { Place } from '../../tree/index.js';
import { blockLayoutOf, columnOf } from './style.js';

export interface Indentation {
  /** How much further than its key a nested map is indented, and a nested list. */
  readonly mapStep: number;
  readonly listStep: number;
  /** A dash with the blanks after it. */
  readonly dash: string;
  readonly quote: '"' | "'";
}

/** How many entries are looked at round each collection, from the edit outwards. */
const SAMPLE = 200;

function* sampleRound(place: Place): Generator<Place> {
  for (let scope: Place | undefined = place; scope; scope = scope.parent) {
    const queue: Place[] = [scope];
    for (const each of queue) {
      // A new entry is laid out like its siblings, so their parent comes last.
      if (each !== scope) yield each;
      const room = Math.min(each.node.children.length, SAMPLE / 4, SAMPLE - queue.length);
      for (let i = 0; i < room; i++) queue.push(each.child(i)!);
    }
    yield scope;
  }
}

export function indentationAround(text: string, place: Place): Indentation {
  const steps: { map?: number; list?: number } = {};
  let dash: string | undefined;
  let quote: Indentation['quote'] | undefined;
  for (const each of sampleRound(place)) {
    const layout = blockLayoutOf(each);
    const mark = each.node.kind === 'scalar' ? text[each.valueSpan.from] : undefined;
    if (layout && each.node.key !== undefined) steps[layout.kind] ??= layout.indent - columnOf(each);
    if (blockLayoutOf(each.parent)?.kind === 'list')
      dash ??= /^- +(?=[^\s#])/.exec(text.slice(each.from, skipBlanks(text, each.from + 1) + 1))?.[0];
    if (mark === '"' || mark === "'") quote ??= mark;
  }
  const mapStep = steps.map ?? (steps.list || 2);
  return { mapStep, listStep: steps.list ?? mapStep, dash: dash ?? '- ', quote: quote ?? '"' };
}
