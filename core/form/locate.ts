// Between rows and places in the text. `file` may be a later version than the one that the rows were made from.
import type { ConfigFile } from '../document/index.js';
import { startOf } from '../syntax/index.js';
import { lineEnd, lineStart, skipBlanks, type Span } from '../text/index.js';
import { type Path, type Place, samePath } from '../tree/index.js';
import type { Row } from './row.js';
import type { Form } from './rows.js';

const childrenBySteps = new WeakMap<Row, Map<string, Row>>();

function childAt(parent: Row, steps: Path): Row | undefined {
  let index = childrenBySteps.get(parent);
  if (!index) {
    const rows = parent.children.flatMap((row) =>
      row.kind === 'more' ? row.children : row.slot || row.kind === 'absent' ? [row] : [],
    );
    childrenBySteps.set(parent, (index = new Map(rows.map((row) => [JSON.stringify(row.steps), row]))));
  }
  return index.get(JSON.stringify(steps));
}

/** The row that shows a path, or else the nearest one above it. */
export function rowAtPath(form: Form, path: Path): Row | undefined {
  let row = form.top;
  for (let i = 0; i < path.length;) {
    const child =
      childAt(row, path.slice(i, i + 1)) ?? childAt(row, path.slice(i, i + 2)) ?? childAt(row, [path[i]!, 0]);
    if (!child) break;
    i += child.steps.length;
    row = child;
  }
  return row === form.top ? childAt(row, []) : row;
}

/** The innermost entry that the line at `at` writes. */
function placeOnLine({ text, tree }: ConfigFile, at: number): Place | undefined {
  const inner = tree.top.enclosing({ from: at, to: at });
  if (inner.node.children.length === 0 && inner.parent && (at < inner.to || at === lineEnd(text, at))) return inner;
  const start = lineStart(text, at);
  const first = skipBlanks(text, start);
  const onLine = tree.top.enclosing({ from: first, to: first + 1 });
  let place: Place | undefined = onLine;
  while (place?.node.traits.implicit) place = place.child(0);
  return onLine.parent && (onLine.node.children.length === 0 || startOf(text, onLine) >= start) ? place : undefined;
}

/** The row of the entry, live or commented out, on whose line `at` lies. */
export function rowAtOffset(form: Form, file: ConfigFile, at: number): Row | undefined {
  const place = placeOnLine(file, at);
  if (place?.node.kind === 'unread') {
    const nth = place.parent!.children.filter(
      ({ node, from }) => node.kind === 'unread' && node.errors > 0 && from < place.from,
    ).length;
    const parent = rowAtPath(form, file.tree.slotOf(place.parent!).path) ?? form.top;
    return parent.children.filter(({ kind }) => kind === 'unread')[nth];
  }
  if (place) return rowAtPath(form, file.tree.slotOf(place).path);
  if (file.shape !== form.file.shape || form.file.disabled.length === 0) return undefined;
  const entry = file.disabled.find(({ from, to }) => lineStart(file.text, from) <= at && at <= to);
  return entry && form.rows.find(({ disabled }) => disabled?.nth === entry.nth && samePath(disabled.path, entry.path));
}

/** The text of a value; for a map or list, of its key. */
export function spanAtPath(file: ConfigFile, path: Path): Span | undefined {
  const slot = file.tree.find(path);
  if (!slot) return undefined;
  const { place } = slot;
  if (slot.kind === 'scalar' || slot.alias !== undefined) return place.valueSpan;
  const start = startOf(file.text, place);
  return place.node.keyTo > place.node.keyFrom ? place.keySpan : { from: start, to: start };
}

export function spanOfRow(file: ConfigFile, row: Row): Span | undefined {
  const { disabled, path } = row;
  if (disabled) {
    const now = file.disabled.find((entry) => entry.nth === disabled.nth && samePath(entry.path, path));
    return now && (typeof now.value === 'object' ? now.keySpan : now.valueSpan);
  }
  if (row.kind !== 'unread') return row.slot && spanAtPath(file, path);
  const nth = row.parent!.children.filter(({ kind }) => kind === 'unread').indexOf(row);
  const place = file.tree
    .find(path)
    ?.places.flatMap(({ children }) => children)
    .filter(({ node }) => node.kind === 'unread' && node.errors > 0)[nth];
  return place && { from: place.from, to: lineEnd(file.text, place.from) };
}
