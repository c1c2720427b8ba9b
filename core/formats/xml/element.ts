// An element while it is being read, and the node that it becomes.
import type { Span } from '../../text/index.js';
import { type Finding, makeNode, type Node, type NodeDraft } from '../../tree/index.js';
import { type Decoder, Malformed } from './decoder.js';
import { TEXT_KEY } from './names.js';
import { BROKEN, malformedAt, type StartTag } from './tags.js';

/**
 * Child elements cut the content into pieces. A piece that holds text is one `#text` entry, comments included.
 * Any other piece is layout, and so is a blank content of several lines.
 */
export class OpenElement {
  /** Whether any child follows the attributes. */
  hasContent = false;
  holdsText = false;
  holdsMarkup = false;
  /** Instructions in the piece that hold a comment marker, which must not be left in a gap. */
  hidden: Span[] | undefined;
  #piece: number;

  constructor(
    private readonly text: string,
    private readonly decoder: Decoder,
    readonly tag: StartTag,
  ) {
    this.#piece = tag.to;
  }

  add(node: Node, from: number): void {
    this.endPiece(from);
    this.#push(node, from);
    this.#piece = from + node.length;
    this.hasContent = true;
  }

  endPiece(to: number): void {
    const from = this.#piece;
    if (this.holdsText) this.#push(makeNode({ kind: 'scalar', from, to, key: TEXT_KEY, ...this.#decoded(to) }), from);
    else for (const span of this.hidden ?? []) this.#push(makeNode({ kind: 'unread', ...span }), span.from);
    this.holdsText = this.holdsMarkup = false;
    this.hidden = undefined;
  }

  /** The end tag runs from `end` to `to`. `mistake` is what is wrong with it. */
  close(end: number, to: number, mistake?: Finding): Node {
    const { name, from, children, starts, findings } = this.tag;
    if (mistake) findings.push(mistake);
    if (!this.hasContent && !this.holdsMarkup && !this.holdsText && end > this.#piece)
      this.holdsText = !/[\r\n]/.test(this.text.slice(this.#piece, end));

    const keyTo = from + 1 + name.length;
    const draft: NodeDraft = { kind: 'scalar', from, to, key: name, keyFrom: from + 1, keyTo, value: '', findings };
    if (findings.length > 0) draft.traits = BROKEN;
    if (children.length > 0 || (this.holdsMarkup && !this.holdsText)) {
      this.endPiece(end);
      return makeNode({ ...draft, kind: 'map', value: null, valueFrom: keyTo, children, starts });
    }
    [draft.valueFrom, draft.valueTo] = [this.#piece, end];
    if (this.holdsText) {
      const decoded = this.#decoded(end);
      draft.value = decoded.value;
      findings.push(...decoded.findings);
    }
    return makeNode(draft);
  }

  #push(node: Node, from: number): void {
    this.tag.children.push(node);
    this.tag.starts.push(from);
  }

  #decoded(to: number): { value: string; findings: Finding[] } {
    const written = this.text.slice(this.#piece, to);
    this.decoder.position = this.#piece;
    const value = this.decoder.content(written);
    return value instanceof Malformed
      ? { value: written, findings: [malformedAt(this.text, this.#piece, value)] }
      : { value, findings: [] };
  }
}
