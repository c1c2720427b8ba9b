// Alignment, the first step of putting a collection: which old item lends each new one its text, and in which order
// they are written.
import { alignItems, equal, isMap, type Path } from '../tree/index.js';
import type { RepeatPart } from './lens.js';

export interface LabelledValue {
  readonly label: string | undefined;
  readonly value: unknown;
}

/** An item of a value, with the steps that lead to it there. */
interface Wanted extends LabelledValue {
  readonly steps: Path;
}

interface AlignedItem extends Wanted {
  /** The index of the old item whose text this one keeps, or -1. */
  readonly origin: number;
}

/** The items that a value asks for, or undefined if it is not of the collection's kind. */
export function itemsOfValue({ collect }: RepeatPart, value: unknown): Wanted[] | undefined {
  if (collect === 'list')
    return Array.isArray(value)
      ? value.map((item: unknown, i) => ({ label: undefined, value: item, steps: [i] }))
      : undefined;
  if (!isMap(value)) return undefined;
  return Object.entries(value as Record<string, unknown>).flatMap(([label, held]) => {
    const values: unknown[] = collect === 'multimap' && Array.isArray(held) ? held : held === undefined ? [] : [held];
    return values.map((each, i) => ({ label, value: each, steps: values === held ? [label, i] : [label] }));
  });
}

export function alignCollection(
  part: RepeatPart,
  before: readonly LabelledValue[],
  after: readonly Wanted[],
): AlignedItem[] {
  if (part.align !== 'source' && !keepsOrder(before))
    return alignCollection({ ...part, align: 'source' }, before, after);
  const origins = originsOf(part, before, after);
  const arranged = after.map((item, i) => ({ ...item, origin: origins[i]! }));
  if (part.align !== 'source') return arranged;
  if (part.collect === 'list') return [...inSourceOrder(arranged), ...arranged.filter(({ origin }) => origin < 0)];
  return placeEntries(arranged);
}

/**
 * Whether an object would keep these labels in order. It does not for integer keys such as `2` and `1`, which it sorts.
 */
function keepsOrder(items: readonly LabelledValue[]): boolean {
  const labels = items.map(({ label }) => label ?? '').filter((label, i, all) => label !== all[i - 1]);
  return equal(labels, Object.keys(Object.fromEntries(labels.map((label) => [label, true]))));
}

const inSourceOrder = (items: readonly AlignedItem[]): AlignedItem[] =>
  items.filter(({ origin }) => origin >= 0).sort((a, b) => a.origin - b.origin);

function originsOf(
  { align, collect }: RepeatPart,
  before: readonly LabelledValue[],
  after: readonly LabelledValue[],
): number[] {
  if (align === 'position') return after.map((_, i) => (i < before.length ? i : -1));
  const labelOf = ({ label, value }: LabelledValue): string | undefined =>
    typeof align === 'function' ? align(value as never) : label;
  const [olds, nows] = [indexesBy(before, labelOf), indexesBy(after, labelOf)];
  const origins = after.map(() => -1);
  for (const [label, now] of nows) {
    const old = olds.get(label) ?? [];
    const found = alignItems(
      old.map((i) => before[i]!.value),
      now.map((i) => after[i]!.value),
    );
    // Twins of one label are a list, whose order is part of the value even where the map's is not.
    const ordered = collect === 'multimap' ? found.filter((i) => i >= 0).sort((a, b) => b - a) : undefined;
    found.forEach((i, n) => (origins[now[n]!] = i < 0 ? -1 : old[ordered ? ordered.pop()! : i]!));
  }
  return origins;
}

function indexesBy(
  items: readonly LabelledValue[],
  labelOf: (item: LabelledValue) => string | undefined,
): Map<string | undefined, number[]> {
  const groups = new Map<string | undefined, number[]>();
  items.forEach((item, i) => groups.get(labelOf(item))?.push(i) ?? groups.set(labelOf(item), [i]));
  return groups;
}

/**
 * Orders a map's entries. A new one goes beside its twins, or else before the sections, since it would be read as part
 * of one if it followed them.
 */
function placeEntries(items: readonly AlignedItem[]): AlignedItem[] {
  const kept = inSourceOrder(items);
  const lastPlain = kept.findLast(({ value }) => !isMap(value))?.origin ?? -1;
  const ranks = new Map<AlignedItem, number>();
  items.forEach((item, i) => {
    const twin = items[i - 1]?.label === item.label ? ranks.get(items[i - 1]!) : undefined;
    let next = i;
    while (twin === undefined && items[next]?.label === item.label && items[next]!.origin < 0) next++;
    const later = items[next]?.label === item.label ? items[next]!.origin - 0.25 : undefined;
    const free = isMap(item.value) ? Number.MAX_SAFE_INTEGER : lastPlain + 0.5;
    ranks.set(item, item.origin >= 0 ? item.origin : (twin ?? later ?? free));
  });
  return items.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!);
}
