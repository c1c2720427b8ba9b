import type { Disabled } from '../comments/index.js';
import type { ConfigFile, Remarks } from '../document/index.js';
import { type Guide, guideFor } from '../schema/index.js';
import { isSecret, settingNameOf } from '../secrets/index.js';
import { lineEnd } from '../text/index.js';
import { isMap, isScalar, type Path, type Place, samePath, type Slot, type Step } from '../tree/index.js';
import type { Switchable } from './enabling.js';
import { fieldsOf, Row, type RowKind } from './row.js';
import { isSmallRecord, type Table, tableFor } from './tables.js';
import { labelOf, labelOfValue, titleOf } from './titles.js';

const MOST_CHIPS = 24;
const LONGEST_EXCERPT = 300;
/** More absent keys than this in one map are folded away behind one row. */
const MOST_ABSENT = 6;
const UNTITLED = new Set<RowKind>([
  'setting',
  'chips',
  'empty',
  'disabled',
  'absent',
  'record',
  'unread',
  'code',
  'more',
]);

/** The listing of some rows. It pauses whenever the form has as many as were asked for. */
type Filling = Generator<undefined, void>;

/** The rows of a file, in file order. */
export class Form {
  readonly rows: Row[] = [];
  /** Stands for the whole file, and is not among `rows`. */
  readonly top: Row;
  /** The schema, over what is known of the file's program. */
  readonly guide: Guide | undefined;
  readonly #remarks = new Map<Row, Remarks>();
  readonly #tables = new Map<Place, Table | undefined>();
  /** The table whose column names still stand above the next row. */
  #captioned: Table | undefined;
  #nextHeading = 0;
  #headingEnd = Infinity;
  #wanted = 0;
  /** Undefined once all rows are listed. */
  #rest: Filling | undefined;

  constructor(
    readonly file: ConfigFile,
    readonly schema?: Guide,
    /** The ids of lists and records that the user wants as rows, rather than on one line. */
    readonly spread: ReadonlySet<string> = new Set(),
    /** About how many rows to list at once. `listMore` gives the rest. */
    count = Infinity,
  ) {
    const { root } = file.tree;
    this.guide = guideFor(file, schema);
    this.top = new Row('section', undefined, [], '', root);
    if (!file.readable) return;
    if (root.kind === 'scalar' && root.toValue() !== null) this.#push(new Row('setting', this.top, [], 'value', root));
    else this.#rest = this.#fill(this.top, root);
    this.listMore(count);
  }

  /** Whether all of the file's rows are listed. */
  get isWhole(): boolean {
    return !this.#rest;
  }

  /** Lists about `count` more rows. A form that is being shown must be left as it is. */
  listMore(count: number): void {
    this.#wanted = this.rows.length + count;
    if (this.#rest?.next().done) this.#rest = undefined;
    // The sections that are not finished reach to the end.
    for (let row = this.#rest ? this.rows.at(-1)?.parent : this.top; row; row = row.parent) row.end = this.rows.length;
  }

  /** What the file's own comments say about a row. */
  remarksOn(row: Row): Remarks {
    let remarks = this.#remarks.get(row);
    if (!remarks) {
      // The row of a list's only item stands for the list too.
      const entry = row.disabled ?? (row.steps.length > 1 && !row.slot?.parent?.repeated ? row.slot?.parent : row.slot);
      this.#remarks.set(row, (remarks = entry ? this.file.listing.remarksOn(entry) : { help: '' }));
    }
    return remarks;
  }

  /** Whether a row is one of many plain items that the schema describes alike, under a list with help of its own. */
  sharesSchemaHelp({ kind, path }: Row): boolean {
    const index = path.at(-1);
    if (!this.guide || kind !== 'setting' || typeof index !== 'number') return false;
    const helpAt = (...steps: Step[]) => this.guide!.describe(this.file, [...path.slice(0, -1), ...steps])?.help;
    return Boolean(helpAt()) && helpAt(index) === helpAt(index > 0 ? 0 : 1);
  }

  #push(row: Row, at = -1): Row {
    const { headings } = this.file.listing.manual;
    const first = this.#nextHeading;
    while ((headings[this.#nextHeading]?.from ?? Infinity) < at) this.#nextHeading++;
    // A heading with no rows under it would only be noise.
    const heading = this.#nextHeading > first ? headings[this.#nextHeading - 1] : undefined;
    if (heading) {
      this.#push(new Row('heading', row.parent, [], heading.title));
      this.#headingEnd = heading.until;
    }
    row.leavesHeading = at >= this.#headingEnd;
    if (row.leavesHeading) this.#headingEnd = Infinity;
    const leavesSection = row.depth === 0 && row.parent!.children.at(-1)?.kind === 'section';
    row.resumes = (row.leavesHeading || leavesSection) && UNTITLED.has(row.kind);
    if (row.kind === 'section' || row.kind === 'setting') this.#captioned = undefined;
    row.index = this.rows.push(row) - 1;
    row.end = row.index + 1;
    row.parent!.children.push(row);
    return row;
  }

  *#fill(parent: Row, slot: Slot): Filling {
    const { leaves, textKey } = this.file.syntax;
    const members = this.file.listing.membersOf(slot);
    // Settings that stand before the first section get their own way to add one more.
    let beforeSections = !parent.parent && slot.kind === 'map' && leaves === 'text' && !textKey;
    let ordinal = 0;
    for (const [i, member] of members.entries()) {
      if (beforeSections && 'slot' in member && member.slot.kind === 'map' && member.slot.place.node.traits.open) {
        if (members.slice(0, i).some((each) => !('unread' in each))) this.#push(new Row('add-first', parent, [], ''));
        beforeSections = false;
      }
      if (this.rows.length >= this.#wanted) yield;
      if ('slot' in member) {
        const inner = this.#value(parent, member.slot, member.at === Infinity ? -1 : member.at);
        if (inner) yield* inner;
      } else if ('disabled' in member) this.#disabled(parent, member.disabled);
      else this.#unread(parent, member.unread, ordinal++);
    }
    this.#absent(parent);
    // Beside its one root element, an XML file has room for nothing.
    const full = !parent.parent && textKey !== undefined && slot.children().length > 0;
    if (parent.kind === 'section' && !full) this.#push(new Row('add', parent, [], ''));
    parent.end = this.rows.length;
  }

  #unread(parent: Row, { from, node }: Place, ordinal: number): void {
    const kind = node.errors > 0 ? 'unread' : 'code';
    if (kind === 'code' && parent.children.at(-1)?.kind === kind) return;
    const start = this.file.text.slice(from, from + LONGEST_EXCERPT).trimStart();
    this.#push(new Row(kind, parent, [], start.slice(0, lineEnd(start, 0)).trim()), from).ordinal = ordinal;
  }

  /** Lists a value's own row, and gives the listing of the rows under it, if there may be any. */
  #value(parent: Row, slot: Slot, at: number): Filling | undefined {
    const twin = slot.parent!.repeated;
    const steps: Step[] = twin ? [slot.parent!.step!, slot.step!] : [slot.step!];
    const name = typeof steps[0] === 'string' ? steps[0] : `${Number(slot.step) + 1}`;
    if (slot.kind === 'scalar') {
      const row = this.#push(new Row('setting', parent, steps, name, slot), at);
      // A key with no value may have commented-out children, or ones that the schema offers.
      return slot.place.node.value === null ? this.#fill(row, slot) : undefined;
    }
    const table = this.#tableOf(slot);
    if (table) {
      this.#record(new Row('record', parent, steps, name, slot), table, at);
      return undefined;
    }

    const label = labelOf(slot);
    if (this.#isEmpty(slot)) this.#push(new Row('empty', parent, steps, label, slot), at);
    else if (slot.kind === 'list' && this.#fitsChips(slot))
      this.#push(new Row('chips', parent, steps, label, slot), at);
    else if (!twin && this.#holdsLoneMap(slot))
      return this.#loneMap(new Row('section', parent, [...steps, 0], label, slot.get(0)), at);
    else return this.#fill(this.#push(new Row('section', parent, steps, label, slot), at), slot);
    return undefined;
  }

  /** The row of a list's only map stands for the list too, and is followed by the row that adds to the list. */
  *#loneMap(row: Row, at: number): Filling {
    yield* this.#fill(this.#push(row, at), row.slot!);
    this.#push(new Row('add', row.parent, row.steps.slice(0, -1), ''));
  }

  #isEmpty(slot: Slot): boolean {
    return (
      slot.sources.every(({ node }) => node.children.length === 0) &&
      this.file.listing.disabledIn(slot).length === 0 &&
      (slot.kind === 'list' || !this.guide?.absent(this.file, slot.path).length)
    );
  }

  /** Whether a list holds one map that has no name. A level for it would have only a number to show. */
  #holdsLoneMap(list: Slot): boolean {
    const item =
      list.kind === 'list' && list.places.length === 1 && list.place.node.children.length === 1 && list.get(0);
    if (!item || item.kind !== 'map' || typeof list.step !== 'string' || titleOf(item) !== undefined) return false;
    return !this.#tableOf(item) && this.file.listing.disabledIn(list).length === 0;
  }

  #tableFor(list: Slot): Table | undefined {
    const { file, guide } = this;
    if (!this.#tables.has(list.place)) {
      const table = list.place.node.traits.documents ? undefined : tableFor(file, list);
      // A cell has no room for a list of choices.
      const chooses = (key: string): boolean => Boolean(guide?.describe(file, [...list.path, 0, key])?.choices.length);
      this.#tables.set(list.place, file.syntax.columns || !table?.columns.some(chooses) ? table : undefined);
    }
    return this.#tables.get(list.place);
  }

  /** The table in which a map is a line, if it is one. */
  #tableOf(item: Slot): Table | undefined {
    if (item.kind !== 'map' || typeof item.step !== 'number') return undefined;
    const { file } = this;
    const table = this.#tableFor(item.parent!);
    if (!table || file.syntax.columns) return table;
    const fits = isSmallRecord(file, item) && item.place.node.children.every(({ key }) => table.columns.includes(key!));
    const spread = this.spread.size > 0 && this.spread.has(JSON.stringify(item.path));
    return fits && !spread && file.listing.disabledIn(item).length === 0 ? table : undefined;
  }

  #record(row: Row, table: Table, at: number): void {
    const parent = row.parent!;
    const regular = fieldsOf(row).every((key) => table.columns.includes(key));
    if (regular && this.#captioned !== table) {
      const label = typeof row.steps[0] === 'string' ? row.steps[0] : '';
      this.#push(new Row('columns', parent, [], label), at).table = table;
      this.#captioned = table;
    }
    this.#push(row, at).table = table;
  }

  #fitsChips(list: Slot): boolean {
    const { node, valueSpan } = list.place;
    const id = JSON.stringify(list.path);
    if (
      list.alias !== undefined ||
      node.traits.open ||
      node.children.length > MOST_CHIPS ||
      this.spread.has(id) ||
      this.file.listing.disabledIn(list).length > 0
    )
      return false;
    const name = settingNameOf(list.place);
    const short = node.children.every(
      ({ kind, value, length, traits }) =>
        kind === 'scalar' &&
        !traits.expression &&
        length <= 36 &&
        !/[\r\n]/.test(String(value)) &&
        !isSecret(name, value),
    );
    return short && !/[\r\n]/.test(this.file.text.slice(valueSpan.from, valueSpan.to));
  }

  /** A commented-out section has a row for each entry in it. */
  #disabled(parent: Row, whole: Disabled): void {
    const { text, listing, syntax } = this.file;
    if (syntax.columns && isMap(whole.value) && parent.slot!.kind === 'list') {
      const step = whole.path.at(-1)!;
      const row = new Row('disabled', parent, [step], `${Number(step) + 1}`, undefined, whole);
      return this.#record(row, this.#tableFor(parent.slot!)!, whole.from);
    }
    const fitsChips = ({ from, to, value }: Switchable): boolean =>
      Array.isArray(value) && value.every(isScalar) && to <= lineEnd(text, from);
    const holds = (outer: Path, { path }: Switchable): boolean =>
      outer.length < path.length && samePath(outer, path.slice(0, outer.length));
    const entries = [whole, ...(isScalar(whole.value) ? [] : listing.partsOf(whole))];
    const open = [parent];
    for (const [i, entry] of entries.entries()) {
      while (open.length > 1 && !holds(open.at(-1)!.path, entry)) open.pop();
      const above = open.at(-1)!;
      if (above.kind === 'disabled') continue;
      const steps = entry.path.slice(above.path.length);
      const name = steps.filter((step) => typeof step === 'string').join('.');
      const next = entries[i + 1];
      const hasRows = next !== undefined && holds(entry.path, next) && !fitsChips(entry);
      const label = hasRows ? labelOfValue(name, entry.value) : name;
      open.push(
        this.#push(new Row(hasRows ? 'section' : 'disabled', above, steps, label, undefined, entry), entry.from),
      );
      for (const row of open.slice(1)) row.end = this.rows.length;
    }
  }

  #absent(parent: Row): void {
    if (!this.guide || parent.slot!.kind === 'list') return;
    const { path } = parent;
    const commented = new Set(parent.children.map(({ kind, steps }) => kind === 'disabled' && steps[0]));
    const keys = this.guide.absent(this.file, path).filter((key) => !commented.has(key));
    const shown =
      keys.length <= MOST_ABSENT
        ? keys
        : keys.filter((key) => this.guide!.describe(this.file, [...path, key])?.required);
    for (const key of shown) this.#push(new Row('absent', parent, [key], key));
    if (shown.length === keys.length) return;
    const more = this.#push(new Row('more', parent, [], `${keys.length - shown.length} more not set`));
    for (const key of keys) if (!shown.includes(key)) this.#push(new Row('absent', more, [key], key));
    more.end = this.rows.length;
  }
}
