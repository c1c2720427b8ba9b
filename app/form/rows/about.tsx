// What a row says about its setting: its name and its help.
import { BookOpen } from 'lucide-react';
import { useMemo } from 'react';
import { originOf, type Row } from '../../../core/form/index.js';
import type { Description } from '../../../core/schema/index.js';
import { visible } from '../../../core/text/index.js';
import { useEditor, useTab } from '../../state/context.js';
import { shownFile } from '../../state/tab.js';
import { Help, Marked } from './help.js';

/** What describes a row's value. A condition may depend on any value, so it is asked again with each review. */
export function useDescription(row: Row): Description | undefined {
  const editor = useEditor();
  const stamp = useTab(({ form: { guide, schema }, review }) => ({ guide, review: schema && review }));
  return useMemo(() => stamp.guide?.describe(shownFile(editor.tab), row.path), [editor, row, stamp]);
}

/** The file's own comments, and then what the schema or the program's data adds. */
export function useHelp(row: Row, description: Description | undefined): string {
  const form = useTab((tab) => tab.form);
  const described = form.sharesSchemaHelp(row) ? '' : description?.help;
  return [...new Set([form.remarksOn(row).help, described, description?.note])].filter(Boolean).join('\n\n');
}

export function RowHelp({ row, description, id }: { row: Row; description: Description | undefined; id?: string }) {
  const link = description?.link;
  const text = useHelp(row, description);
  // Lines of one name that follow each other have their help once.
  const said = useTab(({ form, query, filter }) => {
    const above = query === '' && filter === 'all' && row.kind !== 'section' && form.rows[row.index - 1];
    return (
      above &&
      above.parent === row.parent &&
      above.label === row.label &&
      form.remarksOn(above).help === form.remarksOn(row).help
    );
  });
  if (said) return null;
  return (
    <Help text={text} {...(id && { id })}>
      {link && (
        <a
          className="manual"
          href={link}
          target="_blank"
          rel="noopener noreferrer"
          title="Manual"
          aria-label={`Manual of ${row.label}`}
        >
          <BookOpen size={12} />
        </a>
      )}
    </Help>
  );
}

/** A row's key, with what the schema and the file say about where its value comes from. */
export function Name({
  row,
  description,
  label = row.label,
}: {
  row: Row;
  description: Description | undefined;
  label?: string;
}) {
  const [searching, stated] = useTab(({ query, form }) => [query.trim() !== '', form.remarksOn(row)] as const);
  const origin = row.slot && originOf(row.slot);
  const title = description?.title;
  // Search results are in the order of their rank, so each says where it stands.
  const above = row.kind === 'absent' ? row.path.slice(0, -1) : row.ancestors.map((each) => each.label);
  const isIndex = typeof row.steps[0] === 'number' && /^\d*$/.test(label);
  return (
    <>
      {searching && above.length > 0 && (
        <span className="whereabouts">
          <Marked text={visible(above.join(' › '))} />
        </span>
      )}
      {title && title !== label && (
        <span className="title">
          <Marked text={title} />
        </span>
      )}
      <span className={isIndex ? 'key index' : 'key'}>
        <Marked text={visible(label) || (row.steps[0] === '' ? '""' : '–')} />
      </span>
      {(description?.required || stated.required) && <span className="tag">required</span>}
      {(description?.deprecated || stated.deprecated) && <span className="tag warning">deprecated</span>}
      {origin && <span className="tag">{origin}</span>}
    </>
  );
}
