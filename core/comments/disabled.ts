import { type Commented, gapsOf, type Source } from '../syntax/index.js';
import type { Span } from '../text/index.js';
import {
  type DataEdit,
  hasUnread,
  isMap,
  type Node,
  type Path,
  Place,
  type Slot,
  Tree,
  type Value,
  type ValueMap,
} from '../tree/index.js';
import { withoutExamples } from './examples.js';
import { placeholderIn } from './placeholder.js';

/** An entry that is commented out. `enable` takes its `path` and `nth`. */
export interface Disabled extends Span {
  /** For a list item, the path ends in the index that it would get. */
  readonly path: Path;
  readonly nth: number;
  readonly value: Value;
  /** The value, where it only shows that one is wanted, such as `<bytes>`. */
  readonly placeholder: string | undefined;
  readonly keySpan: Span;
  readonly valueSpan: Span;
  /** What enabling it does to the data; undefined where a live entry of the same name is in the way. */
  readonly effect: DataEdit | undefined;
  readonly commented: Commented;
}

/** The commented-out entries in text order. With `lenient`, also comments that parse as entries but look like prose. */
export function findDisabled(source: Source, lenient = false): Disabled[] {
  const { disabler } = source.syntax;
  const found: Disabled[] = [];
  const counts = new Map<string, number>();
  const owners = new Map<string, Slot>();
  if (!disabler) return found;
  gapsOf(source, (gap) => {
    const inGap = disabler.find(source, gap, lenient);
    for (const commented of lenient ? inGap : withoutExamples(source, gap, inGap)) {
      const id = `${commented.owner.from} ${commented.owner.depth}`;
      if (!owners.has(id)) owners.set(id, source.tree.slotOf(commented.owner));
      const entry = describe(source, commented, owners.get(id)!);
      const name = JSON.stringify(
        entry.path.map((step) => (typeof step === 'string' ? (source.syntax.fold?.(step) ?? step) : step)),
      );
      const nth = counts.get(name) ?? 0;
      counts.set(name, nth + 1);
      found.push({ ...entry, nth });
    }
  });
  return found;
}

/** How many of a list's items stand before `at`. */
function itemsBefore(list: Slot | undefined, at: number): number {
  if (!list) return 0;
  const direct = !list.repeated && list.kind === 'list' && list.places.length === 1 && !hasUnread(list.place);
  return direct
    ? (list.place.childBefore(at)?.index ?? -1) + 1
    : list.items().filter(({ place }) => place.from < at).length;
}

/** What enabling an entry does to the data. `twin` is the live entry of the same name. */
export function effectOf(
  node: Node,
  twin: Slot | undefined,
  entry: Pick<Disabled, 'path' | 'value' | 'from'>,
): DataEdit | undefined {
  const { path, value, from } = entry;
  if (!twin || twin.inherited) return { op: node.key === undefined ? 'insert' : 'set', path, value };
  const { repeats } = twin.tree.naming;
  const joining = (item: Value): DataEdit => ({
    op: 'insert',
    path: [...twin.path, itemsBefore(twin, from)],
    value: item,
  });
  if (repeats === 'list' || twin.repeated) return joining(value);
  if (repeats !== 'parts' || node.kind !== twin.kind) return undefined;
  if (Array.isArray(value)) return twin.place.node.traits.open && value.length > 0 ? joining(value[0]!) : undefined;
  // A table that is only named in the headers of others may still get its own.
  const implied = isMap(value) && node.traits.open && twin.places.every((place) => place.node.traits.implicit);
  return implied ? { op: 'set', path, value: { ...(twin.toValue() as ValueMap), ...value } } : undefined;
}

function describe({ tree, syntax }: Source, commented: Commented, owner: Slot): Omit<Disabled, 'nth'> {
  const { from, to, offset } = commented;
  let place = new Place(commented.node);
  const keys: string[] = [];
  for (; place.node.traits.implicit; place = place.child(0)!) keys.push(place.node.key!);
  const { key } = place.node;
  const value = new Tree(place.node, syntax, { tree, at: from }).root.toValue();
  const path = [...owner.path, ...keys, key ?? itemsBefore(owner, from)];
  const effect = effectOf(place.node, key === undefined ? undefined : tree.find(path), { path, value, from });
  const inFile = (span: Span): Span => ({ from: offset(span.from), to: Math.min(to, offset(span.to)) });
  return {
    from,
    to,
    path,
    value,
    placeholder: placeholderIn(value),
    keySpan: inFile(place.keySpan),
    valueSpan: inFile(place.valueSpan),
    effect,
    commented,
  };
}
