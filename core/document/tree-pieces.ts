// How a tree gets from a worker to the page. Receiving a large one whole would hold up the page for longer than
// parsing it does, so it goes in pieces.
import type { Syntax } from '../syntax/index.js';
import type { Node, Traits } from '../tree/index.js';

/** About how many nodes go into one piece. */
const PIECE = 4000;

/** Whole nodes, or a node without its children, which are then the last `count` nodes that came before it. */
export type TreePiece = { readonly nodes: readonly Node[] } | { readonly parent: Node; readonly count: number };

/** Gives a function that copies a node with other traits. `change` gives undefined for traits that are to stay. */
function retraiter(change: (traits: Traits) => Traits | undefined): (node: Node) => Node {
  const changed = new WeakMap<Traits, Traits>();
  return function copy(node): Node {
    if (!changed.has(node.traits)) changed.set(node.traits, change(node.traits) ?? node.traits);
    const traits = changed.get(node.traits)!;
    if (node.children.length > 0) return { ...node, traits, children: node.children.map(copy) };
    return traits === node.traits ? node : { ...node, traits };
  };
}

function* split(node: Node): Generator<TreePiece> {
  let [nodes, size]: [Node[], number] = [[], 0];
  for (const child of node.children) {
    if (size + child.size > PIECE) {
      yield { nodes };
      [nodes, size] = [[], 0];
    }
    if (child.size > PIECE) yield* split(child);
    else {
      nodes.push(child);
      size += child.size;
    }
  }
  yield { nodes };
  yield { parent: { ...node, children: [] }, count: node.children.length };
}

/** The pieces are plain data: each of the syntax's `styles` is replaced by its number. */
export function piecesOf(root: Node, syntax: Syntax): Iterable<TreePiece> {
  const numbers = new Map(syntax.styles?.().map((style, i) => [style, i]));
  const numbered = retraiter((traits) =>
    numbers.has(traits.style) ? { ...traits, style: numbers.get(traits.style) } : undefined,
  );
  return split(syntax.styles ? numbered(root) : root);
}

/** Puts a tree together from its pieces, in their order. */
export class TreeAssembler {
  /** The nodes that have no parent yet. */
  readonly #loose: Node[] = [];
  readonly #restored: (node: Node) => Node;

  constructor(syntax: Syntax) {
    const styles = syntax.styles?.();
    this.#restored = styles
      ? retraiter((traits) =>
          typeof traits.style === 'number' ? { ...traits, style: styles[traits.style] } : undefined,
        )
      : (node) => node;
  }

  add(piece: TreePiece): void {
    const loose = this.#loose;
    if ('nodes' in piece) loose.push(...piece.nodes.map(this.#restored));
    else loose.push({ ...this.#restored(piece.parent), children: loose.splice(loose.length - piece.count) });
  }

  /** Only after the last piece. */
  get root(): Node {
    return this.#loose[0]!;
  }
}
