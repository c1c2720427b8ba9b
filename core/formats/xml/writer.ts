import {
  commentsIn,
  joinRemovals,
  moveEntries,
  removeEntry,
  rotateEntries,
  type Source,
  type Writer,
} from '../../syntax/index.js';
import {
  type Change,
  deletion,
  endsLine,
  indentAt,
  insertion,
  replacement,
  type Span,
  startsLine,
} from '../../text/index.js';
import { cannotHold, isScalar, type Place, type Slot, type Value } from '../../tree/index.js';
import {
  addAttribute,
  addElements,
  addSiblings,
  addText,
  requireSound,
  rewritten,
  setContent,
  spaceBefore,
  standsAlone,
} from './add.js';
import { isAttribute, isAttributeKey, isElement, isText, TEXT_KEY, xmlNameOf } from './names.js';
import { printElements } from './print.js';
import { spellAttribute, spellContent } from './spell.js';
import { contentOf } from './tags.js';

function replace(source: Source, { place }: Slot, value: Value): Change[] {
  const { text } = source;
  const { node, parent, valueSpan } = place;
  if (!parent) cannotHold('The top level of an XML file is its one root element, given as a map with one key.');
  const like = text.slice(valueSpan.from, valueSpan.to);
  if (isAttribute(node)) return [replacement(valueSpan, spellAttribute(value, like, source))];
  if (isText(node))
    return [rewritten(text, valueSpan, spellContent(value, like, source, !parent.node.children.some(isElement)))];
  requireSound(place);
  if (isScalar(value) && node.kind === 'scalar')
    return [setContent(source, place, spellContent(value, node.value === '' ? '' : like, source))];
  if (isScalar(value) && node.children.length === 0) {
    const comments = commentsIn(source, valueSpan).map(({ from, to }) => text.slice(from, to));
    return [setContent(source, place, spellContent(value, comments.join(''), source))];
  }
  const indent = startsLine(text, place.from) ? indentAt(text, place.from) : undefined;
  return [rewritten(text, place, printElements(source, parent, node.key!, value, indent))];
}

function add(source: Source, { place }: Slot, key: string, value: Value): Change[] {
  if (place.parent && !isElement(place.node)) cannotHold('Only an element can hold attributes and other elements.');
  if (!place.parent && (isAttributeKey(key) || key === TEXT_KEY))
    cannotHold('Attributes and text can only stand inside the root element.');
  requireSound(place);
  if (Array.isArray(value) && value.length === 0)
    cannotHold('XML has no empty list: a list is an element that repeats.');
  if (isAttributeKey(key)) return [addAttribute(source, place, key, value)];
  return [key === TEXT_KEY ? addText(source, place, value) : addElements(source, place, key, value)];
}

function insert(source: Source, list: Slot, index: number, value: Value): Change[] {
  const sibling = list.places[Math.max(0, index - 1)]!;
  if (isAttribute(sibling.node)) cannotHold('An element may have each attribute only once.');
  if (isText(sibling.node)) cannotHold('Two texts need an element between them, or they are one.');
  if (Array.isArray(value)) cannotHold('XML has no list inside a list: each item needs an element name.');
  return [addSiblings(source, sibling, sibling.node.key!, value, index > 0)];
}

function spaceAfter(text: string, at: number): number {
  while (at < text.length && ' \t\r\n'.includes(text[at]!)) at++;
  return at;
}

/** What goes with an entry. Blanks that would join a neighbouring text, or be all that is left, go too. */
function cut(source: Source, place: Place): Span {
  const { text } = source;
  const { node, previous, next } = place;
  const [from, to] = [spaceBefore(text, place.from), spaceAfter(text, place.to)];
  if (isText(node)) return place;
  if (isAttribute(node)) {
    const leads =
      next && isAttribute(next.node) && (startsLine(text, place.from) ? !endsLine(text, place.to) : !previous);
    return leads ? { from: place.from, to } : { from, to: place.to };
  }
  if (standsAlone(source, place)) return removeEntry(source, place);
  const [afterText, beforeText] = [isText(previous?.node), isText(next?.node)];
  if (afterText && beforeText) cannotHold('Without this element, the texts on either side of it would become one.');
  const only = (!previous || isAttribute(previous.node)) && !next;
  if (afterText || beforeText || only) return { from: afterText ? place.from : from, to: beforeText ? place.to : to };
  return removeEntry(source, place);
}

const cutAll = (source: Source, places: readonly Place[]): Change[] =>
  joinRemovals(
    source.text,
    places.map((place) => deletion(cut(source, place))),
  );

function rename({ text }: Source, { places }: Slot, key: string): Change[] {
  return places.flatMap((place) => {
    if (isText(place.node) || key === TEXT_KEY || isAttribute(place.node) !== isAttributeKey(key))
      cannotHold(
        'Renaming cannot turn an attribute, an element and text into one another. An attribute starts with "@".',
      );
    requireSound(place);
    const content = isElement(place.node) ? contentOf(text, place) : undefined;
    const endName = content && { from: content.to + 2, to: content.to + 2 + place.node.key!.length };
    return [place.keySpan, ...(endName ? [endName] : [])].map((span) => replacement(span, xmlNameOf(key)));
  });
}

function move(source: Source, slot: Slot, target: Slot): Change[] {
  const { text } = source;
  if (isAttribute(slot.place.node) !== isAttribute(target.place.node))
    cannotHold('Attributes stand in the start tag, before all that an element holds.');
  // Of a repeated name, only the elements that are in the way need to move.
  const down = slot.place.from < target.place.from;
  const anchor = down ? target.places.findLast(({ index }, i) => index === target.place.index + i)! : target.place;
  const places = slot.places.filter(({ from }) => !down || from < anchor.from);
  if ([...places, anchor].every((place) => isElement(place.node) && standsAlone(source, place)))
    return moveEntries(source, places, anchor)!;
  if (places.length === 1) return rotateEntries(text, places[0]!, anchor, ({ from, to }) => [{ from, to }]);
  const moved = places.map(({ from, to }) => text.slice(from, to)).join('');
  return [...places.map(({ from, to }) => deletion({ from, to })), insertion(down ? anchor.to : anchor.from, moved)];
}

export const xmlWriter: Writer = {
  replace,
  add,
  insert,
  remove: (source, { places }) => cutAll(source, places),
  rename,
  move,
};
