import type { Row } from './row.js';
import type { Form } from './rows.js';

export interface OutlineEntry {
  readonly row: Row;
  readonly level: number;
  /** The rows from `row` up to this index belong to it. */
  readonly end: number;
  readonly settings: number;
}

/** Below this many entries, the outline goes one level deeper. */
const FEW = 10;
const COUNTED = new Set(['setting', 'chips', 'record', 'disabled', 'empty']);

/** The sections and headings by which to find one's way in a file. */
export function outlineOf({ rows, file }: Form): OutlineEntry[] {
  const upTo = (depth: number): Row[] =>
    rows.filter(
      (row) =>
        (row.kind === 'section' && row.depth <= depth && row.end > row.index + 1 && !(row.disabled && row.depth > 0)) ||
        (row.kind === 'heading' && row.depth <= depth + 1),
    );
  let depth = 0;
  while (depth < 2 && upTo(depth).length < (depth === 0 ? FEW : 3)) depth++;
  // Only maps of maps are worth going into; a list's numbered items and one service's ports are not landmarks.
  const entries = upTo(depth).filter(
    (row) => row.depth === 0 || row.kind === 'heading' || typeof row.steps[0] === 'string',
  );

  // A table needs its width more than an outline of one entry.
  if (file.syntax.columns && entries.length < 2) return [];

  const before = [0];
  rows.forEach((row, i) => before.push(before[i]! + Number(COUNTED.has(row.kind))));
  return entries.map((row, i) => {
    let next = i + 1;
    while (
      row.kind === 'heading' &&
      entries[next] &&
      entries[next]!.depth >= row.depth &&
      (entries[next]!.kind !== 'heading' || entries[next]!.depth > row.depth)
    )
      next++;
    const limit = row.kind === 'heading' ? Math.min(entries[next]?.index ?? Infinity, row.parent!.end) : row.end;
    let end = row.kind === 'heading' ? row.index + 1 : limit;
    while (end < limit && !rows[end]!.leavesHeading) end++;
    return { row, level: row.depth, end, settings: before[end]! - before[row.index]! };
  });
}
