// Cautions that several programs share.
import type { NameList } from '../text/index.js';
import { childrenNamed, type Node } from '../tree/index.js';
import type { Caution } from './caution.js';

/** The words of a value. Quotes hold blanks together, and stay in the word. */
export const quotedWords = (value: string): string[] =>
  value.match(/(?:"(?:[^"\\]|\\[^])*"?|'[^']*'?|\\[^]?|[^\s"'\\])+/g) ?? [];

/** `compute`, run once for each collection, so that asking for each of its entries does not cost the square. */
export function perParent<T>(compute: (parent: Node) => T): (parent: Node) => T {
  const known = new WeakMap<Node, T>();
  return (parent) => {
    if (!known.has(parent)) known.set(parent, compute(parent));
    return known.get(parent)!;
  };
}

/** For a program whose settings must all stand in a section. */
export const needsSection = (consequence: string): Caution => ({
  code: 'outside-section',
  check: ({ node, atTop }) =>
    atTop && node.kind === 'scalar' ? { message: `"${node.key}" stands in no section. ${consequence}` } : undefined,
});

/** For settings that take exactly one argument, in a format that shows arguments as they are written. */
export const takesOneArgument = (label: string, keys: NameList): Caution => ({
  code: 'needs-quotes',
  keys,
  check({ node, value }) {
    // A template's tag holds blanks of its own.
    if (!/\s/.test(value) || /\{[{%]|<%/.test(value) || quotedWords(value).length < 2) return undefined;
    return {
      message: `"${node.key}" takes one argument, so ${label} will refuse the file. A value with blanks needs quotes.`,
      mend: /["'#\\\n]/.test(value) ? undefined : { label: 'Put it in quotes', value: `"${value}"` },
    };
  },
});

/** For sections that may stand only once in their parent. */
export const standsOnce = (label: string, keys?: NameList): Caution => ({
  code: 'repeated-key',
  keys,
  check({ node, parent, index }) {
    const first = node.kind === 'map' ? childrenNamed(parent, node.key!)[0]! : index;
    if (first === index || parent.children[first]!.kind !== 'map') return undefined;
    return { message: `"${node.key}" is already there. ${label} will refuse the file.`, cause: [first] };
  },
});
