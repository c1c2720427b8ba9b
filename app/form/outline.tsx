import { ListTree } from 'lucide-react';
import { useMemo } from 'react';
import { VList } from 'virtua';
import { type Form, type OutlineEntry, outlineOf, type Row } from '../../core/form/index.js';
import { useEditor, useTab } from '../state/context.js';
import type { FileEditor } from '../state/file-editor.js';
import { selectRow } from '../state/selection.js';
import { Menu } from '../ui/menu.js';
import { startAdding } from './adding/state.js';
import './outline.css';

const holds = ({ row, end }: OutlineEntry, { index }: Row): boolean => row.index <= index && index < end;

function goTo(editor: FileEditor, row: Row): void {
  editor.update({ query: '', filter: 'all' });
  selectRow(editor, row, 'top');
}

/** The outline and the picker share their entries. */
const outlines = new WeakMap<Form, OutlineEntry[]>();

function useOutline(current: Row | undefined): [entries: OutlineEntry[], here: OutlineEntry | undefined] {
  const form = useTab((tab) => tab.form);
  if (!outlines.has(form)) outlines.set(form, outlineOf(form));
  const entries = outlines.get(form)!;
  return [entries, useMemo(() => current && entries.findLast((entry) => holds(entry, current)), [entries, current])];
}

/** Takes the outline's place where there is no room for that. */
export function SectionPicker({ current }: { current: Row | undefined }) {
  const editor = useEditor();
  const [entries, here] = useOutline(current);
  const items = () =>
    entries.map((entry) => ({
      label: '\u2003'.repeat(Math.max(0, entry.level - entries[0]!.level)) + entry.row.label,
      checked: entry === here,
      run: () => goTo(editor, entry.row),
    }));
  return entries.length === 0 ? null : (
    <Menu label="Sections" className="icon-button section-picker" items={items}>
      <ListTree size={17} />
    </Menu>
  );
}

export function Outline({ current }: { current: Row | undefined }) {
  const editor = useEditor();
  const [form, review] = useTab((tab) => [tab.form, tab.review] as const);
  const [entries, here] = useOutline(current);
  if (entries.length === 0) return null;

  const least = entries.reduce((level, entry) => Math.min(level, entry.level), Infinity);
  const marks = [
    ['error', review.problems.flatMap(({ severity, row }) => (severity === 'error' && row) || [])],
    ['changed', [...review.changesByRow.keys()]],
    ['warning', [...review.problemsByRow.keys()]],
  ] as const;

  const canAdd =
    form.top.slot!.kind === 'map' && !form.file.syntax.textKey && entries.some(({ row }) => row.kind === 'section');
  return (
    <nav className="outline" aria-label="Outline">
      <VList data={entries} itemSize={32} style={{ height: entries.length * 32 }}>
        {(entry) => {
          const mark = marks.find(([, rows]) => rows.some((row) => holds(entry, row)))?.[0];
          return (
            <button
              key={entry.row.id}
              aria-current={entry === here}
              style={{ paddingLeft: 10 + 12 * (entry.level - least) }}
              title={entry.row.label}
              onClick={() => goTo(editor, entry.row)}
            >
              <span>{entry.row.label}</span>
              <span className="count" data-mark={mark}>
                {mark && <span className="unseen">{`${mark}, `}</span>}
                <span className="amount">{entry.settings || ''}</span>
              </span>
            </button>
          );
        }}
      </VList>
      {canAdd && (
        <button className="link" onClick={() => startAdding(editor, { path: [], label: 'Add section', opening: '' })}>
          + Add section
        </button>
      )}
    </nav>
  );
}
