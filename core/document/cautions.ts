// Holds each entry against the cautions of its program.
import type { Caution, Objection } from '../programs/index.js';
import { isListed } from '../text/index.js';
import { type Finding, type Node, type Place, shifted, warning } from '../tree/index.js';
import type { SourceFile } from './source-file.js';

type CautionFinding = Finding & Pick<Objection, 'mend'>;

/** Hits by collection, with offsets from its start. After an edit only the collections on its path are new. */
const known = new WeakMap<Node, readonly CautionFinding[]>();

function findingOf(
  parent: Place,
  index: number,
  code: string,
  { message, mend, about = [index], cause }: Objection,
): CautionFinding {
  const keyAt = (indexes: readonly number[]) => indexes.reduce((place, i) => place.child(i)!, parent).keySpan;
  const span = keyAt(about);
  const hit = { ...warning(code, message), ...shifted(span, -parent.from), mend };
  return cause ? { ...hit, toCause: keyAt(cause).from - span.from } : hit;
}

function cautionsIn(source: SourceFile, cautions: readonly Caution[], place: Place): readonly CautionFinding[] {
  const parent = place.node;
  const cached = known.get(parent);
  if (cached) return cached;
  const hits: CautionFinding[] = [];
  const [atTop, fileName] = [!place.parent, source.origin.name];
  parent.children.forEach((node, index) => {
    if (node.kind === 'unread') return;
    const start = parent.starts[index]!;
    for (const { code, keys, check } of cautions) {
      if (keys !== undefined && !isListed(node.key ?? '', keys)) continue;
      const found = check({ node, value: String(node.value ?? ''), parent, index, atTop, fileName });
      if (found) for (const objection of [found].flat()) hits.push(findingOf(place, index, code, objection));
    }
    if (node.children.length === 0) return;
    for (const hit of cautionsIn(source, cautions, place.child(index)!)) hits.push(shifted(hit, start));
  });
  known.set(parent, hits);
  return hits;
}

export function cautionsOn(source: SourceFile): Finding[] {
  const { origin, tree } = source;
  const cautions = origin.certain ? origin.program?.cautions : undefined;
  return (cautions ? cautionsIn(source, cautions, tree.top) : []).map(({ mend, ...finding }) => {
    if (!mend) return finding;
    const { path } = tree.slotOf(tree.top.enclosing(finding));
    return { ...finding, fix: { label: mend.label, edits: [{ op: 'set', path, value: mend.value }] } };
  });
}
