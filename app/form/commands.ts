// What the user can do to a row, from its menu and by keyboard.
import type { KeyboardEvent } from 'react';
import { applyEdits } from '../../core/document/index.js';
import {
  asType,
  duplicate,
  enableEntry,
  moveBy,
  moveOnto,
  offerFor,
  type Operation,
  restore,
  type Row,
  typeNameOf,
  TYPES,
} from '../../core/form/index.js';
import { type Edit, samePath, type Slot } from '../../core/tree/index.js';
import { attempt, report, revise } from '../state/edits.js';
import type { FileEditor } from '../state/file-editor.js';
import { selectPath, selectRow } from '../state/selection.js';
import { showDialog } from '../state/shell.js';
import { toggledIn } from '../state/tab.js';
import type { MenuItem } from '../ui/menu.js';
import { startAdding } from './adding/state.js';
import { changeKind } from './change-kind.js';

const slotOf = (editor: FileEditor, row: Row): Slot | undefined =>
  row.slot ? editor.currentFile().tree.find(row.path) : undefined;

export function perform(editor: FileEditor, operation: Operation | undefined): void {
  if (operation) report(attempt(editor, operation));
}

export function dropOnto(editor: FileEditor, target: Row): void {
  const { dragged } = editor.tab;
  const [from, to] = [dragged && slotOf(editor, dragged), slotOf(editor, target)];
  if (from && to) perform(editor, moveOnto(from, to));
}

/** For edits after which the row is gone or is another kind of row. The focus goes to what is in its place. */
function replaceRow(editor: FileEditor, row: Row, edit: Edit): void {
  function focusNext(): void {
    const { rows } = editor.tab.form;
    const next = rows[Math.min(row.index, rows.length - 1)];
    if (next) selectRow(editor, next, 'focus');
  }
  report(revise(editor, (file) => ({ ...applyEdits(file, [edit]), path: [] }), focusNext));
}

export function enableRow(editor: FileEditor, row: Row): void {
  report(
    revise(
      editor,
      (file) => enableEntry(file, row.disabled!),
      ({ path }) => selectPath(editor, path),
    ),
  );
}

export function revert(editor: FileEditor, row: Row): void {
  const { original, review } = editor.tab;
  const changes = review.changesByRow.get(row) ?? [];
  const [{ path, old } = { path: row.path, old: undefined }] = changes;
  // A list of chips is one row, and goes back as a whole.
  const whole = (row.kind === 'chips' && !samePath(path, row.path)) || changes[0]?.removed;
  const value = whole ? original.tree.find(row.path)?.toValue() : old;
  if (value === undefined) {
    const wasDisabled = original.disabled.some(
      (entry) => samePath(entry.effect?.path ?? entry.path, path) || samePath(entry.path, path),
    );
    return replaceRow(editor, row, { op: wasDisabled ? 'disable' : 'remove', path: whole ? row.path : path });
  }
  report(revise(editor, (file) => ({ ...restore(file, original, whole ? row.path : path, value), path: row.path })));
  const again = editor.tab.form.rows.find((each) => each.id === row.id);
  if (again) selectRow(editor, again, 'focus');
}

function togglePlain(editor: FileEditor, row: Row): void {
  editor.update({ plain: toggledIn(editor.tab.plain, row.id), selection: { id: row.id, then: 'focus' } });
  if (row.kind !== 'setting') editor.catchUp(true);
}

/** A menu item's hint is also its key. */
export function commandsFor(editor: FileEditor, row: Row): MenuItem[] {
  const [file, slot] = [editor.currentFile(), slotOf(editor, row)];
  if (!slot?.parent) return [];
  const { path } = slot;
  const own = !slot.inherited;
  const plain = editor.tab.plain.has(row.id);
  const [up, down] = [moveBy(slot, -1), moveBy(slot, 1)];
  const types = file.syntax.leaves === 'typed' ? TYPES.filter((type) => type !== 'null' || !file.syntax.lacksNull) : [];
  const current = slot.kind === 'scalar' ? typeNameOf(slot.toValue()) : slot.kind;
  const isElement = file.syntax.textKey !== undefined && !/^[@#]/.test(String(slot.step));
  const holds = (slot.kind !== 'scalar' && !file.syntax.columns) || isElement;
  const offer = holds && offerFor(file, slot);
  const items: (MenuItem | false | undefined)[] = [
    offer && { label: offer.label, run: () => startAdding(editor, offer) },
    offer &&
      file.syntax.textKey !== undefined && {
        label: 'Add attribute',
        run: () => startAdding(editor, { path, label: 'Add attribute', start: '@' }),
      },
    own &&
      typeof row.steps[0] === 'string' && {
        label: 'Rename…',
        hint: 'F2',
        run: () => showDialog({ kind: 'rename', editor, path }),
      },
    { label: 'Duplicate', hint: 'Alt D', run: () => perform(editor, duplicate(file, slot)) },
    own && up && { label: 'Move up', hint: 'Alt ↑', run: () => perform(editor, up) },
    own && down && { label: 'Move down', hint: 'Alt ↓', run: () => perform(editor, down) },
    own &&
      file.syntax.disabler && {
        label: 'Disable',
        hint: 'Alt /',
        run: () => replaceRow(editor, row, { op: 'disable', path }),
      },
    own && { label: 'Remove', hint: 'Alt Del', run: () => replaceRow(editor, row, { op: 'remove', path }) },
    row.kind === 'setting' && {
      label: plain ? 'Use the fitting control' : 'Edit as plain text',
      apart: true,
      run: () => togglePlain(editor, row),
    },
    (row.kind === 'chips' || (row.kind === 'record' && !file.syntax.columns) || (row.kind === 'section' && plain)) && {
      label: plain ? 'Show on one line' : 'Show as rows',
      apart: true,
      run: () => togglePlain(editor, row),
    },
    ...types.map((type, i) => ({
      label: `Type: ${type}`,
      checked: type === current,
      apart: i === 0,
      run: () => changeKind(editor, path, asType(slot.toValue(), type)),
    })),
  ];
  return items.filter((item) => !!item);
}

const KEYS: Record<string, string> = { KeyD: 'D', ArrowUp: '↑', ArrowDown: '↓', Slash: '/', Delete: 'Del' };

/** Enter in an item of a list starts the next item. */
function startNextItem(editor: FileEditor, input: HTMLElement): void {
  const file = editor.currentFile();
  const item = file.tree.find(JSON.parse(input.closest<HTMLElement>('[data-path]')!.dataset.path!));
  if (typeof item?.step === 'number') startAdding(editor, { ...offerFor(file, item.parent!), index: item.step + 1 });
}

export function onRowKey(editor: FileEditor, row: Row, event: KeyboardEvent): void {
  const { key, target, nativeEvent } = event;
  if (key === 'Enter' && row.slot && !nativeEvent.isComposing && target instanceof HTMLInputElement) {
    event.preventDefault();
    if (target.ariaInvalid !== 'true') startNextItem(editor, target);
  }
  // AltGr types characters on many keyboards, and arrives as Ctrl and Alt together.
  const alt = event.altKey && !event.ctrlKey && !event.metaKey && KEYS[event.code];
  const hint = event.key === 'F2' ? 'F2' : alt ? `Alt ${alt}` : undefined;
  const command = hint && commandsFor(editor, row).find((item) => item.hint === hint);
  if (!command) return;
  event.preventDefault();
  command.run();
}
