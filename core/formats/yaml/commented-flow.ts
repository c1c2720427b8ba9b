// Commented-out entries between the brackets of a flow collection.
import type { Uncommented, UncommentedEntry } from '../../syntax/index.js';
import { nextLine, skipBlanks } from '../../text/index.js';
import type { Node, Place } from '../../tree/index.js';
import { parseYaml } from './parse.js';
import { looksLikeProse } from './prose.js';

const MARKS = /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?<!\S)#.*|[[\]{}\n]/g;
/** An unclosed bracket is followed no further than this, so that many of them stay cheap. */
const LONGEST_ENTRY = 16_384;

/** The entry takes as many lines as it needs to close its own brackets. */
export function readCommentedFlow({ text, at, pad, lenient }: Uncommented, owner: Place): UncommentedEntry | undefined {
  const [open, close] = owner.node.kind === 'map' ? '{}' : '[]';
  const from = at + pad.length;
  const lines = text.slice(from, balancedEnd(text, from));
  const { kind, children, errors } = parseYaml(`${open} ${lines}${close}`);
  const [node] = children;
  if (errors > 0 || kind !== owner.node.kind || !node || children.length > 1) return undefined;
  const doubtful = !lenient && pad !== '' && isProse(node, lines, owner);
  return doubtful ? undefined : { owner, node, from, to: from + node.length };
}

function isProse(node: Node, text: string, owner: Place): boolean {
  const keyWithoutColon = node.key !== undefined && node.valueFrom === node.keyTo;
  if (keyWithoutColon) return true;
  if (text[skipBlanks(text, node.length)] === ',') return false;
  if (node.key !== undefined) return looksLikeProse({ node, text, sibling: owner.node.children[0], tight: false });
  return node.kind === 'scalar' && /^[^"']\S*\s/.test(text.slice(node.valueFrom, node.valueTo));
}

function balancedEnd(text: string, from: number): number {
  let depth = 0;
  for (const { 0: mark, index } of text.slice(from, from + LONGEST_ENTRY).matchAll(MARKS)) {
    if (mark === '\n' && depth <= 0) return from + index + 1;
    depth += Number('[{'.includes(mark)) - Number(']}'.includes(mark));
  }
  return nextLine(text, from);
}
