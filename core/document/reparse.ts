// Parses a whole text, or only the part that a change touched.
import type { Syntax } from '../syntax/index.js';
import { type Damage, looksBinary } from '../text/index.js';
import {
  checkAliases,
  detached,
  enforce,
  isCollection,
  LimitError,
  type Node,
  Place,
  spliceTree,
  unreadable,
} from '../tree/index.js';

/** The tree of a whole text. A binary text, or one past a limit, gives an unread root with that one problem. */
export function parseAll(syntax: Syntax, text: string): Node {
  const refused = (code: string, message: string, at = 0): Node =>
    unreadable(text, [{ severity: 'error', code, message, from: at, to: at }]);
  if (looksBinary(text)) return refused('binary', 'This is a binary file, not text.');
  try {
    enforce('size', text.length);
    return checkAliases(syntax.parse(text));
  } catch (error) {
    if (error instanceof LimitError) return refused(error.code, error.message, error.at);
    throw error;
  }
}

/** The tree of the new text, from the narrowest collection that can be parsed again alone; undefined if none can. */
export function parseAgain(syntax: Syntax, top: Place, text: string, damage: Damage): Node | undefined {
  if (looksBinary(text)) return undefined;
  try {
    enforce('size', text.length);
    for (let place: Place | undefined = top.enclosing(damage); place; place = place.parent) {
      const splice = isCollection(place.node) ? syntax.reparse?.(text, place, damage) : undefined;
      if (!splice) continue;
      const root = spliceTree(splice.within ?? place, { ...splice, nodes: splice.nodes.map(detached) }, damage);
      enforce('entries', root.size - 1);
      return checkAliases(root);
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return undefined;
}

/** Whether the damage changed the text of one scalar's value and nothing else. */
export function onlyValueChanged(top: Place, root: Node, damage: Damage): boolean {
  const old = top.enclosing(damage);
  const { from, to } = old.valueSpan;
  if (old.node.kind !== 'scalar' || damage.from < from || damage.to > to) return false;
  if (root.size !== top.node.size || root.errors !== top.node.errors) return false;
  const now = new Place(root).enclosing({ from, to: to + damage.growth });
  return (
    now.node.kind === 'scalar' &&
    now.node.key === old.node.key &&
    now.from === old.from &&
    now.valueSpan.to === to + damage.growth
  );
}
