// The text of new entries. The lens prints a single value or a pair of empty brackets, and those are filled in here.
import {
  findIn,
  labelMatchIn,
  type Lens,
  type Match,
  partOf,
  Printer,
  repeatOf,
  Tracer,
  TreeBuilder,
} from '../../../lens/index.js';
import { type Source, startOf } from '../../../syntax/index.js';
import { eolAt, indentAt, isListed, type NameList, startsLine } from '../../../text/index.js';
import { cannotHold, isMap, isScalar, type Node, type Place, type Value } from '../../../tree/index.js';
import { type Layout, layoutOf } from './layout.js';

export interface PrintingOptions {
  /** One level of indent, in a file that has no example. */
  readonly indent?: string;
  /** Where a map may be a block or a value: whether a new one is a block. `parent` is the key above it. */
  readonly isBlock?: (key: string, parent: string | undefined, text: string) => boolean;
  /** An entry of each kind of collection that empty brackets would not be read as. */
  readonly examples?: { readonly map?: string; readonly list?: string };
  /** Set where a name that is set again does not add a value, so that a second value makes a list of both. */
  readonly setOnce?: boolean;
  /** The settings that read other files. They may be written unlike their neighbours. */
  readonly includes?: NameList;
}

/** How many entries are looked at for a layout to copy. */
const NEIGHBOURS = 12;

const kindOf = (value: Value): Node['kind'] => (isScalar(value) ? 'scalar' : isMap(value) ? 'map' : 'list');

/** Whether an entry adds to an earlier value or overrules one, as with `+=`. No other name copies that. */
export const hasOperator = (text: string, { keySpan, valueSpan }: Place): boolean =>
  /^\s*[+:-]=/.test(text.slice(keySpan.to, valueSpan.from));

function traceOf(text: string, place: Place): Match {
  const tracer = new Tracer(text, true);
  tracer.entryStart = place.from;
  tracer.match(repeatOf(place.parent!.node)!.item, place.from);
  return tracer.out[0]!;
}

/** The entry that a text would be in `parent`. */
export function parseEntry(parent: Node, text: string): Node | undefined {
  const builder = new TreeBuilder(text);
  builder.nextItem(repeatOf(parent)!, 0);
  return builder.out[0]?.held as Node | undefined;
}

/** Whether an entry is a block, as opposed to a name with a value. */
export function isBlockAt(text: string, place: Place): boolean {
  const block = layoutOf(place.parent!.node)?.block;
  return block !== undefined && findIn(traceOf(text, place), ({ part }) => part === partOf(block)) !== undefined;
}

/** Some entries of the file, the nearest to `place` first: its siblings, what they hold, and so on outwards. */
function* around(place: Place | undefined): Generator<Place> {
  for (; place?.parent; place = place.parent) {
    const before = place.parent.node.children.slice(Math.max(0, place.index + 1 - NEIGHBOURS), place.index + 1);
    const siblings = before.map((_, i) => place!.parent!.child(place!.index - i)!);
    yield* siblings;
    for (const sibling of [...siblings, place.next]) {
      for (let inner = sibling?.child(0); inner; inner = inner.child(0)) yield inner;
    }
  }
}

/** Prints entries for the place beside `near`, or inside it where it has no entries. */
export class EntryPrinter {
  readonly #printer: Printer;
  readonly #models: Place[];
  /** One level of indent in this file. */
  readonly unit: string;

  constructor(
    readonly source: Source,
    readonly options: PrintingOptions,
    near: Place,
  ) {
    const { text } = source;
    const canEncode = (each: string): boolean => source.canEncode(each);
    this.#printer = new Printer({ text, eol: eolAt(text, near.from), plain: true, canEncode });
    this.#models = [...around(near)];
    const steps = this.#models
      .filter((model) => model.parent!.parent && startsLine(text, model.from))
      .map((model) => indentAt(text, model.from).slice(indentAt(text, model.parent!.from).length));
    this.unit = steps.find((step) => step !== '') ?? options.indent ?? '    ';
  }

  /** An entry's key, spelled like its old one. */
  key(place: Place, key: string): string {
    const model = labelMatchIn(traceOf(this.source.text, place))!;
    const printed = this.#printer.entry(model.part, undefined, { label: key, model, own: true, indent: '' });
    return printed ?? cannotHold(`"${key}" cannot be written as a name here.`);
  }

  /**
   * The entries that give `key` this value in `parent`: one, or one for each item where the name is repeated instead.
   * They have neither their indent nor a comma. Without `indent` they stay on one line if the format lets them.
   */
  entries(parent: Node, key: string | undefined, value: Value, indent: string | undefined): string[] {
    const layout = layoutOf(parent)!;
    const repeats = key !== undefined && Array.isArray(value);
    const blocks = repeats && value.length > 0 && value.every(isMap) && this.#isBlock(parent, key);
    const whole = blocks ? undefined : this.#entry(layout, parent, key, value, indent);
    if (whole !== undefined) return [whole];
    const mayRepeat = repeats && (blocks || !this.options.setOnce) && !value.some(Array.isArray);
    if (mayRepeat) return value.flatMap((each) => this.entries(parent, key, each, indent));
    const what = key === undefined ? 'this item' : `"${key}" with this ${isMap(value) ? 'block' : 'value'}`;
    return cannotHold(this.#printer.refusal ?? `This format has no way to write ${what} here.`);
  }

  /** A list of one item as the value of `key`, in three parts: its opening bracket, the item and its closing bracket. */
  listOf(parent: Node, key: string, item: Value): [open: string, item: string, close: string] {
    const [shell = ''] = this.entries(parent, key, [], undefined);
    const node = parseEntry(parent, shell);
    if (node?.kind !== 'list') cannotHold(`"${key}" can be set only once, and is no list.`);
    return [shell[node.valueFrom - 1]!, this.entries(node, undefined, item, undefined)[0]!, shell[node.valueTo]!];
  }

  #isBlock(parent: Node, key: string): boolean {
    const { isBlock = () => true } = this.options;
    return layoutOf(parent)!.block !== undefined && isBlock(key, parent.key, this.source.text);
  }

  #entry(layout: Layout, parent: Node, key: string | undefined, value: Value, indent?: string): string | undefined {
    const kind = kindOf(value);
    const empty = kind === 'scalar' ? value : kind === 'map' ? {} : [];
    const asBlock = kind === 'map' && key !== undefined && this.#isBlock(parent, key);
    for (const lens of asBlock ? [layout.block, layout.entry] : [layout.special, layout.entry]) {
      if (!lens) continue;
      const model = value === null ? undefined : this.#model(lens, parent, key, kind);
      const entry = { label: key, model: model?.match, own: false, indent: indent ?? '' };
      const printed = this.#printer.entry(partOf(lens), empty, entry)?.replace(/^[ \t]+|\r?\n$|\r$/g, '');
      if (printed === undefined) continue;
      if (isScalar(value)) return printed;
      const node = parseEntry(parent, printed);
      if (!node || node.kind === 'scalar' || node.kind === 'unread') continue;
      const head = printed.slice(0, node.valueFrom);
      const example = this.options.examples?.[isMap(value) ? 'map' : 'list'] ?? '';
      const shell = node.kind === kind ? node : parseEntry(parent, head + example + printed.slice(node.valueTo));
      if (shell?.kind !== kind || !layoutOf(shell)) continue;
      // The brace of a block without a name starts its line in any style.
      const below =
        asBlock && model && model.place.node.key !== '' && startsLine(this.source.text, model.place.valueSpan.from - 1);
      const opening = below ? `${head.slice(0, -1).trimEnd()}\n${indent ?? ''}{` : head;
      return opening + this.#content(shell, value, indent, head.endsWith('{')) + printed.slice(node.valueTo);
    }
    return undefined;
  }

  /** The nearest entry that `lens` has read. The longest name of an aligned group has no padding, so another is preferred. */
  #model(
    lens: Lens,
    parent: Node,
    key: string | undefined,
    kind: Node['kind'],
  ): { place: Place; match: Match } | undefined {
    const { text } = this.source;
    const alike = this.#models.filter((model) => {
      const { node } = model;
      const valued = node.kind !== 'scalar' || node.valueTo > node.valueFrom;
      const linedUpElsewhere =
        model.parent!.node !== parent && / {2}[=:]/.test(text.slice(model.keySpan.to, model.valueSpan.from));
      const isPlain = !hasOperator(text, model) && !isListed(key ?? '', this.options.includes);
      return node.kind === kind && valued && !linedUpElsewhere && (node.key === key || isPlain);
    });
    const aligned = alike.filter(({ node }) => kind === 'scalar' && node.valueFrom === alike[0]!.node.valueFrom);
    const twins = alike.filter(({ node }) => node.key === key);
    for (const place of [...twins, ...aligned.sort((a, b) => a.node.keyTo - b.node.keyTo), ...alike].slice(0, 4)) {
      const match = findIn(traceOf(text, place), ({ part }) => part === partOf(lens));
      if (match) return { place, match };
    }
    return undefined;
  }

  /** What stands between the brackets of `shell` once it holds `value`. A list of single values stays on one line. */
  #content(shell: Node, value: Exclude<Value, null>, indent: string | undefined, inBraces: boolean): string {
    const { by, marks = '' } = layoutOf(shell)!.ending;
    const members = Object.entries(value);
    const isFlat = Array.isArray(value) && value.every(isScalar);
    const inline = (isFlat || indent === undefined) && (by !== 'line' || marks !== '');
    const inner = inline ? undefined : (indent ?? '') + this.unit;
    const parts = members.flatMap(([key, held]) => this.entries(shell, isMap(value) ? key : undefined, held, inner));
    if (!inline) {
      const lines = parts.map((part) => `\n${inner}${part}`).join(by === 'comma' ? ',' : '');
      return `${lines}\n${indent ?? ''}`;
    }
    const mark = by === 'comma' ? ',' : by === 'line' && !parts[0]?.endsWith(';') ? marks.at(-1) : '';
    const padded = parts.length > 0 && (inBraces || by !== 'comma');
    return padded ? ` ${parts.join(`${mark} `)} ` : parts.join(`${mark} `);
  }

  /** The indent of a new line in a collection. */
  indentIn(parent: Place, near: Place | undefined): string {
    const { text } = this.source;
    const example = [near, near?.previous, near?.next].find((each) => each && startsLine(text, startOf(text, each)));
    if (example) return indentAt(text, example.from);
    return parent.node.traits.open ? '' : indentAt(text, parent.valueSpan.from - 1) + this.unit;
  }
}
