// What the page says about a format that is only guessed.
import { identityOf } from '../../core/document/index.js';
import { formatWithId } from '../../core/formats/index.js';
import { FormatChoice } from '../files/format-choice.js';
import { useEditor, useTab } from '../state/context.js';
import { Confirm } from '../ui/dialog.js';

export function GuessNote() {
  const editor = useEditor();
  const [{ origin }, heldEdit] = useTab((tab) => [tab.original, tab.heldEdit] as const);
  if (origin.certain) return null;
  const { label } = formatWithId(identityOf(origin).format);

  function accept(): void {
    editor.update({ guessAccepted: true });
    heldEdit!();
  }

  return (
    <div className="format-note" role="status">
      <p>The format is a guess: the lines look like {label}, but nothing in the name or the text confirms it.</p>
      <FormatChoice label="Read it as" />
      {heldEdit && (
        <Confirm
          title={`Is this file ${label}?`}
          confirm="Yes, make the edit"
          onConfirm={accept}
          onClose={() => editor.update({ heldEdit: undefined })}
        >
          Its format is a guess, and this edit adds or removes lines. If the guess is wrong, the program that reads the
          file may not understand them. You are asked only once.
        </Confirm>
      )}
    </div>
  );
}
