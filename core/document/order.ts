// Where a new entry must stand to take effect, by the data of the program or the format.
import type { OrderRule } from '../syntax/index.js';
import { isScalar, type Node, type Path, type Place, type Value } from '../tree/index.js';
import type { Origin } from './origin.js';
import type { SourceFile } from './source-file.js';

const lineOf = (key: string | undefined, words: readonly Value[]): string =>
  (key === undefined ? '' : `${key} `) + words.filter(isScalar).join(' ');

const lineOfValue = (key: string | undefined, value: Value): string =>
  lineOf(key, key === undefined && !isScalar(value) ? Object.values(value) : [value]);

const lineOfNode = ({ key, kind, value, children }: Node): string =>
  lineOf(key, key === undefined && kind !== 'scalar' ? children.map((child) => child.value) : [value]);

const rulesOf = ({ program, syntax }: Origin): readonly OrderRule[] => program?.order ?? syntax.order ?? [];

const isAbove = ({ above }: OrderRule, sibling: string, added: string): boolean =>
  above instanceof RegExp ? above.test(sibling) : above(sibling, added);

/** The entry of `parent` that a new one must stand above, if any. `key` is undefined for a list item. */
export function placeAbove(origin: Origin, parent: Place, key: string | undefined, value: Value): Place | undefined {
  const added = lineOfValue(key, key !== undefined && Array.isArray(value) ? (value[0] ?? null) : value);
  const rules = rulesOf(origin).filter(({ adding }) => adding.test(added));
  const indexes = rules.map((rule) => {
    const blocks = (node: Node): boolean => node.kind !== 'unread' && isAbove(rule, lineOfNode(node), added);
    return rule.last ? parent.node.children.findLastIndex(blocks) : parent.node.children.findIndex(blocks);
  });
  return parent.child(Math.min(...indexes.filter((index) => index >= 0)));
}

/** Whether it makes a difference to the program which of two siblings stands first. */
export function orderMatters(origin: Origin, a: Node, b: Node): boolean {
  const goesAbove = (added: string, sibling: string): boolean =>
    rulesOf(origin).some((rule) => rule.adding.test(added) && isAbove(rule, sibling, added));
  return goesAbove(lineOfNode(a), lineOfNode(b)) || goesAbove(lineOfNode(b), lineOfNode(a));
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
