// The parsed file, kept in the editor's state beside the text that it comes from.
import { type ChangeSet, type EditorState, StateEffect, StateField } from '@codemirror/state';
import type { ConfigFile } from '../../core/document/index.js';
import type { Change } from '../../core/text/index.js';

/** Up to this length, parsing everything again takes less than a frame in any format. */
export const SMALL_TEXT = 12_000;

interface Parsed {
  readonly file: ConfigFile;
  /** Changes that `file` does not have yet, because they need a full parse and that waits for a pause in typing. */
  readonly pending: ChangeSet | undefined;
  /** The last version that gave a tree. */
  readonly readable: ConfigFile;
}

/** Hands over a file that is already parsed and has the transaction's new text. */
export const setFile = StateEffect.define<ConfigFile>();

export function changesOf(set: ChangeSet, lineBreak: string): Change[] {
  const changes: Change[] = [];
  set.iterChanges((from, to, _from, _to, text) =>
    changes.push({ from, to, insert: text.sliceString(0, text.length, lineBreak) }),
  );
  return changes;
}

export const parsedField = StateField.define<Parsed>({
  create() {
    throw new Error('The parsed file must be given with init.');
  },
  update(parsed, { effects, docChanged, changes, newDoc, startState }) {
    const now = (file: ConfigFile): Parsed => ({
      file,
      pending: undefined,
      readable: file.readable || file.format === 'text' ? file : parsed.readable,
    });
    for (const effect of effects) if (effect.is(setFile)) return now(effect.value);
    if (!docChanged) return parsed;
    const pending = parsed.pending?.compose(changes) ?? changes;
    const list = changesOf(pending, startState.lineBreak);
    const file = newDoc.length <= SMALL_TEXT ? parsed.file.change(list) : parsed.file.changeLocally(list);
    return file ? now(file) : { ...parsed, pending };
  },
});

export const parsedIn = (state: EditorState): Parsed => state.field(parsedField);
