// Checks each entry for the pitfalls that its program's data lists as cautions.
import type { Caution, Objection } from '../programs/index.js';
import { isListed } from '../text/index.js';
import { type Finding, type Node, type Place, shifted, warning } from '../tree/index.js';
import type { SourceFile } from './source-file.js';

type CautionFinding = Finding & Pick<Objection, 'mend'>;

/**
 * Findings by collection, with offsets from its start. After an edit, only the collections on its path are checked
 * again.
 */
const known = new WeakMap<Node, readonly CautionFinding[]>();

function findingOf(
  parent: Place,
  index: number,
  code: string,
  { message, mend, about = [index], cause }: Objection,
): CautionFinding {
  const keyAt = (indexes: readonly number[]) => indexes.reduce((place, i) => place.child(i)!, parent).keySpan;
  const span = keyAt(about);
  const finding = { ...warning(code, message), ...shifted(span, -parent.from), mend };
  return cause ? { ...finding, toCause: keyAt(cause).from - span.from } : finding;
}

function cautionsIn(source: SourceFile, cautions: readonly Caution[], place: Place): readonly CautionFinding[] {
  const parent = place.node;
  const cached = known.get(parent);
  if (cached) return cached;
  const findings: CautionFinding[] = [];
  const [atTop, fileName] = [!place.parent, source.origin.name];
  parent.children.forEach((node, index) => {
    if (node.kind === 'unread') return;
    const start = parent.starts[index]!;
    for (const { code, keys, check } of cautions) {
      if (keys !== undefined && !isListed(node.key ?? '', keys)) continue;
      const found = check({ node, value: String(node.value ?? ''), parent, index, atTop, fileName });
      if (found) for (const objection of [found].flat()) findings.push(findingOf(place, index, code, objection));
    }
    if (node.children.length === 0) return;
    for (const finding of cautionsIn(source, cautions, place.child(index)!)) findings.push(shifted(finding, start));
  });
  known.set(parent, findings);
  return findings;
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
