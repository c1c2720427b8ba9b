import { afterEach, expect, test, vi } from 'vitest';
import { openFile } from '../../core/document/index.js';
import { activeEditor, bringToFront, onAnyChange, openEditors } from './shell.js';
import { addTab, removeTab } from './tabs.js';

const add = async (name) => addTab(await openFile('a = 1\n', { name }));

afterEach(() => openEditors().forEach(removeTab));

test('closing the tab in front shows the next one, or else the one before', async () => {
  const [a, b, c] = [await add('a.toml'), await add('b.toml'), await add('c.toml')];
  bringToFront(b);
  removeTab(b);
  expect(activeEditor()).toBe(c);
  removeTab(c);
  expect(activeEditor()).toBe(a);
});

test('closing a tab twice closes no other', async () => {
  const [a, b] = [await add('a.toml'), await add('b.toml')];
  removeTab(a);
  removeTab(a);
  expect(openEditors()).toEqual([b]);
});

test('a listener hears of a file from when it is opened until it is closed', async () => {
  const listener = vi.fn();
  const stop = onAnyChange(listener);
  const editor = await add('a.toml');
  const callsFor = (query) => (listener.mockClear(), editor.update({ query }), listener.mock.calls.length);
  expect(callsFor('a')).toBe(1);
  removeTab(editor);
  expect(callsFor('b')).toBe(0);
  stop();
});
