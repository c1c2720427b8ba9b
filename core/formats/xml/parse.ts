import type { Damage } from '../../text/index.js';
import { makeNode, type Node, type Place, type Splice, syntaxError } from '../../tree/index.js';
import { Decoder, type Entities } from './decoder.js';
import { isAttribute, isElement, isText } from './names.js';
import { ROOT_ELEMENT } from './prefixes.js';
import { ContentReader } from './reader.js';
import { isBroken, lastAttribute, readAttribute } from './tags.js';

/** The root holds the document's element, and notes the declared entities as its style. */
export function parseDocument(text: string): Node {
  const decoder = new Decoder();
  const { children, starts } = new ContentReader(text, decoder).read(text.length);
  const first = children.findIndex(isElement);
  const checked = children.map((child, i) => {
    if (i === first) return isBroken(child) ? child : { ...child, traits: ROOT_ELEMENT };
    if (child.kind === 'unread') return child;
    const written = text.slice(starts[i], starts[i]! + child.length);
    const finding = isText(child)
      ? syntaxError(
          'Text may only stand inside the root element.',
          Math.max(0, written.search(/[^ \t\r\n]/)),
          child.length,
        )
      : syntaxError('An XML file has only one root element.', 0, child.keyTo);
    return makeNode({ kind: 'unread', from: 0, to: child.length, findings: [finding] });
  });
  return makeNode({
    kind: 'map',
    from: 0,
    to: text.length,
    children: checked,
    starts,
    traits: { style: decoder.entities },
  });
}

/** A decoder that knows the entities of the document in which `place` stands. */
export const decoderAt = (place: Place): Decoder =>
  place.parent ? decoderAt(place.parent) : new Decoder(place.node.traits.style as Entities | undefined);

/** The names of an element and of those round it. */
export const namesAround = (place: Place): string[] =>
  place.parent ? [...namesAround(place.parent), place.node.key!] : [];

export function reparseElement(text: string, parent: Place, damage: Damage): Splice | undefined {
  if (!parent.parent || isBroken(parent.node)) return undefined;
  const decoder = decoderAt(parent);
  const splice = reparseAttribute(text, parent, damage, decoder) ?? reparseContent(text, parent, damage, decoder);
  // Only a full parse knows how near the expansion limit the file is.
  return decoder.spent === 0 ? splice : undefined;
}

function reparseAttribute(text: string, parent: Place, damage: Damage, decoder: Decoder): Splice | undefined {
  const old = parent.childBefore(damage.from);
  if (!old || !isAttribute(old.node) || damage.to > old.to) return undefined;
  const [node, from] = readAttribute(text, old.from, decoder) ?? [];
  if (!node || from !== old.from || node.length !== old.node.length + damage.growth) return undefined;
  if (node.key !== old.node.key && parent.node.children.some(({ key }) => key === node.key)) return undefined;
  return { index: old.index, removed: 1, nodes: [node], starts: [from] };
}

const isSound = ({ node }: Place): boolean => isElement(node) && !isBroken(node);

/** Reads again what lies between the sound elements on either side of the damage. */
function reparseContent(text: string, parent: Place, damage: Damage, decoder: Decoder): Splice | undefined {
  let before = parent.childBefore(damage.from);
  let after = before ?? parent.child(0);
  while (before && !(before.to <= damage.from && isSound(before))) before = before.previous;
  while (after && !(after.from >= damage.to && isSound(after))) after = after.next;
  if (!before && !after) return undefined;

  // The tags of the parent are looked for in the new text, so they must lie clear of the damage.
  const head = (lastAttribute(parent) ?? parent.keySpan).to;
  const from = before?.to ?? text.indexOf('>', head) + 1;
  const to = after ? after.from + damage.growth : text.lastIndexOf('<', parent.to + damage.growth - 1);
  if (from > damage.from || from <= head || to < damage.to + damage.growth) return undefined;

  const reader = new ContentReader(text, decoder, from, namesAround(parent));
  const { children, starts } = reader.read(to);
  // What a stray end tag does depends on whether an element stands before it.
  if (!reader.selfContained || (!before && children.some(({ kind }) => kind === 'unread'))) return undefined;
  const index = ((before ?? lastAttribute(parent))?.index ?? -1) + 1;
  return { index, removed: (after?.index ?? parent.node.children.length) - index, nodes: children, starts };
}
