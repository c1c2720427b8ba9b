// Checks a write against the parsed result: the edited path must hold what was asked, and every other value must be as
// it was. This is what lets a format's writer be simple, since its mistakes become refusals.
import {
  type DataEdit,
  EditError,
  isMap,
  type LimitError,
  showPath,
  type Slot,
  type Step,
  type Value,
  type ValueMap,
} from '../tree/index.js';
import { sameItems, sameMembers, sameSlot, sameSlots } from './compare.js';
import { findingsOf } from './findings.js';
import type { SourceFile } from './source-file.js';
import { equivalent } from './values.js';

type Maybe = Slot | undefined;

/** Refuses a next version that has errors which the one before did not have. */
export function verifyNoNewErrors(before: SourceFile, after: SourceFile): void {
  const [old, now] = [before.tree.top.node, after.tree.top.node];
  if (now.errors <= old.errors && now.kind !== 'unread') return;
  const errors = (source: SourceFile) => findingsOf(source).filter(({ severity }) => severity === 'error');
  const known = new Set(errors(before).map(({ message }) => message));
  const fresh = errors(after).find(({ message }) => !known.has(message)) ?? errors(after).at(-1)!;
  if (fresh.code.startsWith('limit-')) throw new EditError(fresh.code as LimitError['code'], fresh.message);
  throw new EditError(
    'not-read-back',
    `That would leave the file with an error, so nothing was changed. ${fresh.message}`,
  );
}

/**
 * Throws unless `after` is `before` with exactly this edit. The edit is in the form that planning gives it.
 * `mayEmpty` lets a collection that loses its last entry read as null or vanish, as it does when that is commented out.
 */
export function verifyEdit(before: SourceFile, after: SourceFile, edit: DataEdit, mayEmpty = false): void {
  verifyNoNewErrors(before, after);
  const { syntax } = before;
  const { textKey } = syntax;
  // In code, a map that only its members name goes with the last of them.
  mayEmpty ||= syntax.twins === true;
  const reads = (slot: Maybe, value: Value): boolean =>
    equivalent(slot ? { held: slot.toValue() } : {}, { held: value }, syntax) ||
    (!slot && value === '' && edit.path.at(-1) === textKey);
  const emptied = (slot: Maybe): boolean => (slot ? slot.kind === 'scalar' && slot.toValue() === null : true);

  /** A map's members as plain data. XML's strings are maps too, with nothing but their text. */
  function members(slot: Maybe): ValueMap | undefined {
    const value = slot?.toValue();
    if (isMap(value)) return value;
    if (syntax.oneCollection && Array.isArray(value) && value.length === 0) return {};
    if (textKey && typeof value === 'string') return { [textKey]: value };
    return emptied(slot) && (mayEmpty || slot?.tree !== after.tree) && (slot !== undefined || mayEmpty)
      ? {}
      : undefined;
  }

  function othersSame(old: Maybe, now: Maybe, except: readonly string[]): boolean {
    if (old?.kind === 'map' && now?.kind === 'map') return sameMembers(old, now, except);
    const [left, right] = [old ? members(old) : {}, members(now)].map(
      (map) => map && Object.fromEntries(Object.entries(map).filter(([key]) => !except.includes(key))),
    );
    return left !== undefined && right !== undefined && equivalent(left, right, syntax);
  }

  function listHolds(old: Maybe, now: Maybe, index: number): boolean {
    // The one document or twin that is left is no longer a list.
    const dissolves = old?.place.node.traits.documents || (syntax.twins && old?.repeated);
    const lastButOne = edit.op === 'remove' && old && dissolves && old.items().length === 2;
    if (lastButOne) return sameSlot(old.get(1 - index), now);
    if (
      now
        ? now.kind !== 'list' && !now.repeatable && !(mayEmpty && emptied(now))
        : syntax.repeats !== 'list' && !mayEmpty
    )
      return false;
    const [left, right] = [old?.items() ?? [], now?.items() ?? []];
    if (edit.op === 'insert') return reads(right.splice(index, 1)[0], edit.value) && sameSlots(left, right);
    const taken = left.splice(index, 1);
    if (edit.op === 'move') left.splice(edit.to, 0, ...taken);
    return sameSlots(left, right);
  }

  function mapHolds(old: Maybe, now: Maybe, key: string): boolean {
    const gone = (): boolean => now?.get(key)?.inherited ?? true;
    if (edit.op === 'remove') return gone() && othersSame(old, now, [key]);
    if (edit.op === 'move') return sameSlot(old, now) && now?.children()[edit.to]?.step === key;
    if (edit.op !== 'rename') return false;
    const renamed = now?.get(edit.key);
    const respelled = syntax.fold !== undefined && syntax.fold(key) === syntax.fold(edit.key);
    return (
      renamed?.step === edit.key &&
      sameSlot(old?.get(key), renamed) &&
      (respelled || gone()) &&
      othersSame(old, now, [key, edit.key])
    );
  }

  function holds(old: Maybe, now: Maybe, [step, ...rest]: readonly Step[]): boolean {
    if (step === undefined) return edit.op === 'set' && reads(now, edit.value);
    if (rest.length === 0 && edit.op !== 'set')
      return typeof step === 'number' ? listHolds(old, now, step) : mapHolds(old, now, step);
    const siblings =
      typeof step === 'string'
        ? othersSame(old, now, [step])
        : old?.kind === 'list' && now?.kind === 'list' && sameItems(old, now, step);
    const child = step === textKey && now?.kind === 'scalar' ? now : now?.get(step);
    return siblings && holds(old?.get(step), child, rest);
  }

  if (!holds(before.tree.root, after.tree.root, edit.path)) {
    throw new EditError(
      'not-read-back',
      `This format cannot express that change to ${showPath(edit.path)}: written there, it would read back as something else. Nothing was changed.`,
    );
  }
}
