// Runs a lens's put and create on one entry of a document.
import { type Match, type Part, Printer, repeatOf, Tracer, valueOf } from '../lens/index.js';
import { type Source, startOf } from '../syntax/index.js';
import { beforeBreak, type Change, eolAt, indentAt, replacement, startsLine } from '../text/index.js';
import { cannotHold, isMap, type Place, type Value } from '../tree/index.js';

/** How many neighbours are looked at for a layout to copy. */
const NEIGHBOURS = 12;

const itemLens = (entry: Place): Part => repeatOf(entry.parent!.node)!.item;
const indentOf = (text: string, entry: Place): string => indentAt(text, startOf(text, entry));

function trace(text: string, part: Part, place: Place): Match | undefined {
  const tracer = new Tracer(text, true);
  tracer.entryStart = place.from;
  tracer.match(part, place.from);
  return tracer.out[0];
}

function printerAt(source: Source, at: number, unit?: string): Printer {
  return new Printer({
    text: source.text,
    eol: eolAt(source.text, at),
    plain: true,
    unit,
    canEncode: (text) => source.canEncode(text),
  });
}

/** The entry with a new value, a new key, or both. */
export function putEntry(
  source: Source,
  root: Part,
  entry: Place,
  value: Value | undefined,
  key = entry.node.key,
): Change {
  const { text } = source;
  const part = entry.parent ? itemLens(entry) : root;
  const model = trace(text, part, entry)!;
  const printer = printerAt(source, entry.from);
  const held = value === undefined ? valueOf(model, text, true) : value;
  const printed = printer.entry(part, held, {
    label: key,
    model,
    own: true,
    indent: entry.parent ? indentOf(text, entry) : '',
  });
  return replacement(
    entry,
    printed ?? cannotHold(printer.refusal ?? (value === undefined ? badName(key) : badValue(value))),
  );
}

/** The lines of a new entry, laid out like those near `neighbour`, without the last line end. */
export function createEntry(
  source: Source,
  parent: Place,
  neighbour: Place | undefined,
  key: string | undefined,
  value: Value,
): string {
  const { text } = source;
  const repeat = repeatOf(parent.node)!;
  const kind = isMap(value) ? 'map' : 'scalar';
  const sibling =
    modelNear(neighbour, kind) ?? (parent.node.traits.open || neighbour?.node.traits.open ? undefined : neighbour);
  const cousin = sibling ?? cousinOf(parent, kind);
  const unit = parent.parent ? unitIn(text, parent) : neighbour && unitIn(text, neighbour);
  const outer = parent.parent ? indentOf(text, parent) + (unit ?? repeat.indent) : '';

  const printer = printerAt(source, (neighbour ?? parent).from, unit);
  const entry = {
    label: key,
    model: cousin && trace(text, itemLens(cousin), cousin),
    own: false,
    indent: sibling ? indentOf(text, sibling) : outer,
  };
  const printed = printer.entry(repeat.item, value, entry);
  if (printed !== undefined) return printed.slice(0, beforeBreak(printed, printed.length));
  const { refusal } = printer;
  const named = key === undefined || printer.entry(repeat.item, isMap(value) ? {} : 'x', entry) !== undefined;
  return cannotHold(refusal ?? (named || isMap(value) ? badValue(value) : badName(key)));
}

/** The nearest sibling of the same kind. The longest key of an aligned group has no padding, so a padded one is preferred. */
function modelNear(neighbour: Place | undefined, kind: string): Place | undefined {
  const alike: Place[] = [];
  for (let [place, i] = [neighbour, 0]; place && i < NEIGHBOURS; place = place.previous, i++) {
    if (place.node.kind === kind) alike.push(place);
  }
  const valued = alike.filter(({ node }) => kind === 'map' || node.valueTo > node.valueFrom);
  const column = valued[0]?.node.valueFrom;
  const aligned = kind === 'map' ? [] : valued.filter(({ node }) => node.valueFrom === column);
  return aligned.sort((a, b) => a.node.keyTo - b.node.keyTo)[0] ?? valued[0] ?? alike[0];
}

/** An entry of another section, for a parent that has none to copy from. */
function cousinOf(parent: Place, kind: string): Place | undefined {
  const sections = parent.parent ?? parent;
  const section = sections.child(
    sections.node.children.findIndex(
      (node) => repeatOf(node)?.lines && node.children.some((child) => child.kind === kind),
    ),
  );
  return modelNear(section?.lastChild, kind);
}

/** How much further than a section its entries are indented, in this section, one beside it, or one round it. */
function unitIn(text: string, section: Place): string | undefined {
  const example = section.parent?.child(
    section.parent.node.children.findIndex((node) => repeatOf(node)?.lines && node.children.length > 0),
  );
  const first = example?.child(0);
  const [outer, inner] =
    first && startsLine(text, startOf(text, first)) ? [indentOf(text, example!), indentOf(text, first)] : [];
  if (outer !== undefined && inner?.startsWith(outer)) return inner.slice(outer.length);
  return section.parent?.parent && unitIn(text, section.parent);
}

const badName = (key: string | undefined): string => `"${key}" cannot be written as a name in this format.`;

function badValue(value: Value): string {
  if (value === null) return 'This format has no setting without a value here.';
  if (Array.isArray(value)) return 'This format cannot hold a list here.';
  if (isMap(value)) return 'This format cannot hold a section with this name or content here.';
  if (value === '') return 'This setting cannot be empty in this format.';
  if (/[\r\n]/.test(String(value))) return 'This format cannot hold this line break in a value.';
  if (/^[ \t]|[ \t]$/.test(String(value))) return 'This format cannot hold a blank at the start or end of this value.';
  return 'This format has no way to write this value so that it reads back the same.';
}
