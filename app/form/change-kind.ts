// Gives a value another type, or another branch of its schema.
import { droppedFrom, summary } from '../../core/form/index.js';
import type { Path, Value } from '../../core/tree/index.js';
import { attempt, report } from '../state/edits.js';
import type { FileEditor } from '../state/file-editor.js';
import { showDialog } from '../state/shell.js';

/** Asks first where something would be dropped, or where several words would become one item of a list. */
export function changeKind(editor: FileEditor, path: Path, value: Value): void {
  const old = editor.currentFile().tree.find(path)?.toValue() ?? null;
  const name = String(path.findLast((step) => typeof step === 'string') ?? 'the value');
  const dropped = droppedFrom(name, old, value);
  const unsplit = typeof old === 'string' && /\s/.test(old) && Array.isArray(value) && value[0] === old;
  const change = (): void => report(attempt(editor, { edits: [{ op: 'set', path, value }], path }));
  if (dropped.length === 0 && !unsplit) return change();
  showDialog({ kind: 'change-kind', name, dropped, left: summary(name, value), unsplit, onConfirm: change });
}
