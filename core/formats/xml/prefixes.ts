// Namespace prefixes that are used and not declared. XML 1.0 allows them, but a reader that knows namespaces stops.
import { type Node, type Remark, type Traits, warning } from '../../tree/index.js';
import { isAttribute, isElement } from './names.js';

/** Marks the root element, which answers for the prefixes of all that it holds. */
export const ROOT_ELEMENT: Traits = { style: 'root' };

const DECLARATION = '@xmlns:';
const known = new WeakMap<Node, ReadonlyMap<string, string>>();

/** The prefixes that must be declared above an entry, each with the first name that uses it. */
function unboundIn(node: Node): ReadonlyMap<string, string> {
  const cached = known.get(node);
  if (cached) return cached;
  const unbound = new Map<string, string>();
  const name = isAttribute(node) ? node.key!.slice(1) : isElement(node) ? node.key! : '';
  const prefix = name.slice(0, Math.max(0, name.indexOf(':')));
  if (prefix !== '' && prefix !== 'xml' && prefix !== 'xmlns') unbound.set(prefix, name);
  for (const child of node.children) {
    if (child.children.length === 0 && !child.key?.includes(':')) continue;
    for (const [used, user] of unboundIn(child)) if (!unbound.has(used)) unbound.set(used, user);
  }
  for (const { key } of node.children) if (key?.startsWith(DECLARATION)) unbound.delete(key.slice(DECLARATION.length));
  known.set(node, unbound);
  return unbound;
}

/** A warning on the root element for the first prefix in the file that is not declared. */
export function reviewPrefixes(entry: Node): Remark | undefined {
  if (entry.traits.style !== ROOT_ELEMENT.style) return undefined;
  const [first] = unboundIn(entry);
  if (!first) return undefined;
  const [prefix, name] = first;
  return warning(
    'unbound-prefix',
    `"${name}" has the prefix "${prefix}", and no xmlns:${prefix} declares it. A reader that knows namespaces will refuse the file.`,
  );
}
