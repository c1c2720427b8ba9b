// Receiving a large tree from a worker holds up the page for longer than parsing it would. So it is sent in pieces.
import type { Node } from '../../core/tree/index.js';

/** About how many nodes go into one piece. */
const PIECE = 4000;

/** Whole nodes, or a node without its children, which are then the last `count` nodes that came before it. */
export type TreePiece = { readonly nodes: readonly Node[] } | { readonly parent: Node; readonly count: number };

export function* piecesOf(node: Node): Generator<TreePiece> {
  let [nodes, size]: [Node[], number] = [[], 0];
  for (const child of node.children) {
    if (size + child.size > PIECE) {
      yield { nodes };
      [nodes, size] = [[], 0];
    }
    if (child.size > PIECE) yield* piecesOf(child);
    else {
      nodes.push(child);
      size += child.size;
    }
  }
  yield { nodes };
  yield { parent: { ...node, children: [] }, count: node.children.length };
}

/** Adds a piece to the nodes that have no parent yet. After the last piece, only the root is left. */
export function addPiece(loose: Node[], piece: TreePiece): void {
  if ('nodes' in piece) loose.push(...piece.nodes);
  else loose.push({ ...piece.parent, children: loose.splice(loose.length - piece.count) });
}
