import { type ChangeEvent, type ClipboardEvent, useId, useRef } from 'react';
import { applyEdit, type ConfigFile, type Revision } from '../../../core/document/index.js';
import {
  andThen,
  enableEntry,
  isLookalike,
  type ReadAs,
  readingFor,
  type RevisionAt,
  type Row,
  shownAt,
  unsetValueOf,
  writeTyped,
} from '../../../core/form/index.js';
import type { Description } from '../../../core/schema/index.js';
import { withEol } from '../../../core/text/index.js';
import type { Path, Scalar } from '../../../core/tree/index.js';
import { useEditor, useTab } from '../../state/context.js';
import { report, revise, setTyped, typeInto } from '../../state/edits.js';
import { selectPath } from '../../state/selection.js';
import { shownFile } from '../../state/tab.js';
import { VERBATIM } from '../../ui/text-field.js';
import { keyLender } from '../row-keys.js';

type Input = HTMLInputElement | HTMLTextAreaElement;

export type Field = ReturnType<typeof useField>;

interface FieldOptions {
  readonly description?: Description | undefined;
  /** Lets text take the place of a number. */
  readonly anyType?: boolean;
  /** The row, if it is commented out or absent. The first change then sets it. */
  readonly unset?: Row | undefined;
}

/** Whether this input goes on with the word before it, for undo. Pasting, and a blank, begin a new one. */
export function continuesWord({ nativeEvent }: ChangeEvent): boolean {
  const { inputType = '', data, isComposing } = nativeEvent as InputEvent;
  return (
    isComposing || inputType.startsWith('deleteContent') || (inputType === 'insertText' && /^\S$/u.test(data ?? ''))
  );
}

/** Ties a control to the scalar at `path`. */
export function useField(path: Path, { description, anyType, unset }: FieldOptions = {}) {
  const [editor, field] = [useEditor(), useId()];
  const steps = unset ? path.slice(unset.path.length) : [];
  const key = unset ? [unset.id, ...steps].join() : JSON.stringify(path);
  const { value, text, refusal, lookalike, placeholder } = useTab((tab) => {
    const file = shownFile(tab);
    const [slot, shown, typed] = [file.tree.find(path), shownAt(file, path), tab.typed.get(key)];
    const own = typed && typed.over === shown ? typed : undefined;
    const offered = unset && unsetValueOf(tab.form, unset, description, steps);
    const value = offered ? offered.value : slot?.kind === 'scalar' ? (slot.toValue() as Scalar) : null;
    return {
      value,
      lookalike: isLookalike(file, value),
      text: own?.text ?? offered?.text ?? shown ?? '',
      refusal: own?.refusal,
      placeholder: offered?.placeholder ?? (value === null ? 'no value' : undefined),
    };
  });
  // The type is that of the value before the typing began: `1`, `1.`, `1.2.3` in an empty field are all allowed.
  const reading = useRef<ReadAs>(undefined);

  function enabledAnd(file: ConfigFile, write: (file: ConfigFile, path: Path) => Revision<ConfigFile>): RevisionAt {
    const start = unset?.disabled ? enableEntry(file, unset.disabled) : { file, steps: [], path };
    const at = [...start.path, ...steps];
    return { ...andThen(start, (next) => write(next, at)), path: at };
  }

  function type(typed: string, sameWord = false): void {
    const usual = (reading.current ??= readingFor(shownFile(editor.tab), value, description));
    const asked = unset !== undefined && placeholder !== undefined;
    const write = (base: ConfigFile, text: string): RevisionAt =>
      asked && text === ''
        ? { file: base, steps: [], path }
        : enabledAnd(base, (file, at) => writeTyped(file, at, text, anyType && usual === 'number' ? 'any' : usual));
    typeInto(editor, { field, key, path, write, ...(unset && { then: keyLender(editor, unset) }) }, typed, sameWord);
  }

  /** A one-line field would silently drop the line breaks of pasted text. */
  function onPaste(event: ClipboardEvent<Input>): void {
    const { currentTarget: input } = event;
    const pasted = withEol(event.clipboardData.getData('text/plain'), '\n');
    if (input instanceof HTMLTextAreaElement || input.readOnly || !pasted.trim().includes('\n')) return;
    event.preventDefault();
    type(input.value.slice(0, input.selectionStart ?? 0) + pasted + input.value.slice(input.selectionEnd ?? 0));
    selectPath(editor, path);
  }

  return {
    key,
    value,
    text,
    refusal,
    /** Text that looks like a number or a boolean. */
    lookalike,
    type,
    /** Puts text into the field without writing it. */
    show: (typed: string) => setTyped(editor, key, { text: typed, over: shownAt(shownFile(editor.tab), path) }),
    set(next: Scalar): void {
      const lend = unset && keyLender(editor, unset);
      const set = (file: ConfigFile, at: Path) => applyEdit(file, { op: 'set', path: at, value: next });
      setTyped(editor, key, undefined);
      report(
        revise(
          editor,
          (file) => enabledAnd(file, set),
          (outcome) => lend?.(outcome.path),
        ),
      );
    },
    /** The props of a text input that edits the whole value. */
    bind: {
      ...VERBATIM,
      value: text,
      placeholder,
      onChange: (event: ChangeEvent<Input>) => type(event.target.value, continuesWord(event)),
      onPaste,
      onBlur(): void {
        reading.current = undefined;
        editor.burst = undefined;
        if (refusal === undefined) setTyped(editor, key, undefined);
      },
    },
  };
}
