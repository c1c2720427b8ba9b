import { useState } from 'react';
import { addItem, addKey, asType, readNumber, type TypeName, typeOf, TYPES } from '../../core/form/index.js';
import { type Path, showPath, type Value } from '../../core/tree/index.js';
import { currentFile } from '../state/dispatch.js';
import { attempt } from '../state/edits.js';
import { closeDialog, showDialog } from '../state/store.js';
import { Dialog } from '../ui/dialog.js';
import { TextField } from '../ui/text-field.js';

export const askToAdd = (id: string, parent: Path, type?: TypeName): void =>
  showDialog(<AddDialog id={id} parent={parent} initialType={type} />);

/** In a format of strings, only these differ. */
const TEXT_KINDS: Partial<Record<TypeName, string>> = { text: 'Setting', null: 'Name with no value', map: 'Section' };

function AddDialog({ id, parent, initialType }: { id: string; parent: Path; initialType: TypeName | undefined }) {
  const [file] = useState(() => currentFile(id));
  const slot = file.tree.find(parent)!;
  const { columns, leaves } = file.syntax;
  const isList = slot.kind === 'list';
  const last = isList ? slot.items().at(-1) : undefined;
  const [type, setType] = useState<TypeName>(initialType ?? (last ? typeOf(last.toValue()) : 'text'));
  const [key, setKey] = useState('');
  const [text, setText] = useState('');
  const [cells, setCells] = useState<Record<string, string>>({});
  const [refusal, setRefusal] = useState<string>();

  function add(): string | undefined {
    if (type === 'number' && readNumber(text.trim()) === undefined) return 'The value must be a number.';
    if (!isList && key === '') return 'It needs a name.';
    const value: Value = columns
      ? Object.fromEntries(Object.entries(cells).filter(([, cell]) => cell !== ''))
      : asType(text, type);
    const operation = isList ? addItem(slot, value) : addKey(slot, key, value);
    return operation ? attempt(id, operation) : `There is already a "${key}" here.`;
  }

  function submit(): void {
    const refused = add();
    if (refused === undefined) closeDialog();
    else setRefusal(refused);
  }

  const types = TYPES.filter((each) =>
    leaves === 'text' ? each in TEXT_KINDS : each !== 'null' || !file.syntax.lacksNull,
  );
  return (
    <Dialog
      title={parent.length > 0 ? `Add to ${showPath(parent)}` : 'Add to the file'}
      onSubmit={submit}
      actions={<button className="button primary">Add</button>}
    >
      {columns?.map((column, i) => (
        <TextField
          key={column}
          label={column}
          first={i === 0}
          value={cells[column] ?? ''}
          onChange={(cell) => setCells({ ...cells, [column]: cell })}
        />
      ))}
      {!isList && <TextField label="Name" value={key} onChange={setKey} first />}
      {!columns && (type === 'text' || type === 'number') && (
        <TextField label="Value" value={text} onChange={setText} first={isList} />
      )}
      {!columns && (
        <label className="labelled">
          <span>Type</span>
          <span className="field">
            <select value={type} onChange={(event) => setType(event.target.value as TypeName)}>
              {types.map((each) => (
                <option key={each} value={each}>
                  {leaves === 'text' ? TEXT_KINDS[each] : each}
                </option>
              ))}
            </select>
          </span>
        </label>
      )}
      {refusal && (
        <p className="failure" role="alert">
          {refusal}
        </p>
      )}
    </Dialog>
  );
}
