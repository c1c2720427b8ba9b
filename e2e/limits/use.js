import { Form } from '../../dist/core/form/rows.js';
import { searchRows } from '../../dist/core/form/search.js';
import { open } from '../../dist/core/index.js';

/** What the editor does with a file: open it, list its rows and problems, search for "first" and make that "final". */
export async function useAll(text, format) {
  const doc = await open(Buffer.from(text), { format });
  const form = new Form(doc);
  const found = searchRows(form, 'first');
  const { kind, path } = found.at(-1);
  const [field, old] = kind === 'record' ? Object.entries(doc.value[0]).find(([, held]) => /first/.test(held)) : [];
  const edit = field
    ? { op: 'set', path: [...path, field], value: old.replace('first', 'final') }
    : { op: 'rename', path, key: path.at(-1).replace('first', 'final') };
  return { doc, problems: doc.problems, found, edited: doc.apply(edit) };
}
