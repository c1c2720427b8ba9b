import { afterEach, expect, test, vi } from 'vitest';
import { openFile } from '../../core/document/index.js';
import { travel } from './edits.js';
import { FileEditor } from './file-editor.js';
import { LONG_TEXT } from './listing.js';
import { SMALL_TEXT } from './parsed.js';
import { selectPath } from './selection.js';
import { makeTab } from './tabs.js';
import { editorFor, textIn, typeInText } from './testing/editors.js';

const pathsIn = ({ tab }) => tab.form.rows.filter(({ kind }) => kind === 'setting').map(({ path }) => path.join('.'));
const LARGE = `[a]\n${Array.from({ length: SMALL_TEXT / 4 }, (_, i) => `k${i} = 1\n`).join('')}`;

afterEach(() => vi.useRealTimers());

test('a line typed into a small file gets its row at once, selected and marked as changed', async () => {
  const editor = await editorFor('a.ini', '[a]\nx = 1\n');
  typeInText(editor, 'x = 1', '\ny = 2');
  const { review, selection } = editor.tab;
  expect(pathsIn(editor)).toEqual(['a.x', 'a.y']);
  expect([...review.changesByRow.keys()].map(({ id }) => id)).toEqual([selection.id]);
  expect(JSON.parse(selection.id)).toEqual(['a', 'y']);
});

test('in a large file the rows wait for a pause, but the file never lags', async () => {
  const editor = await editorFor('a.ini', LARGE);
  vi.useFakeTimers();
  typeInText(editor, '[a]', '\nfresh = 2');
  expect(pathsIn(editor)).not.toContain('a.fresh');
  expect(editor.currentFile().value.a.fresh).toBe('2');
  await vi.runAllTimersAsync();
  expect(pathsIn(editor)).toContain('a.fresh');
});

test('a closed editor does none of the work that was waiting', async () => {
  const editor = await editorFor('a.ini', LARGE);
  vi.useFakeTimers();
  typeInText(editor, '[a]', '\nfresh = 2');
  editor.close();
  await vi.runAllTimersAsync();
  expect(pathsIn(editor)).not.toContain('a.fresh');
});

test('a new line gets the line end of its neighbour, and undo restores mixed ones', async () => {
  const text = 'A=1\r\nB=2\nC=3\r\n';
  const editor = await editorFor('.env', text);
  typeInText(editor, 'A=1', '\nD=4');
  expect(textIn(editor)).toBe('A=1\r\nD=4\r\nB=2\nC=3\r\n');
  travel(editor, 'undo');
  expect(textIn(editor)).toBe(text);
});

test('selecting a row puts the cursor after its value, and is no undo step', async () => {
  const editor = await editorFor('a.json', '{ "a": 1, "b": 22 }');
  typeInText(editor, '"a": 1', '0');
  selectPath(editor, ['b']);
  expect(textIn(editor).slice(editor.tab.textState.selection.main.head)).toBe(' }');
  travel(editor, 'undo');
  expect(textIn(editor)).toBe('{ "a": 1, "b": 22 }');
});

test("a schema's mistakes move with the text, and those of an older version are dropped", async () => {
  const editor = await editorFor('a.json', '{ "a": 1, "b": 2 }');
  const checked = editor.currentFile();
  const mistake = { path: ['b'], from: 15, to: 16, severity: 'error', code: 'schema', message: 'Too small.' };
  editor.setMistakes(checked, [mistake]);
  typeInText(editor, '"a": 1', '000');
  editor.setMistakes(checked, []);
  expect(editor.tab.review.problems).toMatchObject([{ from: 18, to: 19, row: { path: ['b'] } }]);
});

const LONG = `[a]\n${Array.from({ length: LONG_TEXT / 8 }, (_, i) => `k${i} = 1\n`).join('')}last = 1\nlast = 2\noops oops\n`;

test('a long file starts with its first rows, and gets the rest and its problems afterwards', async () => {
  const file = await openFile(LONG, { name: 'a.ini' });
  vi.useFakeTimers();
  const editor = new FileEditor(makeTab(file));
  expect(pathsIn(editor).length).toBeLessThan(300);
  selectPath(editor, ['a', 'k9999']);
  await vi.runAllTimersAsync();
  expect(pathsIn(editor).at(-1)).toBe('a.last.1');
  expect(editor.tab).toMatchObject({ selection: { id: '["a","k9999"]' }, listed: undefined });
  expect(editor.tab.review.problemCount).toBe(file.problems.length);
});

test('rows that were being listed when the text changed are never shown, and move no focus', async () => {
  const file = await openFile(LONG, { name: 'a.ini' });
  vi.useFakeTimers();
  const editor = new FileEditor(makeTab(file));
  selectPath(editor, ['a', 'k9999']);
  typeInText(editor, '[a]', '\nfresh = 2');
  await vi.runAllTimersAsync();
  expect(pathsIn(editor)[0]).toBe('a.fresh');
  expect(editor.tab.selection?.id).not.toBe('["a","k9999"]');
});
