import { afterEach, expect, test, vi } from 'vitest';
import { closeDialog, useShell } from '../state/shell.js';
import { editorFor, typeInText } from '../state/testing/editors.js';
import { unlessNewErrors } from './new-errors.js';

const BROKEN = 'a = 1\nb = = 2\n';

afterEach(closeDialog);

test('an error that the file came with asks nothing, even after its line has moved', async () => {
  const [editor, save] = [await editorFor('a.toml', BROKEN), vi.fn()];
  typeInText(editor, 'a = 1', '\nc = 3');
  unlessNewErrors(editor, 'Save', save);
  expect(save).toHaveBeenCalledOnce();
});

test('a new error is named, and the file leaves only once the user agrees', async () => {
  const [editor, save] = [await editorFor('a.toml', BROKEN), vi.fn()];
  typeInText(editor, 'a = 1', '\nc = = 3');
  unlessNewErrors(editor, 'Save', save);
  const { dialog } = useShell.getState();
  expect(dialog).toMatchObject({ title: 'a.toml has a new error', text: expect.stringContaining('Line 2') });
  expect(save).not.toHaveBeenCalled();
  dialog.onConfirm();
  expect(save).toHaveBeenCalledOnce();
});
