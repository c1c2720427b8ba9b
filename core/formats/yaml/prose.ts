// Much English is valid YAML: `Note: this is a sentence` is a map. These signs tell it from a setting.
import type { Node } from '../../tree/index.js';

/** Labels that introduce a remark, and the headers that tools read from comments. */
const LABEL =
  /^(?:(?:TODO|FIXME|XXX|HACK|NOTE|NB|WARNING|IMPORTANT|DEPRECATED)\b|(?:Notes?|Todo|Warning|Caution|Important|Hint|Tip|Examples?|Usage|Defaults?|Deprecated|Refs?|References?|See|Docs|Author|Copyright|License|todo|see|e\.?g\.?|i\.e\.|ex|renovate|yaml-language-server|vim?|SPDX-[\w-]+|\$schema)$)/;
const LINK_LABEL = /^(?:refs?|docs?|more|info|from)$/i;

const isCapitalised = (key: string | undefined): boolean => /^\p{Lu}\p{Ll}/u.test(key ?? '');

/** How many ordinary words a text has. Paths, flags and expressions are none. */
function wordsIn(text: string): number {
  const words = text.split(' ');
  const ordinary = words.filter((word) => /^\(?\p{L}[\p{L}'’-]*[).,;!?]{0,2}$/u.test(word)).length;
  return 3 * ordinary >= 2 * words.length ? ordinary : 0;
}

interface CommentedEntry {
  readonly node: Node;
  /** The entry's text, from its first mark. */
  readonly text: string;
  /** A live entry of the collection that it would join. */
  readonly sibling: Node | undefined;
  /** No blank follows the marker. People write prose with one. */
  readonly tight: boolean;
}

export function looksLikeProse({ node, text, sibling, tight }: CommentedEntry): boolean {
  const { key, kind } = node;
  const plainKey = /["']/.test(text[node.keyFrom]!) ? '' : (key ?? '');
  if (tight) return /^[A-Z]+\b/.test(plainKey) && LABEL.test(plainKey);
  const source = text.slice(node.valueFrom, node.valueTo);
  const plain = kind === 'scalar' && !/^["'|>]/.test(source) && !/[&!]/.test(text.slice(node.keyTo, node.valueFrom));
  const words = plain ? wordsIn(source) : 0;
  if (plain && source.includes('\n')) return true;
  if (key === undefined)
    return (plain && source === '') || words >= 4 || (kind === 'map' && /^- +[^"'\s:]+ [^:]*:/.test(text));
  if (/\s/.test(plainKey) || key === '' || LABEL.test(plainKey) || /^[^\p{L}\d]+$/u.test(plainKey)) return true;
  if (LINK_LABEL.test(key) && /^<?https?:/.test(source)) return true;
  if (isCapitalised(key) && !isCapitalised(sibling?.key))
    return plain && (source === '' || words >= 2 || /^https?:/.test(source));
  return !/description|summary|message|title|name/i.test(key) && (words >= 6 || (words >= 3 && source.endsWith('.')));
}
