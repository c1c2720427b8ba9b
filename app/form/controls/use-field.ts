import { type ChangeEvent, type ClipboardEvent, useRef } from 'react';
import { applyEdit } from '../../../core/document/index.js';
import { isLookalike, type Reading, readingFor, shownAt } from '../../../core/form/index.js';
import type { Description } from '../../../core/schema/index.js';
import { withEol } from '../../../core/text/index.js';
import type { Path, Scalar } from '../../../core/tree/index.js';
import { endBurst, report, revise, setTyped, typeInto } from '../../state/edits.js';
import { selectPath } from '../../state/selection.js';
import { findTab } from '../../state/store.js';
import { shownFile } from '../../state/tab.js';
import { useTab, useTabId } from '../../state/use-tab.js';
import { VERBATIM } from '../../ui/text-field.js';

type Input = HTMLInputElement | HTMLTextAreaElement;

export type Field = ReturnType<typeof useField>;

/** Whether this input goes on with the word before it, for undo. Pasting, and a blank, begin a new one. */
export function continuesWord({ nativeEvent }: ChangeEvent): boolean {
  const { inputType = '', data, isComposing } = nativeEvent as InputEvent;
  return (
    isComposing || inputType.startsWith('deleteContent') || (inputType === 'insertText' && /^\S$/u.test(data ?? ''))
  );
}

/** Ties a control to the scalar at `path`. With `anyType`, text may take the place of a number. */
export function useField(path: Path, description?: Description, anyType = false) {
  const id = useTabId();
  const key = JSON.stringify(path);
  const { value, text, refusal, lookalike } = useTab((tab) => {
    const file = shownFile(tab);
    const [slot, shown, typed] = [file.tree.find(path), shownAt(file, path), tab.typed.get(key)];
    const own = typed && typed.over === shown ? typed : undefined;
    const value = slot?.kind === 'scalar' ? (slot.toValue() as Scalar) : null;
    return {
      value,
      lookalike: isLookalike(file, value),
      text: own?.text ?? shown ?? '',
      refusal: own?.refusal,
    };
  });
  // The type is that of the value before the typing began: `1`, `1.`, `1.2.3` in an empty field are all allowed.
  const reading = useRef<Reading>(undefined);

  function type(typed: string, sameWord = false): void {
    const usual = (reading.current ??= readingFor(shownFile(findTab(id)!), value, description));
    typeInto(id, path, typed, anyType && usual === 'number' ? 'any' : usual, sameWord);
  }

  /** A one-line field would silently drop the line breaks of pasted text. */
  function onPaste(event: ClipboardEvent<Input>): void {
    const { currentTarget: input } = event;
    const pasted = withEol(event.clipboardData.getData('text/plain'), '\n');
    if (input instanceof HTMLTextAreaElement || input.readOnly || !pasted.trim().includes('\n')) return;
    event.preventDefault();
    type(input.value.slice(0, input.selectionStart ?? 0) + pasted + input.value.slice(input.selectionEnd ?? 0));
    selectPath(id, path);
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
    show: (typed: string) => setTyped(id, path, { text: typed, over: shownAt(shownFile(findTab(id)!), path) }),
    set(next: Scalar): void {
      setTyped(id, path, undefined);
      report(revise(id, path, (file) => applyEdit(file, { op: 'set', path, value: next })));
    },
    /** The props of a text input that edits the whole value. */
    bind: {
      ...VERBATIM,
      value: text,
      placeholder: value === null ? 'no value' : undefined,
      onChange: (event: ChangeEvent<Input>) => type(event.target.value, continuesWord(event)),
      onPaste,
      onBlur(): void {
        reading.current = undefined;
        endBurst();
        if (refusal === undefined && findTab(id)) setTyped(id, path, undefined);
      },
    },
  };
}
