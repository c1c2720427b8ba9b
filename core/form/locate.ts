// Between rows and places in the text. `file` may be a later version than the one that the rows were made from.
import type { ConfigFile } from '../document/index.js';
import { startOf } from '../syntax/index.js';
import { lineEnd, lineStart, skipBlanks, type Span } from '../text/index.js';
import { type Path, type Place, samePath } from '../tree/index.js';
import { sameEntryIn, type Switchable } from './enabling.js';
import type { Row } from './row.js';
import type { Form } from './rows.js';

const isUnread = ({ kind }: Row): boolean => kind === 'unread' || kind === 'code';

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

/** The row under which the form adds to the value at `path`: the last one of its section, or else its own. */
export function rowThatAdds(form: Form, path: Path): Row | undefined {
  const own = form.rows.findLast((row) => row.kind === 'add' && samePath(row.path, path));
  return own ?? rowAtPath(form, path);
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
    const ordinal = place.parent!.children.filter(
      ({ node, from }) => node.kind === 'unread' && from < place.from,
    ).length;
    const parent = rowAtPath(form, file.tree.slotOf(place.parent!).path) ?? form.top;
    return parent.children.findLast((row) => isUnread(row) && row.ordinal <= ordinal);
  }
  if (place) return rowAtPath(form, file.tree.slotOf(place).path);
  if (file.shape !== form.file.shape || form.file.disabled.length === 0) return undefined;
  const entry = file.disabled.find(({ from, to }) => lineStart(file.text, from) <= at && at <= to);
  if (!entry) return undefined;
  const part = file.listing.partsOf(entry).findLast(({ from, to }) => lineStart(file.text, from) <= at && at <= to);
  const rowOf = ({ nth, path }: Switchable): Row | undefined =>
    form.rows.find(({ disabled }) => disabled?.nth === nth && samePath(disabled.path, path));
  return (part && rowOf(part)) ?? rowOf(entry);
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
    const now = sameEntryIn(file, disabled);
    return now && (typeof now.value === 'object' && 'keySpan' in now ? now.keySpan : now.valueSpan);
  }
  if (!isUnread(row)) return row.slot && spanAtPath(file, path);
  const place = file.tree
    .find(path)
    ?.places.flatMap(({ children }) => children)
    .filter(({ node }) => node.kind === 'unread')[row.ordinal];
  return place && { from: place.from, to: lineEnd(file.text, place.from) };
}
