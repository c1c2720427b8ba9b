import { type Completion, type CompletionSource, pickedCompletion, startCompletion } from '@codemirror/autocomplete';
import type { Completions, Suggestion } from '../../core/schema/index.js';
import { parsedIn } from '../state/parsed.js';
import { backgroundOf } from './follow.js';

const IN_WORD = /^[\p{L}\p{N}_$@/+-]*$/u;
/** What a key or value can directly follow, or go on with. */
const INVITES = /[\p{L}\p{N}_$@"'=<./-]$|[:=] $/u;

function option(
  { label, insert, detail, help, required, leadsOn }: Suggestion,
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
        changes: { from, to, insert },
        selection: { anchor: from + insert.length },
        annotations: pickedCompletion.of(completion),
        userEvent: 'input.complete',
        scrollIntoView: true,
      });
      if (leadsOn) startCompletion(view);
    },
  };
}

export const completions =
  (id: string): CompletionSource =>
  async ({ state, pos, explicit }) => {
    const background = backgroundOf(id);
    if (!background || !(explicit || INVITES.test(state.sliceDoc(Math.max(0, pos - 2), pos)))) return null;
    const { file, pending } = parsedIn(state);
    const { completions: found } = await background.ask(file, pending ? state.sliceDoc() : file.text, pos);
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
