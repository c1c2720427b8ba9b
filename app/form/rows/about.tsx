// What a row says about its setting: its name and its help.
import { useMemo, useState } from 'react';
import { originOf, type Row } from '../../../core/form/index.js';
import type { Description } from '../../../core/schema/index.js';
import { withSecretsMasked } from '../../../core/secrets/index.js';
import { visible } from '../../../core/text/index.js';
import { findTab } from '../../state/store.js';
import { shownFile } from '../../state/tab.js';
import { useTab, useTabId } from '../../state/use-tab.js';
import { Prose } from '../../ui/prose.js';

/** Help longer than this is folded. */
const FOLD_AT = 130;

/** What the schema says about a row. A condition may depend on any value, so it is asked again with each review. */
export function useDescription(row: Row): Description | undefined {
  const id = useTabId();
  const stamp = useTab(({ guide, review }) => ({ guide, review: guide && review }));
  return useMemo(() => stamp.guide?.describe(shownFile(findTab(id)!), row.path), [id, row, stamp]);
}

/** The schema's help, and the file's own comments. */
export function useHelp(row: Row, description: Description | undefined): string {
  const form = useTab((tab) => tab.form);
  const [own, described] = [form.helpOf(row), form.sharesSchemaHelp(row) ? '' : (description?.help ?? '')];
  return own && described && own !== described ? `${own}\n\n${described}` : own || described;
}

export function Help({ text, id }: { text: string; id?: string }) {
  const [open, setOpen] = useState(false);
  const shown = useTab((tab) => tab.secretsShown);
  if (text === '') return null;
  const safe = visible(shown ? text : withSecretsMasked(text));
  const flat = safe.replace(/\s+/g, ' ');
  const long = flat.length > FOLD_AT || safe.split('\n').length > 2;
  const brief = flat.length > FOLD_AT ? flat.slice(0, FOLD_AT - 15).replace(/[\s.,;:]+\S*$/, '') : flat;
  return (
    <p className="help" id={id}>
      <Prose text={long && !open ? `${brief}…` : safe} />{' '}
      {long && (
        <button className="link" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'less' : 'more'}
        </button>
      )}
    </p>
  );
}

/** A row's key, with what the schema and the file say about where its value comes from. */
export function Name({ row, description }: { row: Row; description: Description | undefined }) {
  const origin = row.slot && originOf(row.slot);
  const title = description?.title;
  return (
    <>
      {title && title !== row.label && <span className="title">{title}</span>}
      <span className={typeof row.steps[0] === 'number' ? 'key index' : 'key'}>
        {visible(row.label) || (row.steps[0] === '' ? '""' : '–')}
      </span>
      {description?.required && <span className="tag">required</span>}
      {description?.deprecated && <span className="tag warning">deprecated</span>}
      {origin && <span className="tag">{origin}</span>}
    </>
  );
}
