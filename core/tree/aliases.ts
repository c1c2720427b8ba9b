// Aliases tie distant parts of a tree together, so they are checked on the whole tree, after every change.
import { enforce } from './limits.js';
import { heightOf, isCollection, type Node } from './node.js';
import type { Finding } from './problem.js';

/** How many values and levels a node has once its aliases are expanded. */
interface Extent {
  readonly size: number;
  readonly height: number;
}

const SINGLE: Extent = { size: 1, height: 0 };
const MESSAGES = {
  'unknown-alias': (name: string) => `*${name} refers to nothing: no &${name} stands before it in its document.`,
  'cyclic-alias': (name: string) => `*${name} lies inside the &${name} that it refers to, so it would never end.`,
};

const isLinkFinding = ({ code }: Finding): boolean => Object.hasOwn(MESSAGES, code);

/** The root with a finding for each alias that leads nowhere. Throws `LimitError` if aliases expand too far. */
export function checkAliases(root: Node): Node {
  const others = root.findings.filter((finding) => !isLinkFinding(finding));
  const broken = root.links > 0 ? brokenLinks(root) : [];
  const before = root.findings.length - others.length;
  if (before === 0 && broken.length === 0) return root;
  return { ...root, findings: others.concat(broken), errors: root.errors - before + broken.length };
}

function brokenLinks(root: Node): Finding[] {
  const findings: Finding[] = [];
  /** An anchor has no extent yet while its own node is being measured. */
  const anchors = new Map<string, { extent?: Extent }>();

  function follow(alias: Node, from: number, depth: number): Extent {
    const name = String(alias.value);
    const target = anchors.get(name);
    if (target?.extent) {
      enforce('depth', depth + target.extent.height, from);
      return target.extent;
    }
    const code = target ? 'cyclic-alias' : 'unknown-alias';
    const span = { from: from + alias.valueFrom, to: from + alias.valueTo };
    findings.push({ severity: 'error', code, message: MESSAGES[code](name), ...span });
    return SINGLE;
  }

  /** Heights only matter inside an anchor, so only there are link-free nodes looked into. */
  function measure(node: Node, from: number, depth: number, anchored: boolean): Extent {
    if (node.kind === 'alias') return follow(node, from, depth);
    const { anchor, documents } = node.traits;
    const entry: { extent?: Extent } = {};
    if (anchor !== undefined) anchors.set(anchor, entry);
    const inside = anchored || anchor !== undefined;
    let [size, height] = [1, Number(isCollection(node))];
    node.children.forEach((child, i) => {
      if (documents) anchors.clear();
      const start = from + node.starts[i]!;
      const linked = child.links > 0 ? measure(child, start, depth + 1, inside) : undefined;
      size += linked?.size ?? child.size;
      if (inside) height = Math.max(height, 1 + (linked?.height ?? heightOf(child)));
      enforce('expansion', size - 1, start);
    });
    return (entry.extent = { size, height });
  }

  measure(root, 0, 0, false);
  return findings;
}
