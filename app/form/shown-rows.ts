// Which rows the form shows, given what is folded, filtered and searched for.
import { useEffect, useMemo, useState } from 'react';
import {
  finish,
  isNotSet,
  type Row,
  rowsNotInFile,
  rowsPassing,
  rowsUnfolded,
  searchingRows,
  type Work,
} from '../../core/form/index.js';
import { useEditor, useTab } from '../state/context.js';
import { LONG_TEXT } from '../state/listing.js';
import { inSlices, oneSlice } from '../state/slices.js';
import type { Tab } from '../state/tab.js';

/** The selected row stays although it no longer passes a filter, so that mending it does not take it away mid-word. */
function* rowsFor({ form, query, filter, toggled, review, selection }: Tab): Work<Row[]> {
  if (query.trim() === '' && filter === 'all') return rowsUnfolded(form, toggled);
  const editing = document.activeElement?.closest('.row') ? selection?.id : undefined;
  const isEdited = (row: Row): boolean => editing !== undefined && row.id === editing;
  const passes = {
    all: () => true,
    changed: (row: Row) => review.changesByRow.has(row),
    problems: (row: Row) => review.problemsByRow.has(row),
    unset: isNotSet,
  }[filter];
  if (query.trim() === '') return rowsPassing(form, (row) => passes(row) || isEdited(row));
  const found = (yield* searchingRows(form, query)).filter(passes);
  const kept = found.some(isEdited) ? [] : form.rows.filter(isEdited);
  return [...found, ...kept, ...(filter === 'all' || filter === 'unset' ? rowsNotInFile(form, query) : [])];
}

interface ShownRows {
  readonly rows: readonly Row[];
  /** While a long file is being searched: the share that is done. There are no rows meanwhile. */
  readonly searched?: number;
}

const NO_ROWS: readonly Row[] = [];

/** A search that outlasts one slice goes on in further ones, until it is done or the query changes. */
export function useShownRows(): ShownRows {
  const editor = useEditor();
  const criteria = useTab(({ form, query, filter, toggled, review }) => ({
    form,
    query,
    filter,
    toggled,
    review: filter === 'all' ? undefined : review,
  }));
  const start = useMemo(() => {
    const work = rowsFor({ ...editor.tab, form: criteria.form });
    return {
      work,
      step:
        criteria.form.file.text.length > LONG_TEXT ? oneSlice(work) : ({ done: true, value: finish(work) } as const),
    };
  }, [editor, criteria]);
  const [later, setLater] = useState<ShownRows & { start: typeof start }>();

  useEffect(() => {
    if (start.step.done) return undefined;
    return inSlices(start.work, {
      onProgress: (searched) => setLater({ start, rows: NO_ROWS, searched }),
      onDone: (rows) => setLater({ start, rows }),
    });
  }, [start]);

  if (start.step.done) return { rows: start.step.value };
  return later?.start === start ? later : { rows: NO_ROWS, searched: start.step.value };
}
