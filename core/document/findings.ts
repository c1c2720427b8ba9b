import { INCLUDE } from '../syntax/index.js';
import { isListed } from '../text/index.js';
import { type Finding, type Node, type Remark, shifted } from '../tree/index.js';
import { cautionsOn } from './cautions.js';
import { duplicatesAcross, duplicatesIn, firstWord } from './duplicates.js';
import { expansionWarnings } from './expansion.js';
import type { Origin } from './origin.js';
import { reviewKey } from './pasted.js';
import type { SourceFile } from './source-file.js';

/** Findings by collection, with offsets from its start. After an edit only the nodes on its path are new. */
const known = new WeakMap<Node, readonly Finding[]>();

/** What the parser found, with the warnings of the format and of the program's data. */
export function findingsOf(source: SourceFile): readonly Finding[] {
  const { tree, origin } = source;
  const ofSettings = origin.settings?.review({ tree, name: origin.name }) ?? [];
  return findingsIn(tree.top.node, origin).concat(
    duplicatesAcross(origin, tree.top),
    cautionsOn(source),
    expansionWarnings(source),
    ofSettings,
  );
}

function remarkOn(entry: Node, { syntax, program }: Origin): Remark | undefined {
  const includes = program?.includes !== undefined && isListed(firstWord(entry.key), program.includes);
  return syntax.review?.(entry) ?? (includes ? INCLUDE : reviewKey(entry));
}

function findingsIn(node: Node, origin: Origin): readonly Finding[] {
  if (node.children.length === 0) return node.findings;
  const cached = known.get(node);
  if (cached) return cached;
  const found = [...node.findings];
  node.children.forEach((child, i) => {
    const remark = remarkOn(child, origin);
    if (remark) found.push(shifted({ ...remark, from: child.keyFrom, to: child.keyTo }, node.starts[i]!));
    for (const finding of findingsIn(child, origin)) found.push(shifted(finding, node.starts[i]!));
  });
  const all = node.kind === 'map' ? found.concat(duplicatesIn(origin, node)) : found;
  known.set(node, all);
  return all;
}
