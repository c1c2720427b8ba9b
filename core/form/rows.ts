import type { Disabled } from '../comments/index.js';
import type { ConfigFile } from '../document/index.js';
import type { Guide } from '../schema/index.js';
import { isSecret, nameOf } from '../secrets/index.js';
import { lineEnd } from '../text/index.js';
import type { Place, Slot, Step } from '../tree/index.js';
import { Row } from './row.js';

const MOST_CHIPS = 24;
const LONGEST_EXCERPT = 300;
/** More absent keys than this in one map are folded away behind one row. */
const MOST_ABSENT = 6;
const TITLED = new Set(['section', 'heading']);
const NAMING_KEYS = /^@?(?:name|id|key|title|job_name|alias|artifactId|include|path|host|uses|kind)$/i;

/** All the rows of a file, in file order. */
export class Form {
  readonly rows: Row[] = [];
  /** Stands for the whole file, and is not among `rows`. */
  readonly top: Row;
  readonly #help = new Map<Row, string>();
  #nextHeading = 0;
  #hasColumns = false;

  constructor(
    readonly file: ConfigFile,
    readonly guide?: Guide,
    /** The ids of lists that the user wants as rows rather than chips. */
    readonly spread: ReadonlySet<string> = new Set(),
  ) {
    const { root } = file.tree;
    this.top = new Row('section', undefined, [], '', root);
    if (!file.readable) return;
    if (root.kind === 'scalar' && root.toValue() !== null) this.#push(new Row('setting', this.top, [], 'value', root));
    else this.#fill(this.top, root);
    this.top.end = this.rows.length;
  }

  /** The file's own comments about a row. */
  helpOf(row: Row): string {
    let help = this.#help.get(row);
    if (help === undefined) {
      const entry = row.disabled ?? row.slot;
      help = entry ? this.file.listing.remarksOn(entry).help : '';
      this.#help.set(row, help);
    }
    return help;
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
    if (this.#nextHeading > first)
      this.#push(new Row('heading', row.parent, [], headings[this.#nextHeading - 1]!.title));
    row.resumes = row.depth === 0 && row.parent!.children.at(-1)?.kind === 'section' && !TITLED.has(row.kind);
    row.index = this.rows.push(row) - 1;
    row.end = row.index + 1;
    row.parent!.children.push(row);
    return row;
  }

  #fill(parent: Row, slot: Slot): void {
    const members = this.file.listing.membersOf(slot);

    // XML has one root element, so there is nothing to add beside it.
    let added = parent.parent !== undefined || slot.kind === 'list' || this.file.syntax.textKey !== undefined;
    for (const [i, member] of members.entries()) {
      const section = 'slot' in member && member.slot.kind === 'map' && member.slot.place.node.traits.open;
      // Settings that stand before the first section get their own way to add one more.
      if (!added && section && this.file.syntax.leaves === 'text') {
        if (i > 0) this.#push(new Row('add', parent, [], 'Add setting'));
        added = true;
      }
      if ('slot' in member) this.#value(parent, member.slot, member.at === Infinity ? -1 : member.at);
      else if ('disabled' in member) this.#disabledRow(parent, member.disabled);
      else this.#push(new Row('unread', parent, [], this.#excerpt(member.unread)), member.at);
    }
    this.#absent(parent);
    const ownAdd = parent.parent
      ? parent.depth === 0 && !members.some((member) => 'slot' in member && member.slot.kind === 'map')
      : !added || slot.kind === 'list';
    if (ownAdd && parent.kind === 'section')
      this.#push(new Row('add', parent, [], slot.kind === 'list' ? 'Add item' : 'Add setting'));
    parent.end = this.rows.length;
  }

  #excerpt({ from }: Place): string {
    const start = this.file.text.slice(from, from + LONGEST_EXCERPT);
    return start.slice(0, lineEnd(start, 0)).trim();
  }

  #value(parent: Row, slot: Slot, at: number): void {
    const twin = slot.parent!.repeated;
    const steps: Step[] = twin ? [slot.parent!.step!, slot.step!] : [slot.step!];
    const name = typeof steps[0] === 'string' ? steps[0] : `${Number(slot.step) + 1}`;
    const { kind } = slot;
    if (kind === 'scalar') {
      const row = this.#push(new Row('setting', parent, steps, name, slot), at);
      // A key with no value may have commented-out children, or ones that the schema offers.
      if (slot.place.node.value === null) this.#fill(row, slot);
    } else if (this.file.syntax.columns) {
      const regular = slot.children().every(({ step }) => this.file.syntax.columns!.includes(String(step)));
      if (regular && !this.#hasColumns) this.#push(new Row('columns', parent, [], ''), at);
      this.#hasColumns ||= regular;
      this.#push(new Row('record', parent, steps, name, slot), at);
    } else if (kind === 'list' && this.#fitsChips(slot)) {
      this.#push(new Row('chips', parent, steps, name, slot), at);
    } else {
      const label = typeof slot.step === 'number' ? withHint(name, slot) : name;
      this.#fill(this.#push(new Row('section', parent, steps, label, slot), at), slot);
    }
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
    const name = nameOf(list.place);
    const short = node.children.every(
      ({ kind, value, length }) =>
        kind === 'scalar' && length <= 36 && !/[\r\n]/.test(String(value)) && !isSecret(name, value),
    );
    return short && !/[\r\n]/.test(this.file.text.slice(valueSpan.from, valueSpan.to));
  }

  #disabledRow(parent: Row, entry: Disabled): void {
    const steps = entry.path.slice(parent.path.length);
    this.#push(
      new Row('disabled', parent, steps, steps.filter((step) => typeof step === 'string').join('.'), undefined, entry),
      entry.from,
    );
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

/** An item of a list is easier to find by its name than by its number. */
function withHint(name: string, item: Slot): string {
  const { children } = item.sources[0]!.node;
  const hint = children
    .slice(0, 12)
    .find(({ key, value }) => typeof value === 'string' && NAMING_KEYS.test(key ?? ''))?.value;
  return typeof hint === 'string' && hint !== '' && !isSecret('', hint) ? `${name} · ${hint.slice(0, 60)}` : name;
}
