// How a YAML node is written. The reader notes it in `Traits.style`, for parsing again and for the writer.
import { skipBlanks } from '../../text/index.js';
import type { Node, Place, Traits } from '../../tree/index.js';

/** A block collection: its kind, and the column of its keys or dashes. */
export interface BlockLayout {
  readonly kind: 'map' | 'list';
  readonly indent: number;
}

export interface YamlStyle {
  readonly block?: BlockLayout;
  /** A flow collection has brackets, except for a lone pair in a list: `[a: b]`. */
  readonly flow?: 'brackets' | 'pair';
  /** Unread lines that hang on to the entry above them, or stand before the first. */
  readonly trailing?: boolean;
  /** On the root: parts of this text change how others read, so that none can be parsed alone. */
  readonly entangled?: boolean;
}

export const BRACKETS: Traits = { style: { flow: 'brackets' } satisfies YamlStyle };
export const PAIR: Traits = { style: { flow: 'pair' } satisfies YamlStyle };
export const TRAILING: Traits = { style: { trailing: true } satisfies YamlStyle };
export const STREAM: Traits = { open: true, documents: true };

const BLOCKS: Record<BlockLayout['kind'], Traits[]> = { map: [], list: [] };

export function blockTraits({ kind, indent }: BlockLayout): Traits {
  const make = (): Traits => ({ open: true, style: { block: { kind, indent } } satisfies YamlStyle });
  return indent < 256 ? (BLOCKS[kind][indent] ??= make()) : make();
}

const NO_STYLE: YamlStyle = {};

export const yamlStyleOf = ({ traits }: Node): YamlStyle => (traits.style as YamlStyle | undefined) ?? NO_STYLE;

export const blockLayoutOf = (place: Place | undefined): BlockLayout | undefined =>
  place && yamlStyleOf(place.node).block;

export const isFlow = (place: Place | undefined): boolean => place !== undefined && !!yamlStyleOf(place.node).flow;

export const isDocument = ({ parent }: Place): boolean => !parent || parent.node.traits.documents === true;

/** The column of the block entry that a place is or lies in; -1 for a document. Its lines must be indented more. */
export function columnOf(place: Place): number {
  return isDocument(place) ? -1 : (blockLayoutOf(place.parent)?.indent ?? columnOf(place.parent!));
}

/** A key or a dash with nothing after it. */
export const hasNoValue = (node: Node): boolean => node.kind === 'scalar' && node.valueFrom === node.valueTo;

/** The entry at which a block collection ends, however deep; for any other, itself. */
export const lastLeaf = (place: Place): Place =>
  place.node.traits.open && place.lastChild ? lastLeaf(place.lastChild) : place;

export function isBlockScalar(text: string, { node, valueSpan }: Place): boolean {
  return node.kind === 'scalar' && !hasNoValue(node) && '|>'.includes(text[valueSpan.from]!);
}

/**
 * Whether this is a `{}` or `[]` outside any brackets. It stands for an empty block collection, and becomes one when it
 * gets an entry.
 */
export function isEmptyFlow(text: string, place: Place): boolean {
  const { from, to } = place.valueSpan;
  return isFlow(place) && !isFlow(place.parent) && skipBlanks(text, from + 1) === to - 1;
}
