import { Plus } from 'lucide-react';
import { type AddOffer, offerFor, offersOfMore, type Row } from '../../../core/form/index.js';
import { visible } from '../../../core/text/index.js';
import { useEditor, useTab } from '../../state/context.js';
import { startAdding, startAddingTo } from './state.js';

/** For a map or a list that stands on one row. With `text`, the button has the size of a field. */
export function AddIcon({ row, text }: { row: Row; text?: string }) {
  const editor = useEditor();
  const label = `Add to ${row.label}`;
  return (
    <button
      className={text ? 'field vacant' : 'icon-button'}
      data-add={JSON.stringify(row.path)}
      aria-label={text ? `${label}: ${text}` : label}
      title={label}
      onClick={() => startAddingTo(editor, row.path)}
    >
      {text}
      <Plus size={14} />
    </button>
  );
}

/** The ways to add to the map or list that a row ends. With `named`, the plain way says which one that is. */
export function AddButtons({ row, named }: { row: Row; named: boolean }) {
  const editor = useEditor();
  const { file } = useTab((tab) => tab.form);
  const slot = file.tree.find(row.path);
  if (!slot) return null;
  const first = row.kind === 'add-first';
  const plain = first ? { path: row.path, label: 'Add setting' } : offerFor(file, slot);
  const vague = named && slot.parent && /^Add (?:setting|element|item)$/.test(plain.label);
  const button = (offer: AddOffer, label: string, isTheOne: boolean) => (
    <button
      key={label}
      className="link"
      data-add={isTheOne ? JSON.stringify(offer.path) : undefined}
      onClick={() => startAdding(editor, offer, row)}
    >
      + {visible(label)}
    </button>
  );
  return (
    <>
      {button(plain, vague ? `Add to ${row.parent!.label.replace(/^(.+) · .*/, 'this $1')}` : plain.label, !first)}
      {!first &&
        offersOfMore(file, slot).map((offer) =>
          button(offer, offer.label, !!offer.twin && file.tree.find(offer.path)!.repeated),
        )}
    </>
  );
}
