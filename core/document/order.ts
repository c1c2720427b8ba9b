// Where a new entry must stand to take effect, by the data of the program or the format.
import { isScalar, type Node, type Path, type Place, type Value } from '../tree/index.js';
import type { Origin } from './origin.js';
import type { SourceFile } from './source-file.js';

const lineOf = (key: string | undefined, words: readonly Value[]): string =>
  (key === undefined ? '' : `${key} `) + words.filter(isScalar).join(' ');

const lineOfValue = (key: string | undefined, value: Value): string =>
  lineOf(key, key === undefined && !isScalar(value) ? Object.values(value) : [value]);

const lineOfNode = ({ key, kind, value, children }: Node): string =>
  lineOf(key, key === undefined && kind !== 'scalar' ? children.map((child) => child.value) : [value]);

/** The entry of `parent` that a new one must stand above, if any. `key` is undefined for a list item. */
export function placeAbove(origin: Origin, parent: Place, key: string | undefined, value: Value): Place | undefined {
  const added = lineOfValue(key, key !== undefined && Array.isArray(value) ? (value[0] ?? null) : value);
  const rules = (origin.program?.order ?? origin.syntax.order ?? []).filter(({ adding }) => adding.test(added));
  const indexes = rules.map(({ above, last }) => {
    const blocks = (node: Node): boolean =>
      node.kind !== 'unread' &&
      (above instanceof RegExp ? above.test(lineOfNode(node)) : above(lineOfNode(node), added));
    return last ? parent.node.children.findLastIndex(blocks) : parent.node.children.findIndex(blocks);
  });
  return parent.child(Math.min(...indexes.filter((index) => index >= 0)));
}

/** The index at which a new item of a list, or one more entry of a name, takes effect. Mostly that is the end. */
export function indexForNew({ origin, tree }: SourceFile, list: Path, value: Value): number {
  const slot = tree.find(list);
  if (!slot) return 0;
  const { place } = slot;
  const named = slot.repeated || slot.repeatable;
  const above = placeAbove(origin, named ? place.parent! : place, named ? place.node.key : undefined, value);
  return slot.items().filter((item) => !above || item.place.from < above.from).length;
}
