// What the user can do to a row, from its menu and by keyboard.
import type { KeyboardEvent } from 'react';
import { applyEdits } from '../../core/document/index.js';
import {
  asType,
  duplicate,
  enableEntry,
  offerFor,
  moveBy,
  moveOnto,
  type Operation,
  restore,
  type Row,
  typeOf,
  TYPES,
} from '../../core/form/index.js';
import { type Edit, samePath, type Slot } from '../../core/tree/index.js';
import { catchUp, currentFile } from '../state/dispatch.js';
import { attempt, report, revise } from '../state/edits.js';
import { selectPath, selectRow } from '../state/selection.js';
import { findTab, updateTab } from '../state/store.js';
import { toggledIn } from '../state/tab.js';
import type { MenuItem } from '../ui/menu.js';
import { startAdding } from './adding/state.js';
import { changeKind } from './change-kind.js';
import { askToRename } from './rename-dialog.js';

/** The row that is being dragged to a new position. */
export const dragged: { row?: Row } = {};
export const startDragging = (row: Row | undefined): void => void (dragged.row = row);

const slotOf = (id: string, row: Row): Slot | undefined => (row.slot ? currentFile(id).tree.find(row.path) : undefined);

export function perform(id: string, operation: Operation | undefined): void {
  if (operation) report(attempt(id, operation));
}

export function dropOnto(id: string, target: Row): void {
  const [from, to] = [dragged.row && slotOf(id, dragged.row), slotOf(id, target)];
  if (from && to) perform(id, moveOnto(from, to));
}

/** For edits after which the row is gone or is another kind of row. The focus goes to what is in its place. */
function replaceRow(id: string, row: Row, edit: Edit): void {
  function focusNext(): void {
    const { rows } = findTab(id)!.form;
    const next = rows[Math.min(row.index, rows.length - 1)];
    if (next) selectRow(id, next, 'focus');
  }
  report(revise(id, (file) => ({ ...applyEdits(file, [edit]), path: [] }), focusNext));
}

export function enable(id: string, row: Row): void {
  report(
    revise(
      id,
      (file) => enableEntry(file, row.disabled!),
      ({ path }) => selectPath(id, path),
    ),
  );
}

export function revert(id: string, row: Row): void {
  const { original, review } = findTab(id)!;
  const changes = review.changesByRow.get(row) ?? [];
  const [{ path, old } = { path: row.path, old: undefined }] = changes;
  // A list of chips is one row, and goes back as a whole.
  const whole = (row.kind === 'chips' && !samePath(path, row.path)) || changes[0]?.removed;
  const value = whole ? original.tree.find(row.path)?.toValue() : old;
  if (value === undefined) {
    const wasDisabled = original.disabled.some(
      (entry) => samePath(entry.effect?.path ?? entry.path, path) || samePath(entry.path, path),
    );
    return replaceRow(id, row, { op: wasDisabled ? 'disable' : 'remove', path: whole ? row.path : path });
  }
  report(revise(id, (file) => ({ ...restore(file, original, whole ? row.path : path, value), path: row.path })));
  const again = findTab(id)!.form.rows.find((each) => each.id === row.id);
  if (again) selectRow(id, again, 'focus');
}

export function togglePlain(id: string, row: Row): void {
  updateTab(id, { plain: toggledIn(findTab(id)!.plain, row.id), selection: { id: row.id, then: 'focus' } });
  if (row.kind !== 'setting') catchUp(id, true);
}

/** A menu item's hint is also its key. */
export function commandsFor(id: string, row: Row): MenuItem[] {
  const [file, slot] = [currentFile(id), slotOf(id, row)];
  if (!slot?.parent) return [];
  const { path } = slot;
  const own = !slot.inherited;
  const plain = findTab(id)!.plain.has(row.id);
  const [up, down] = [moveBy(slot, -1), moveBy(slot, 1)];
  const types = file.syntax.leaves === 'typed' ? TYPES.filter((type) => type !== 'null' || !file.syntax.lacksNull) : [];
  const current = slot.kind === 'scalar' ? typeOf(slot.toValue()) : slot.kind;
  const isElement = file.syntax.textKey !== undefined && !/^[@#]/.test(String(slot.step));
  const holds = (slot.kind !== 'scalar' && !file.syntax.columns) || isElement;
  const offer = holds && offerFor(file, slot);
  const items: (MenuItem | false | undefined)[] = [
    offer && { label: offer.label, run: () => startAdding(id, offer) },
    offer &&
      file.syntax.textKey !== undefined && {
        label: 'Add attribute',
        run: () => startAdding(id, { path, label: 'Add attribute', start: '@' }),
      },
    own && typeof row.steps[0] === 'string' && { label: 'Rename…', hint: 'F2', run: () => askToRename(id, path) },
    { label: 'Duplicate', hint: 'Alt D', run: () => perform(id, duplicate(file, slot)) },
    own && up && { label: 'Move up', hint: 'Alt ↑', run: () => perform(id, up) },
    own && down && { label: 'Move down', hint: 'Alt ↓', run: () => perform(id, down) },
    own &&
      file.syntax.disabler && {
        label: 'Disable',
        hint: 'Alt /',
        run: () => replaceRow(id, row, { op: 'disable', path }),
      },
    own && { label: 'Remove', hint: 'Alt Del', run: () => replaceRow(id, row, { op: 'remove', path }) },
    row.kind === 'setting' && {
      label: plain ? 'Use the fitting control' : 'Edit as plain text',
      apart: true,
      run: () => togglePlain(id, row),
    },
    (row.kind === 'chips' || (row.kind === 'record' && !file.syntax.columns) || (row.kind === 'section' && plain)) && {
      label: plain ? 'Show on one line' : 'Show as rows',
      apart: true,
      run: () => togglePlain(id, row),
    },
    ...types.map((type, i) => ({
      label: `Type: ${type}`,
      checked: type === current,
      apart: i === 0,
      run: () => changeKind(id, path, asType(slot.toValue(), type)),
    })),
  ];
  return items.filter((item) => !!item);
}

const KEYS: Record<string, string> = { KeyD: 'D', ArrowUp: '↑', ArrowDown: '↓', Slash: '/', Delete: 'Del' };

/** Enter in an item of a list starts the next item. */
function startNextItem(id: string, input: HTMLElement): void {
  const file = currentFile(id);
  const item = file.tree.find(JSON.parse(input.closest<HTMLElement>('[data-path]')!.dataset.path!));
  if (typeof item?.step === 'number') startAdding(id, { ...offerFor(file, item.parent!), index: item.step + 1 });
}

export function onRowKey(id: string, row: Row, event: KeyboardEvent): void {
  const { key, target, nativeEvent } = event;
  if (key === 'Enter' && row.slot && !nativeEvent.isComposing && target instanceof HTMLInputElement) {
    event.preventDefault();
    if (target.ariaInvalid !== 'true') startNextItem(id, target);
  }
  // AltGr types characters on many keyboards, and arrives as Ctrl and Alt together.
  const alt = event.altKey && !event.ctrlKey && !event.metaKey && KEYS[event.code];
  const hint = event.key === 'F2' ? 'F2' : alt ? `Alt ${alt}` : undefined;
  const command = hint && commandsFor(id, row).find((item) => item.hint === hint);
  if (!command) return;
  event.preventDefault();
  command.run();
}
