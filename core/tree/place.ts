import type { Span } from '../text/index.js';
import { childBefore, type Node } from './node.js';

/** A node at its position in one text. The root's place spans the whole text. */
export class Place implements Span {
  constructor(
    readonly node: Node,
    readonly from = 0,
    readonly parent?: Place,
    readonly index = 0,
  ) {}

  get to(): number {
    return this.from + this.node.length;
  }

  get keySpan(): Span {
    return { from: this.from + this.node.keyFrom, to: this.from + this.node.keyTo };
  }

  get valueSpan(): Span {
    return { from: this.from + this.node.valueFrom, to: this.from + this.node.valueTo };
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  /** The root's place. */
  get top(): Place {
    return this.parent?.top ?? this;
  }

  child(index: number): Place | undefined {
    const node = this.node.children[index];
    return node && new Place(node, this.from + this.node.starts[index]!, this, index);
  }

  get children(): Place[] {
    return this.node.children.map((_, index) => this.child(index)!);
  }

  get lastChild(): Place | undefined {
    return this.child(this.node.children.length - 1);
  }

  get previous(): Place | undefined {
    return this.parent?.child(this.index - 1);
  }

  get next(): Place | undefined {
    return this.parent?.child(this.index + 1);
  }

  /** The last child that starts at or before `at`. */
  childBefore(at: number): Place | undefined {
    return this.child(childBefore(this.node, at - this.from));
  }

  /** The deepest place that holds the span, its ends included. */
  enclosing(span: Span): Place {
    const child = this.childBefore(span.from);
    return child && span.to <= child.to ? child.enclosing(span) : this;
  }

  /** Visits this place and those below it that touch the span, in text order. */
  visit(span: Span, visitor: (place: Place) => void): void {
    visitor(this);
    for (let child = this.childBefore(span.from) ?? this.child(0); child && child.from <= span.to; child = child.next) {
      child.visit(span, visitor);
    }
  }
}
