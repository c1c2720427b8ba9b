import { type Completion, type CompletionSource, pickedCompletion, startCompletion } from '@codemirror/autocomplete';
import type { EditorState } from '@codemirror/state';
import { type Completions, completionsAt, guideFor, type SchemaCompletion } from '../../core/schema/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { parsedIn } from '../state/parsed.js';
import { backgroundOf } from './follow.js';

const IN_WORD = /^[\p{L}\p{N}_$@/+-]*$/u;
/** What a key or value can directly follow, or go on with. */
const INVITES = /[\p{L}\p{N}_$@"'=<./-]$|[:=] $/u;

function option(
  { label, insert, after = '', detail, help, required, valueFollows: valueFollows }: SchemaCompletion,
  span: Completions,
  at: number,
): Completion {
  return {
    label,
    detail,
    info: help,
    boost: required ? 1 : 0,
    // CodeMirror's range is the part of the word before the cursor. The quotes and the rest are replaced with it.
    apply(view, completion, wordFrom, cursor) {
      const [from, to] = [wordFrom - (span.word.from - span.from), cursor + (span.to - at)];
      view.dispatch({
        changes: { from, to, insert: insert + after },
        selection: { anchor: from + insert.length },
        annotations: pickedCompletion.of(completion),
        userEvent: 'input.complete',
        scrollIntoView: true,
      });
      if (valueFollows) startCompletion(view);
    },
  };
}

/**
 * A schema's are found by its worker. A program's cost a few local parses and are found here, except while the text
 * waits for a whole parse.
 */
async function completionsIn(editor: FileEditor, state: EditorState, at: number): Promise<Completions | undefined> {
  const { file, pending } = parsedIn(state);
  const background = backgroundOf(editor);
  if (background) return (await background.ask(file, pending ? state.sliceDoc() : file.text, at)).completions;
  const guide = guideFor(file);
  return guide && !pending ? completionsAt(guide, file, at) : undefined;
}

export const completions =
  (editor: FileEditor): CompletionSource =>
  async ({ state, pos, explicit }) => {
    if (!explicit && !INVITES.test(state.sliceDoc(Math.max(0, pos - 2), pos))) return null;
    const found = await completionsIn(editor, state, pos);
    if (!found) return null;
    // Once a value is typed in full the list closes, so that Enter begins a new line.
    const values = new Set(found.suggestions.flatMap(({ kind, label }) => (kind === 'value' ? label : [])));
    if (!explicit && values.has(state.sliceDoc(found.word.from, found.word.to))) return null;
    return {
      from: found.word.from,
      options: found.suggestions.map((suggestion) => option(suggestion, found, pos)),
      validFor: (typed) => IN_WORD.test(typed) && !values.has(typed),
    };
  };
