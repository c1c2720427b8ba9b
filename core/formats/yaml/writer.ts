import {
  insertBetweenCommas,
  moveBetweenCommas,
  removeAllBetweenCommas,
  type Source,
  type Writer,
} from '../../syntax/index.js';
import { type Change, insertion, replacement, textOf } from '../../text/index.js';
import { childrenNamed, isScalar, type Place, refuse, type Slot, type Value } from '../../tree/index.js';
import { printCopy, printMerge } from './copy.js';
import { insertDocument, moveDocument, removeDocument, replaceStream } from './documents.js';
import { addEntry, lastRead, moveEntry, type PrintValue, removeEntries } from './entries.js';
import { refuseUnreadInside } from './mistakes.js';
import { inline, printedText, YamlPrinter } from './print.js';
import { replaceYamlValue, valuePositionOf, writePrinted } from './replace.js';
import { blockLayoutOf, columnOf, isEmptyFlow, isFlow, yamlStyleOf } from './style.js';

/** Adds an entry before the child at `index`. `key` is undefined for a list item. */
function add(source: Source, parent: Place, index: number, key: string | undefined, print: PrintValue): Change[] {
  if (blockLayoutOf(parent)) return addEntry(source, parent, lastRead(parent, index), key, print);
  const { text } = source;
  const model = parent.child(index - 1) ?? parent.child(0);
  const printer = new YamlPrinter(source, parent, parent.to);
  const quoteAt = (at: number | undefined): string => /["']/.exec(text[at ?? -1] ?? '')?.[0] ?? '';
  const likeKey = key === undefined ? '' : quoteAt(model?.keySpan.from);
  const like = key === undefined ? quoteAt(model?.valueSpan.from) : likeKey;
  const value = printedText(print(printer, { after: 'flow', column: columnOf(parent) }, like));
  const entry = key === undefined ? value : `${printer.key(key, likeKey, true)}: ${value}`;
  if (yamlStyleOf(parent.node).flow === 'pair')
    return [insertion(parent.from, '{'), insertion(parent.to, `, ${entry}}`)];
  return insertBetweenCommas(source, parent, index, () => entry);
}

const printing =
  (value: Value): PrintValue =>
  (printer, position, like) =>
    printer.value(value, position, isScalar(value) || position.after === 'flow' ? like : '');

/** Every entry of a key that stands more than once, for the last only hides the others. */
function twinsOf({ place }: Slot): Place[] {
  const { parent, node } = place;
  return node.key === undefined ? [place] : childrenNamed(parent!.node, node.key).map((i) => parent!.child(i)!);
}

function refuseHiddenTwin(parent: Place, key: string): void {
  if (parent.node.errors === 0 || !parent.node.children.some((child) => child.kind === 'unread' && child.key === key))
    return;
  refuse('exists', `"${key}" is already set here, on a line that cannot be read. Edit that line as text.`);
}

export const yamlWriter: Writer = {
  replace(source, { place }, value) {
    refuseUnreadInside(place);
    return place.node.traits.documents ? replaceStream(source, value) : replaceYamlValue(source, place, value);
  },

  add(source, { place }, key, value) {
    refuseHiddenTwin(place, key);
    if (isEmptyFlow(source.text, place)) return replaceYamlValue(source, place, { [key]: value });
    return add(source, place, place.node.children.length, key, printing(value));
  },

  insert(source, list, index, value) {
    const { place } = list;
    const before = index > 0 ? list.get(index - 1)!.place.index + 1 : 0;
    if (place.node.traits.documents) return insertDocument(source, place, before, value);
    if (isEmptyFlow(source.text, place)) return replaceYamlValue(source, place, [value]);
    return add(source, place, before, undefined, printing(value));
  },

  remove(source, slot) {
    const parent = slot.place.parent!;
    const entries = twinsOf(slot);
    entries.forEach(refuseUnreadInside);
    if (parent.node.traits.documents) return removeDocument(source.text, slot.place);
    if (yamlStyleOf(parent.node).flow === 'brackets') return removeAllBetweenCommas(source, entries);
    if (entries.length < parent.node.children.length) return removeEntries(source, entries);
    return writePrinted(source.text, parent, inline(parent.node.kind === 'map' ? '{}' : '[]'));
  },

  rename(source, slot, key) {
    const { place } = slot;
    const printer = new YamlPrinter(source, place, place.to);
    refuseHiddenTwin(place.parent!, key);
    return twinsOf(slot).map(({ keySpan }) =>
      replacement(keySpan, printer.key(key, textOf(source.text, keySpan), isFlow(place.parent))),
    );
  },

  move(source, { place }, target) {
    refuseUnreadInside(place);
    if (place.parent!.node.traits.documents) return moveDocument(source.text, place, target.place);
    return (isFlow(place.parent) ? moveBetweenCommas : moveEntry)(source, place, target.place);
  },

  detach(source, slot, keepsKeys) {
    const { place, alias } = slot;
    if (slot.inherited) {
      const parent = slot.parent!.place;
      const { anchor } = place.node.traits;
      const print: PrintValue = (printer, position) =>
        anchor !== undefined && slot.kind === 'map' && keepsKeys
          ? printMerge(printer, anchor, position)
          : printCopy(printer, slot, place, position);
      return add(source, parent, parent.node.children.length, String(slot.step), print);
    }
    const [printer, position] = [new YamlPrinter(source, place, place.to), valuePositionOf(source.text, place)];
    const merges = slot.kind === 'map' && keepsKeys;
    return writePrinted(
      source.text,
      place,
      merges ? printMerge(printer, alias!, position) : printCopy(printer, slot, slot.sources[0]!, position),
    );
  },
};
