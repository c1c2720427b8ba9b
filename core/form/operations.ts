// What can be done to a row, as edits.
import { type ConfigFile, winnerAmong } from '../document/index.js';
import { type Edit, isMap, isScalar, type Path, type Slot, type Value } from '../tree/index.js';
import { readNumber } from './typing.js';

/** Edits to make as one step, and the path at which the result is found. */
export interface Operation {
  readonly edits: readonly Edit[];
  readonly path: Path;
}

const indexOf = (slot: Slot): number =>
  typeof slot.step === 'number' ? slot.step : slot.parent!.children().findIndex(({ step }) => step === slot.step);

/** Undefined if there is no such position. */
export function moveBy(slot: Slot, distance: number): Operation | undefined {
  if (!slot.parent) return undefined;
  const to = indexOf(slot) + distance;
  if (!slot.parent.children()[to]) return undefined;
  return {
    edits: [{ op: 'move', path: slot.path, to }],
    path: typeof slot.step === 'number' ? [...slot.parent.path, to] : slot.path,
  };
}

export const moveOnto = (slot: Slot, target: Slot): Operation | undefined =>
  moveBy(slot, indexOf(target) - indexOf(slot));

/** A copy right below: a twin where the program adds repeats up, else under a new name. */
export function duplicate({ origin }: ConfigFile, slot: Slot): Operation {
  const [parent, value] = [slot.parent!, slot.toValue()];
  const twins = slot.repeatable && winnerAmong(origin, slot.place.node, parent.place.node) === undefined;
  if (typeof slot.step === 'number' || twins) {
    const path = twins ? [...slot.path, 1] : [...parent.path, Number(slot.step) + 1];
    return { edits: [{ op: 'insert', path, value }], path };
  }
  let copy = 2;
  while (parent.get(`${slot.step}${copy}`)) copy++;
  const path = [...parent.path, `${slot.step}${copy}`];
  const below: Edit[] = slot.inherited || slot.kind === 'map' ? [] : [{ op: 'move', path, to: indexOf(slot) + 1 }];
  return { edits: [{ op: 'set', path, value }, ...below], path };
}

export function renameEntry(slot: Slot, key: string): Operation {
  const entry = slot.parent!.repeated ? slot.parent! : slot;
  return { edits: [{ op: 'rename', path: entry.path, key }], path: [...entry.parent!.path, key] };
}

export const TYPES = ['text', 'number', 'boolean', 'null', 'list', 'map'] as const;
export type TypeName = (typeof TYPES)[number];

export function typeNameOf(value: Value): TypeName {
  if (!isScalar(value)) return isMap(value) ? 'map' : 'list';
  return value === null
    ? 'null'
    : typeof value === 'string'
      ? 'text'
      : typeof value === 'boolean'
        ? 'boolean'
        : 'number';
}

/** The nearest value of another type. A scalar becomes the first item of a list. */
export function asType(value: Value, type: TypeName): Value {
  if (typeNameOf(value) === type) return value;
  const inner = isScalar(value) ? [value] : Object.values(value);
  const text = inner.every(isScalar) ? inner.map((item) => String(item ?? '')).join(', ') : '';
  if (type === 'list') return inner.filter((item) => item !== null && item !== '');
  if (type === 'map') return {};
  if (type === 'number') return readNumber(text.trim()) ?? Number(text === 'true');
  if (type === 'boolean') return /^(true|yes|on|1)$/i.test(text);
  return type === 'null' ? null : text;
}

/** Where a value comes from, if it is not written at its own key. */
export function originOf(slot: Slot): string | undefined {
  if (slot.alias !== undefined && !slot.inherited) return `Same as &${slot.alias}`;
  if (!slot.inherited) return undefined;
  const lender = slot.place.parent!;
  const { anchor } = lender.node.traits;
  return anchor === undefined ? 'Inherited through <<' : `Inherited from &${anchor}`;
}
