import { expect, test } from 'vitest';
import { attempt, travel } from './edits.js';
import { editorFor, textIn, typeInField } from './testing/editors.js';

test('a passing state of a field leaves no mark, and the word is one undo step', async () => {
  const editor = await editorFor('a.yaml', 'name: old # kept\n');
  typeInField(editor, ['name'], ['', 'n', 'ne', 'new']);
  expect(textIn(editor)).toBe('name: new # kept\n');
  travel(editor, 'undo');
  expect(textIn(editor)).toBe('name: old # kept\n');
  travel(editor, 'redo');
  expect(textIn(editor)).toBe('name: new # kept\n');
});

test('typing that is refused leaves nothing of itself in the file, and stays in the field', async () => {
  const editor = await editorFor('a.json', '{ "port": 80 }');
  typeInField(editor, ['port'], ['4', '44', '44x'], 'number');
  expect(textIn(editor)).toBe('{ "port": 80 }');
  expect(editor.tab.typed.get('["port"]')).toMatchObject({ text: '44x', refusal: expect.any(String) });
});

test('undo in a refused field gives up its text, and leaves earlier edits alone', async () => {
  const editor = await editorFor('a.json', '{ "a": 1, "b": 2 }');
  typeInField(editor, ['a'], ['5'], 'number');
  typeInField(editor, ['b'], ['x'], 'number');
  travel(editor, 'undo', true);
  expect([textIn(editor), editor.tab.typed.size]).toEqual(['{ "a": 5, "b": 2 }', 0]);
});

test('typing in one file does not end the word that is being typed in another', async () => {
  const [one, other] = [await editorFor('a.yaml', 'name: old\n'), await editorFor('b.yaml', 'name: old\n')];
  typeInField(one, ['name'], ['']);
  typeInField(other, ['name'], ['other']);
  typeInField(one, ['name'], ['one']);
  expect([textIn(one), textIn(other)]).toEqual(['name: one\n', 'name: other\n']);
});

test('an edit that cannot be made gives the reason, and changes nothing', async () => {
  const editor = await editorFor('a.toml', 'a = 1\n');
  expect(attempt(editor, { edits: [{ op: 'set', path: ['a'], value: null }], path: ['a'] })).toMatch(/null/);
  expect(textIn(editor)).toBe('a = 1\n');
});

test('in a guessed format, an edit that adds a line waits for the user, and a change of a value does not', async () => {
  const editor = await editorFor('unknown', '[server]\nhost = a\nport = 1\n');
  typeInField(editor, ['server', 'host'], ['b']);
  attempt(editor, { edits: [{ op: 'set', path: ['server', 'user'], value: 'me' }], path: ['server', 'user'] });
  expect(textIn(editor)).toBe('[server]\nhost = b\nport = 1\n');
  editor.update({ guessAccepted: true });
  editor.tab.heldEdit();
  expect(textIn(editor)).toBe('[server]\nhost = b\nport = 1\nuser = me\n');
});
