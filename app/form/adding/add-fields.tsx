// The fields that add an entry in place: name, Tab, value, Enter, and again.
import { type ClipboardEvent, type KeyboardEvent, useId, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { addAnswer, namesFor, offerFor, promptFor, type WantedKind } from '../../../core/form/index.js';
import { showPath } from '../../../core/tree/index.js';
import { useEditor, useTab } from '../../state/context.js';
import { revise } from '../../state/edits.js';
import type { Adding } from '../../state/tab.js';
import { VERBATIM } from '../../ui/text-field.js';
import { Help } from '../rows/help.js';
import './adding.css';
import { exampleAt, matching, pathOfTyped, valuesFor } from './hints.js';
import { pasteOnto } from './paste.js';
import { startAdding, stopAdding } from './state.js';

const KINDS = { '': 'Any kind', text: 'Text', list: 'List', section: 'Section' } as const;

export function AddFields({ adding: { offer, from } }: { adding: Adding }) {
  const editor = useEditor();
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const form = useTab((tab) => tab.form);
  const { file, guide } = form;
  const [prompt] = useState(() => promptFor(file, guide, offer));
  const names = useMemo(() => (prompt.named ? namesFor(file, guide, offer.path) : []), [file, guide, offer, prompt]);
  const fields = [
    ...(prompt.named ? [{ key: 'Name', example: '', start: offer.opening ?? offer.start ?? '' }] : []),
    ...(prompt.fields ?? [{ key: 'Value', example: '', start: '' }]),
  ];
  const [texts, setTexts] = useState(() => fields.map(({ start }) => start));
  const [at, setAt] = useState(0);
  const [picked, setPicked] = useState(-1);
  const [kind, setKind] = useState<WantedKind | ''>('');
  const [refusal, setRefusal] = useState<string>();

  const firstValue = Number(prompt.named);
  const path = pathOfTyped(form, offer, prompt.named ? texts[0] : undefined);
  const pathOf = (i: number) => (prompt.fields ? [...path, fields[i]!.key] : path);
  const suggestions = at < firstValue ? matching(names, texts[0]!) : valuesFor(form, pathOf(at), texts[at]!);
  const name = at < firstValue ? (suggestions[picked]?.text ?? texts[0]) : texts[0];
  const help = prompt.named && name ? guide?.describe(file, pathOfTyped(form, offer, name))?.help : undefined;

  const focus = (i: number): void => ref.current!.querySelectorAll('input')[i]?.focus({ preventScroll: true });
  useLayoutEffect(() => {
    const input = ref.current!.querySelector('input')!;
    input.focus({ preventScroll: true });
    input.setSelectionRange(input.value.length, input.value.length);
  }, []);

  function change(text: string, i = at): void {
    setTexts(texts.with(i, text));
    setPicked(-1);
    setRefusal(undefined);
  }

  function pick(index: number): void {
    flushSync(() => change(suggestions[index]!.text));
    focus(Math.min(at + 1, fields.length - 1));
  }

  /** Gives the focus to the button that would add here again. */
  function end(): void {
    flushSync(() => stopAdding(editor));
    const wanted = JSON.stringify(offer.path);
    [...document.querySelectorAll<HTMLElement>('[data-add]')].find(({ dataset }) => dataset.add === wanted)?.focus();
  }

  /** Enter with nothing typed goes on one level up, as it ends a list in a word processor. */
  function leave(): void {
    const above = file.tree.find(offer.path)?.parent;
    if (above) startAdding(editor, offerFor(file, above.repeated ? above.parent! : above));
    else end();
  }

  function submit(): void {
    if (kind === '' && texts.every((text, i) => text === fields[i]!.start)) return leave();
    const values = texts.slice(firstValue);
    const answer = {
      name: prompt.named ? texts[0]! : '',
      text: at < firstValue && values[0] === '' ? undefined : values[0],
      cells: Object.fromEntries(prompt.fields?.map(({ key }, i) => [key, values[i]!]) ?? []),
      kind: kind || undefined,
    };
    function add(now: typeof file) {
      const addition = addAnswer(now, guide, offer, prompt, answer);
      if (!addition) focus(firstValue);
      return addition;
    }
    setRefusal(revise(editor, add, ({ next }) => startAdding(editor, next, from)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target, nativeEvent } = event;
    // The row round these fields has keys of its own.
    event.stopPropagation();
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') return end();
    if (!(target instanceof HTMLInputElement)) return;
    if (key === 'ArrowDown' || key === 'ArrowUp')
      setPicked(Math.max(-1, Math.min(suggestions.length - 1, picked + (key === 'ArrowDown' ? 1 : -1))));
    else if (picked >= 0 && (key === 'Enter' || (key === 'Tab' && !event.shiftKey))) pick(picked);
    else if (key === 'Enter') submit();
    else return;
    event.preventDefault();
  }

  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text/plain');
    if (!/[\r\n]/.test(pasted.trim())) return;
    event.preventDefault();
    void pasteOnto(editor, offer.twin ? offer.path.slice(0, -1) : offer.path, pasted).then(setRefusal);
  }

  function placeholderOf(i: number): string | undefined {
    if (i < firstValue) return file.syntax.textKey ? 'element or @attribute' : undefined;
    return fields[i]!.example || (prompt.named && !texts[0] ? undefined : exampleAt(form, pathOf(i)));
  }

  const tip = file.syntax.columns
    ? 'A whole line of any kind may go into the first field.'
    : 'You can paste whole lines here.';
  const place = offer.path.length > 0 ? showPath(offer.path) : 'the file';
  return (
    <div
      ref={ref}
      className="add-fields"
      role="group"
      aria-label={`New in ${place}`}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
      onFocus={(event) => event.stopPropagation()}
    >
      <div className="add-inputs">
        {fields.map(({ key }, i) => (
          <label key={i} data-wide={key === 'Value' || key === 'command' || undefined}>
            <span>{key}</span>
            <span className="field code">
              <input
                {...VERBATIM}
                role="combobox"
                aria-expanded={i === at && suggestions.length > 0}
                aria-controls={id}
                aria-autocomplete="list"
                aria-activedescendant={i === at && picked >= 0 ? `${id}-${picked}` : undefined}
                aria-invalid={refusal !== undefined || undefined}
                value={texts[i]}
                placeholder={placeholderOf(i)}
                onFocus={({ target }) => {
                  setAt(i);
                  setPicked(-1);
                  if (i >= firstValue) target.select();
                }}
                onChange={(event) => change(event.target.value, i)}
              />
            </span>
          </label>
        ))}
        <span className="add-actions">
          {!prompt.fields && (
            <span className="field">
              <select aria-label="Kind" value={kind} onChange={(event) => setKind(event.target.value as WantedKind)}>
                {Object.entries(KINDS)
                  .filter(([value]) => file.syntax.leaves === 'typed' || value === '' || value === 'section')
                  .map(([value, label]) => (
                    <option key={value} value={value}>
                      {label}
                    </option>
                  ))}
              </select>
            </span>
          )}
          <button className="button primary" onClick={submit}>
            Add
          </button>
          <button className="button quiet" onClick={end}>
            Done
          </button>
        </span>
      </div>
      {refusal && (
        <p className="failure" role="alert">
          {refusal}
        </p>
      )}
      <div id={id} className="suggestions" role="listbox" aria-label="Suggestions" hidden={suggestions.length === 0}>
        {suggestions.map(({ label }, i) => (
          <span
            key={label}
            id={`${id}-${i}`}
            role="option"
            aria-selected={i === picked}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => pick(i)}
          >
            {label}
          </span>
        ))}
      </div>
      <Help text={help ?? `New in ${place}. Enter adds it, and Esc ends. ${tip}`} />
    </div>
  );
}
