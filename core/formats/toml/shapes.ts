// The ways in which TOML writes a collection, and how to get from a node to the statement that holds it.
import type { Node, Place, Slot, Traits } from '../../tree/index.js';

/** `a` in `a.b = 1`. */
export const DOTTED: Traits = { implicit: true };
/** `a` in `[a.b]`. All nodes of a header start at its bracket. */
export const PREFIX: Traits = { implicit: true, style: 'header' };
/** `[a]`, and both the list and its one item in `[[a]]`. It runs up to the next header. */
export const TABLE: Traits = { open: true, style: 'header' };

export const hasHeader = (node: Node): boolean => node.traits.style === 'header';
export const inHeader = (place: Place): boolean => hasHeader(place.node);
export const isTable = (node: Node): boolean => node.traits.open === true && node.kind === 'map';
export const isDotted = (node: Node): boolean => node.traits.implicit === true && !hasHeader(node);
export const isPrefix = (node: Node): boolean => node.traits.implicit === true && hasHeader(node);

/** The header or the entry that a place is named in: `a` for `b` in `[[a.b]]` and in `a.b = 1`. */
export function statementOf(place: Place): Place {
  const { parent } = place;
  return parent && (parent.node.traits.implicit || (hasHeader(parent.node) && parent.node.kind === 'list'))
    ? statementOf(parent)
    : place;
}

export const statementsOf = (slot: Slot): Place[] => slot.places.map(statementOf);

/** The node that a statement's last key names; for `[[a]]`, the item. */
export function innermost(place: Place): Place {
  const { node } = place;
  return node.traits.implicit || (hasHeader(node) && node.kind === 'list') ? innermost(place.child(0)!) : place;
}

/** The parts of a statement's key. */
export function keyPartsOf(node: Node): string[] {
  return node.traits.implicit ? [node.key!, ...keyPartsOf(node.children[0]!)] : [node.key ?? ''];
}

/** Whether a statement stands between the braces of an inline table or the brackets of an array. */
export const isInline = ({ parent }: Place): boolean => parent?.parent !== undefined && !isTable(parent.node);
