import { history, isolateHistory } from '@codemirror/commands';
import { Annotation, Compartment, EditorState, type Transaction } from '@codemirror/state';
import type { ConfigFile } from '../../core/document/index.js';
import { narrow } from '../../core/text/index.js';
import { keepLineEnds } from './line-ends.js';
import { parsedField, setFile } from './parsed.js';

/** Holds what the text pane adds while it is shown. */
export const paneExtensions = new Compartment();

/** Marks a transaction that the form made, and says whether it goes on with the word typed before it. */
export const fromForm = Annotation.define<{ readonly sameWord: boolean }>();

function sameWord(transaction: Transaction, adjacent: boolean): boolean {
  let blank = false;
  transaction.changes.iterChanges((_fromA, _toA, _fromB, _toB, text) => (blank ||= /^\s/.test(text.sliceString(0, 1))));
  return transaction.annotation(fromForm)?.sameWord ?? (adjacent && !blank);
}

/** Where `file` differs from `original`, as a restored draft does, one undo leads back to the original. */
export function textStateFor(original: ConfigFile, file: ConfigFile): EditorState {
  const state = EditorState.create({
    doc: original.text,
    extensions: [
      keepLineEnds(original.text),
      parsedField.init(() => ({ file: original, pending: undefined, readable: original })),
      // A word is one step however slowly it is typed, and no step is ever dropped.
      history({ minDepth: 1e6, newGroupDelay: 60_000, joinToEvent: sameWord }),
      paneExtensions.of([]),
    ],
  });
  if (file.text === original.text) return state;
  const changes = narrow(original.text, { from: 0, to: original.text.length, insert: file.text });
  return state.update({ changes, effects: setFile.of(file), annotations: isolateHistory.of('full'), filter: false })
    .state;
}
