// Turns an edit into calls to the format's writer. Its path is resolved and checked first.
import {
  changesVariant,
  type DataEdit,
  type Edit,
  editsBetween,
  isMap,
  nest,
  type Path,
  refuse,
  showPath,
  type Slot,
  type SmallEdit,
  type Value,
} from '../tree/index.js';
import { planEnable } from './enable.js';
import { placeAbove } from './order.js';
import type { SourceFile } from './source-file.js';
import { checkedValue, equivalent } from './values.js';
import type { Write } from './write.js';

/** The value that a path is to hold. */
export interface Goal {
  readonly path: Path;
  readonly value: Value;
}

/** Smaller edits to make in place of the one that was asked for, and where they lead. */
export interface Diff {
  readonly edits: readonly SmallEdit[];
  readonly goal?: Goal;
}

type Plan = Write | Diff;

const NOTHING: Plan = { edits: [] };

export function plan(source: SourceFile, edit: Edit): Plan {
  const { path } = edit;
  if (
    !Array.isArray(path) ||
    !path.every((step) => typeof step === 'string' || (Number.isInteger(step) && step >= 0))
  ) {
    refuse('bad-path', 'A path is a list of keys and of whole, non-negative indexes.');
  }
  if (source.tree.top.node.kind === 'unread')
    refuse(
      'unreadable',
      `The file ${source.origin.format === 'text' ? 'has no known format' : 'cannot be read'}, so it can only be edited as text.`,
    );
  switch (edit.op) {
    case 'set':
      return planSet(source, path, edit.value);
    case 'insert':
      return planInsert(source, path, edit.value);
    case 'enable':
      return planEnable(source, path, edit.nth ?? 0);
    case 'remove':
    case 'rename':
    case 'move':
    case 'disable':
      return planOnEntry(source, edit);
    default:
      return refuse('bad-edit', `"${String((edit as Edit).op)}" is no kind of edit.`);
  }
}

/** Editing through an alias or a merge key overrides in that one place: it is detached, and then edited as usual. */
function detach(source: SourceFile, lender: Slot, edit: Edit, keepsKeys: boolean): Plan {
  if (lender.sources[0]!.node.kind === 'alias') {
    refuse('bad-path', `*${lender.alias} leads to no value, so there is nothing in it to change. Mend it as text.`);
  }
  const changes = source.syntax.writer.detach!(source, lender, keepsKeys);
  return { changes, effect: { op: 'set', path: lender.path, value: lender.toValue() }, next: edit };
}

function planSet(source: SourceFile, path: Path, input: unknown): Plan {
  const { syntax } = source;
  const [slot, missing] = source.tree.descend(path);
  const isText = slot.kind === 'scalar' && missing.length === 1 && missing[0] === syntax.textKey;
  const [step, ...below] = isText ? [] : missing;
  const old = step === undefined || slot.kind === 'scalar' ? slot.toValue() : undefined;
  const value = checkedValue(input, syntax, step === undefined ? old : undefined);
  const retyped =
    syntax.ownLists === true && !slot.repeated && slot.kind !== 'map' && Array.isArray(old) !== Array.isArray(value);
  if (step === undefined && !retyped && equivalent(old!, value, syntax)) return NOTHING;
  if (typeof step === 'number') return planInsert(source, [...slot.path, step], nestChecked(below, value));

  const effect: DataEdit = {
    op: 'set',
    path: step === undefined ? slot.path : [...slot.path, step],
    value: nestChecked(below, value),
  };
  const takesKeys = slot.kind === 'map' || (syntax.oneCollection && slot.kind === 'list' && !slot.get(0));
  if (step !== undefined && !takesKeys && old !== null && !(syntax.textKey && slot.kind === 'scalar')) {
    refuse(
      'bad-path',
      `${showPath(slot.path)} is ${slot.kind === 'list' ? 'a list, so it needs an index' : 'a single value, so it has no keys'}.`,
    );
  }
  const piecewise = step === undefined && !retyped && isPiecewise(slot, old!, value);
  const { lender } = slot;
  const whole = lender === slot && step === undefined;
  if (lender && (!whole || piecewise || slot.inherited)) {
    const losesKeys = whole && isMap(old) && isMap(value) && Object.keys(old).some((key) => !Object.hasOwn(value, key));
    return detach(source, lender, effect, !losesKeys);
  }
  if (piecewise) return { edits: editsBetween(old!, value, syntax, slot.path), goal: { path: slot.path, value } };
  if (step === undefined) return { changes: syntax.writer.replace(source, slot, value), effect };
  if (old === null) return planSet(source, slot.path, nest([step], effect.value));
  const above = placeAbove(source.origin, slot.place, step, effect.value);
  return { changes: syntax.writer.add(source, slot, step, effect.value, above), effect };
}

/** Whether the new value is reached by editing the entries of the old one. */
function isPiecewise(slot: Slot, old: Value, value: Value): boolean {
  if (slot.repeated) return !slot.tree.naming.twins || Array.isArray(value);
  if (Array.isArray(value)) return slot.kind === 'list' || slot.repeatable;
  return isMap(value) && isMap(old) && !changesVariant(old, value, slot.tree.naming, slot.path);
}

function nestChecked(path: Path, value: Value): Value {
  if (path.some((step) => typeof step === 'number' && step > 0))
    refuse('bad-path', 'A list that does not exist yet can only be started at index 0.');
  return nest(path, value);
}

function planInsert(source: SourceFile, path: Path, input: unknown): Plan {
  const index = path.at(-1);
  if (typeof index !== 'number') refuse('bad-path', 'The path of an insert must end in an index.');
  const value = checkedValue(input, source.syntax);
  const [list, missing] = source.tree.descend(path.slice(0, -1));
  const isList = list.kind === 'list' || list.repeatable;
  if (missing.length > 0 || (!isList && list.kind === 'scalar' && list.toValue() === null)) {
    return planSet(source, path.slice(0, -1), nestChecked([index], value));
  }
  if (!isList) refuse('bad-path', `${showPath(list.path)} is not a list.`);
  if (index > 0 && !list.get(index - 1))
    refuse('bad-path', `${showPath(list.path)} has only ${list.items().length} items.`);
  const effect: DataEdit = { op: 'insert', path: [...list.path, index], value };
  const { lender } = list;
  return lender
    ? detach(source, lender, effect, true)
    : { changes: source.syntax.writer.insert(source, list, index, value), effect };
}

function planOnEntry(source: SourceFile, edit: Extract<Edit, { op: 'remove' | 'rename' | 'move' | 'disable' }>): Plan {
  const { writer, disabler } = source.syntax;
  const slot = source.tree.find(edit.path) ?? refuse('not-found', `There is no ${showPath(edit.path)} in this file.`);
  const parent = slot.parent ?? refuse('bad-path', 'That cannot be done to the whole file.');
  const { path } = slot;
  const effect: DataEdit = edit.op === 'disable' ? { op: 'remove', path } : { ...edit, path };

  let target: Slot | undefined;
  if (edit.op === 'rename') {
    if (typeof slot.step !== 'string' || typeof edit.key !== 'string')
      refuse('bad-path', 'Only a key can be renamed, and only to text.');
    if (edit.key === slot.step) return NOTHING;
    const twin = parent.get(edit.key);
    if (twin && twin.step !== slot.step) refuse('exists', `There is already a "${twin.step}" here.`);
  } else if (edit.op === 'move') {
    const onlyItem = typeof edit.path.at(-1) === 'number' && typeof slot.step === 'string';
    target =
      (onlyItem ? [slot] : parent.children())[edit.to] ??
      refuse('bad-path', `There is no position ${edit.to} in ${showPath(parent.path)}.`);
    if (target.step === slot.step) return NOTHING;
  }

  const { lender } = parent;
  if (lender) return detach(source, lender, edit, lender !== parent);
  if (slot.inherited || target?.inherited) {
    refuse(
      'inherited',
      `${showPath(path)} is written elsewhere and only referred to here. Change it there, or give it a value of its own.`,
    );
  }
  if (edit.op === 'remove') return { changes: writer.remove(source, slot), effect };
  if (edit.op === 'rename') return { changes: writer.rename(source, slot, edit.key), effect };
  if (edit.op === 'move') return { changes: writer.move(source, slot, target!), effect };
  return { changes: (disabler ?? refuse('no-comments', 'This format has no comments.')).disable(source, slot), effect };
}
