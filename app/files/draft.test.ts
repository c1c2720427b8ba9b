import { expect, test } from 'vitest';
import { travel } from '../state/edits.js';
import { FileEditor } from '../state/file-editor.js';
import { makeTab } from '../state/tabs.js';
import { editorFor, textIn, typeInField } from '../state/testing/editors.js';
import { draftOf, fromDraft } from './draft.js';

test('a draft opens with its changes and its encoding, and one undo leads back to the original', async () => {
  const before = await editorFor('a.ini', Buffer.from('\uFEFF[a]\r\nx = é\r\n', 'utf16le'));
  typeInField(before, ['a', 'x'], ['ü']);
  const after = new FileEditor(makeTab(...(await fromDraft(structuredClone(draftOf(before.tab, true))))));
  expect(Buffer.from(after.currentFile().bytes())).toEqual(Buffer.from('\uFEFF[a]\r\nx = ü\r\n', 'utf16le'));
  travel(after, 'undo');
  expect(textIn(after)).toBe('[a]\r\nx = é\r\n');
});

test.each([{ version: 2 }, { format: 'of-the-future' }])('a draft with %o is refused', async (newer) => {
  const { tab } = await editorFor('a.ini', 'x = 1\n');
  await expect(fromDraft({ ...draftOf(tab, true), ...newer })).rejects.toThrow(/newer version/);
});
