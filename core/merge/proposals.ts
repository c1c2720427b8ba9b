// The ways to grant a wish. Text is best, because it keeps what a value cannot say: quoting, tags, references, code.
import { type Disabled, type DisabledPart, enablingOf } from '../comments/index.js';
import { type ConfigFile, equivalent, placeAbove, winnerAmong } from '../document/index.js';
import { addAbove, addBelow, blockOf, linesOf, startOf } from '../syntax/index.js';
import { indentAt, replacement, type Span, splitLines, withEol, eolAt } from '../text/index.js';
import { type DataEdit, isMap, type Path, type Place, type Slot, type Value } from '../tree/index.js';
import { Mentions } from './mentions.js';
import { holderOf, Pairing, slotId, slotKey } from './pairing.js';
import type { Proposal } from './try-proposals.js';
import type { WishToAdd, WishToChange } from './wish.js';

/** How many neighbours on each side of a new entry are looked up in the other file, to find where it goes. */
const NEIGHBOURS = 50;

/** Whether all that `part` sets is also set in `whole`, be it to another value. */
const hasOnlyKeysOf = (part: Value, whole: Value | undefined): boolean =>
  isMap(part)
    ? isMap(whole) &&
      Object.keys(part).every((key) => Object.hasOwn(whole, key) && hasOnlyKeysOf(part[key]!, whole[key]))
    : whole !== undefined && !isMap(whole);

/** Proposes changes to `file` that make it like `source` where a wish asks for that. */
export class Proposer {
  readonly #pairing: Pairing;
  readonly #mentions: Mentions;
  /** The entries that are about to become like a model, by that model. They may not look like it yet. */
  readonly #changing: Map<string, Slot>;
  #disabled: Map<string, (Disabled | DisabledPart)[]> | undefined;

  constructor(
    private readonly source: ConfigFile,
    private readonly file: ConfigFile,
    /** All wishes that are yet to be granted. */
    open: readonly (WishToChange | WishToAdd)[],
  ) {
    this.#changing = new Map(
      open.flatMap(({ kind, model, target }) => (kind === 'change' && model ? [[slotId(model), target] as const] : [])),
    );
    this.#pairing = new Pairing(source, file);
    this.#mentions = new Mentions(file);
  }

  /** The edit that grants a wish. */
  edit(wish: WishToChange | WishToAdd): DataEdit {
    const { model, target } = wish;
    if (!model) return { op: 'remove', path: target.path };
    const value = model.toValue();
    if (wish.kind === 'change') return { op: 'set', path: target.path, value };
    const path = [...target.path, ...wish.keys];
    const list = wish.joins ? this.file.tree.find(path) : undefined;
    if (!list) return wish.joins ? { op: 'insert', path: [...path, 0], value } : { op: 'set', path, value };
    const index = typeof model.step === 'number' ? this.#indexIn(list, model) : list.occurrences().length;
    return { op: 'insert', path: [...path, index], value };
  }

  #counterpart(model: Slot): Slot | undefined {
    return this.#changing.get(slotId(model)) ?? this.#pairing.counterpart(model);
  }

  /** After the nearest earlier item that both files have. */
  #indexIn(list: Slot, model: Slot): number {
    for (let i = (model.step as number) - 1; i >= 0; i--) {
      const earlier = this.#counterpart(model.parent!.get(i)!);
      if (earlier) return typeof earlier.step === 'number' ? earlier.step + 1 : 1;
    }
    return list.kind === 'list' || typeof model.step === 'number' ? 0 : 1;
  }

  #disabledAt(path: Path): (Disabled | DisabledPart)[] {
    const { disabled, listing } = this.file;
    if (!this.#disabled) {
      this.#disabled = new Map();
      for (const entry of disabled.flatMap((whole) => [whole, ...listing.partsOf(whole)])) {
        const name = this.#mentions.nameOf(entry.path);
        if (!this.#disabled.get(name)?.push(entry)) this.#disabled.set(name, [entry]);
      }
    }
    return this.#disabled.get(this.#mentions.nameOf(path)) ?? [];
  }

  /** Enables the commented-out line of a new setting, or of one setting of a new section. Its value may yet differ. */
  enabling({ model, target, keys, joins }: WishToAdd): Proposal | undefined {
    const [path, value] = [[...target.path, ...keys], model.toValue()];
    const inside = isMap(value) && !joins ? Object.keys(value).map((key) => [...path, key]) : [];
    const isEqual = (entry: { value: Value }): boolean => equivalent(entry.value, value, this.file.syntax);
    // Where a name has several lines, as `extension` has, one with another value is another setting.
    const own = this.#disabledAt(path).filter((entry) => entry.path.length === path.length + Number(keys.length === 0));
    const isSingle = winnerAmong(this.file.origin, model.place.node, target.place.node) !== undefined;
    const alike = joins || (own.length > 3 && !isSingle) ? [] : own;
    const candidates = [...own.filter(isEqual), ...inside.flatMap((each) => this.#disabledAt(each)), ...alike];
    for (const entry of candidates.filter((each) => target.path.every((step, i) => step === each.path[i]))) {
      const { changes, effect } = enablingOf(this.file, entry);
      if (!effect || !('value' in effect)) continue;
      if (joins || (effect.op === 'set' && this.#staysWithin(effect.path, effect.value, path, value)))
        return { changes, effect };
    }
    return undefined;
  }

  /** Whether setting `path` to `value` sets nothing but the wanted entry, or a part of it. */
  #staysWithin(path: Path, value: Value, wantedPath: Path, wanted: Value): boolean {
    const { fold = (key: string) => key } = this.file.syntax;
    const wrapped = (steps: Path, inner: Value): Value =>
      steps.reduceRight<Value>((held, step) => ({ [fold(String(step))]: held }), inner);
    return hasOnlyKeysOf(wrapped(path, value), wrapped(wantedPath, wanted));
  }

  /** Copies the model's own text. */
  copy(wish: WishToChange | WishToAdd): Proposal | undefined {
    const { model, target } = wish;
    if (!model || model.lender?.inherited || model.places.length > 1 || target.lender || !model.parent)
      return undefined;
    const changes = wish.kind === 'change' ? this.#overwrite(model.place, target) : this.#insert(wish);
    return changes && { changes: [changes], effect: this.edit(wish) };
  }

  #overwrite(model: Place, { place, places }: Slot) {
    const [from, to] = [valueWithTag(this.source, model), valueWithTag(this.file, place)];
    const [text, old] = [this.source.text.slice(from.from, from.to), this.file.text.slice(to.from, to.to)];
    const isShort = (each: Place, written: string) => each.node.children.length === 0 && /^.+$/.test(written);
    const isCode = [model, place].some(({ node }) => node.traits.expression);
    if (isCode || (isShort(model, text) && isShort(place, old) && model.node.kind === place.node.kind))
      return replacement(to, withEol(text, eolAt(this.file.text, to.from)));
    // A value on one line is better set as a value than at the price of the comment beside it.
    if ([model, place].every(({ node }) => node.kind === 'scalar') && !/[\r\n]/.test(text + old)) return undefined;
    const renamed = model.node.key !== place.node.key;
    const [lines, oldLines] = [
      this.#linesLike(model, place),
      places.length === 1 && !renamed && linesOf(this.file, place),
    ];
    return lines !== undefined && oldLines
      ? replacement(oldLines, withEol(lines, eolAt(this.file.text, oldLines.from)))
      : undefined;
  }

  #insert({ model, target, keys }: WishToAdd) {
    if (keys.length > 1 || keys[0] !== slotKey(model)) return undefined;
    const { file } = this;
    const holder = holderOf(model)!;
    const placeOf = (neighbour: Place): Place | undefined => {
      const slot = neighbour.node.kind === 'unread' ? holder : this.source.tree.slotOf(neighbour);
      const other = slot === holder ? undefined : this.#counterpart(slot);
      return other && holderOf(other)?.place.from === target.place.from && !other.lender
        ? other.places.at(-1)
        : undefined;
    };
    for (const side of ['previous', 'next'] as const) {
      for (let [each, i] = [model.place[side], 0]; each && i < NEIGHBOURS; each = each[side], i++) {
        const anchor = placeOf(each);
        if (!anchor) continue;
        // An open section would take in the plain entries below it.
        if (model.place.node.traits.open && !anchor.node.traits.open && file.syntax.repeats !== 'last') break;
        const [lines, block] = [this.#linesLike(model.place, anchor), blockOf(file, anchor)];
        const above = anchor.parent && placeAbove(file.origin, anchor.parent, keys[0], model.toValue());
        const overruled =
          above &&
          above.from <= anchor.from &&
          !this.#standsBelow(model, above, side === 'next' && above.from === anchor.from);
        if (lines === undefined || !block || overruled) return undefined;
        const gap =
          /\n[ \t\r]*\n$/.test(this.source.text.slice(0, blockOf(this.source, model.place)!.from).slice(-200)) &&
          lines.includes('\n')
            ? '\n'
            : '';
        return side === 'previous'
          ? addBelow(file.text, block.to, gap + lines)
          : addAbove(file.text, block.from, lines + gap);
      }
    }
    return undefined;
  }

  /**
   * Whether the model also stands below an entry like `rival` in its own file, which shows that this order is intended.
   */
  #standsBelow(model: Slot, rival: Place, goesAbove: boolean): boolean {
    const { key, value } = rival.node;
    return (
      goesAbove ||
      model.place
        .parent!.node.children.slice(0, model.place.index)
        .some((each) => each.key === key && each.value === value)
    );
  }

  /** The model's lines at the indent of `neighbour`. Undefined where entries share lines or have commas between them. */
  #linesLike(model: Place, neighbour: Place): string | undefined {
    const { source, file } = this;
    const span = linesOf(source, model);
    const hasCommas = ({ text }: ConfigFile, { parent }: Place): boolean =>
      file.syntax.repeats !== 'list' &&
      !parent?.node.traits.open &&
      /^\s*[[{(]/.test(text.slice(parent?.valueSpan.from, parent?.child(0)?.from));
    if (!span || hasCommas(source, model) || hasCommas(file, neighbour)) return undefined;
    const [from, to] = [
      indentAt(source.text, startOf(source.text, model)),
      indentAt(file.text, startOf(file.text, neighbour)),
    ];
    return splitLines(source.text.slice(span.from, span.to))
      .map((line) => (line.startsWith(from) && line !== '' ? to + line.slice(from.length) : line))
      .join('\n');
  }
}

const valueWithTag = ({ text, syntax }: ConfigFile, place: Place): Span => ({
  from: syntax.tags?.find(text, place)?.from ?? place.valueSpan.from,
  to: place.valueSpan.to,
});
