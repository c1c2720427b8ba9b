import { lineEnd } from '../text/index.js';
import { type Finding, isScalar, makeNode, type Node, type NodeDraft, type Traits } from '../tree/index.js';
import type { Codec, Part, RepeatPart } from './lens.js';
import { Matcher } from './matcher.js';

/** Something stored that is not yet part of a node. `held` is a value, a node, a finding or a collection's content. */
interface Capture {
  readonly kind: 'label' | 'value' | 'expression' | 'node' | 'finding' | 'collection' | 'code';
  readonly from: number;
  readonly to: number;
  readonly held: unknown;
}

interface Content {
  readonly part: RepeatPart;
  readonly captures: readonly Capture[];
}

/** A codec some of whose texts are code rather than literals. A form shows those, but does not edit them. */
export interface ExpressionCodec<T> extends Codec<T> {
  readonly isExpression?: ((text: string) => boolean) | undefined;
}

const EXPRESSION: Traits = { expression: true };

const traitsByRepeat = new WeakMap<RepeatPart, [closed: Traits, open: Traits]>();

function traitsOf(part: RepeatPart, open: boolean): Traits {
  let pair = traitsByRepeat.get(part);
  if (!pair) traitsByRepeat.set(part, (pair = [{ style: part }, { style: part, open: true }]));
  return pair[open ? 1 : 0];
}

/** The lens that read a collection's items; undefined for a record of fields, and for a scalar. */
export const repeatOf = (node: Node): RepeatPart | undefined => node.traits.style as RepeatPart | undefined;

/** Builds the common tree while matching. It records only what is stored, which makes it much faster than a trace. */
export class TreeBuilder extends Matcher<Capture> {
  protected leaf(part: Part, from: number, to: number, value?: unknown): void {
    if (part.kind === 'token') {
      const { isExpression }: ExpressionCodec<unknown> = part.codec;
      this.out.push({
        kind: part.label ? 'label' : isExpression?.(this.text.slice(from, to)) ? 'expression' : 'value',
        from,
        to,
        held: isScalar(value) ? value : this.text.slice(from, to),
      });
    } else if (part.kind === 'skip' && part.role === 'code') {
      this.out.push({ kind: 'code', from, to, held: undefined });
    } else if (part.kind === 'skip' && part.remark) {
      // A mistake that is only an absence, such as a missing brace, is shown where its entry begins.
      const start = from < to ? from : this.entryStart;
      this.out.push({
        kind: 'finding',
        from,
        to,
        held: { ...part.remark, from: start, to: from < to ? to : start + lineEnd(this.text.slice(start, to), 0) },
      });
    }
  }

  protected group(part: Part, from: number, to: number, mark: number): void {
    if (part.kind === 'repeat' && part.collect !== 'nothing') {
      this.out.push({
        kind: 'collection',
        from,
        to,
        held: { part, captures: this.out.splice(mark) } satisfies Content,
      });
    } else if (part.kind === 'field' && this.out.length > mark) {
      this.out.push({ kind: 'node', from, to, held: this.node(from, to, mark, part.name) });
    }
  }

  protected item(from: number, to: number, mark: number): void {
    if (this.out[mark]!.kind === 'code') {
      const findings = this.out.splice(mark).flatMap(({ kind, held }) => (kind === 'finding' ? [held as Finding] : []));
      this.out.push({ kind: 'node', from, to, held: makeNode({ kind: 'unread', from, to, findings }) });
    } else if (this.out[mark]!.kind !== 'finding' || this.out.slice(mark).some(({ kind }) => kind !== 'finding')) {
      const node = this.node(from, to, mark);
      // A record's fields are entries too. A collection's items have been counted.
      if (!repeatOf(node)) this.entries += node.children.length;
      this.out.push({ kind: 'node', from, to, held: node });
    } else if ((this.out[mark]!.held as Finding).severity === 'error') {
      // A line that has only an error is unread. One that has only a warning is no node; the collection gets that.
      const findings = this.out.splice(mark).map(({ held }) => held as Finding);
      this.out.push({ kind: 'node', from, to, held: makeNode({ kind: 'unread', from, to, findings }) });
    }
  }

  protected unread(part: RepeatPart, from: number, to: number): void {
    const findings = [this.explain(part.item, from, lineEnd(this.text, from))];
    this.out.push({ kind: 'node', from, to, held: makeNode({ kind: 'unread', from, to, findings }) });
  }

  /** Turns what was recorded from `mark` on into one node, and takes it off `out`. */
  node(from: number, to: number, mark: number, key?: string): Node {
    const draft: Building = {
      kind: 'scalar',
      from,
      to,
      key,
      keyFrom: from,
      keyTo: from,
      value: null,
      valueFrom: from,
      valueTo: to,
      children: undefined,
      starts: undefined,
      traits: undefined,
      findings: undefined,
    };
    for (let i = mark; i < this.out.length; i++) absorb(draft, this.out[i]!);
    while (this.out.length > mark) this.out.pop();
    return makeNode(draft);
  }
}

interface Building extends NodeDraft {
  children: Node[] | undefined;
  starts: number[] | undefined;
  findings: Finding[] | undefined;
}

function absorb(draft: Building, { kind, from, to, held }: Capture): void {
  if (kind === 'label') {
    draft.key = String(held);
    draft.keyFrom = from;
    draft.keyTo = to;
  } else if (kind === 'finding') {
    (draft.findings ??= []).push(held as Finding);
  } else if (kind === 'node') {
    if (draft.kind === 'scalar') draft.kind = 'map';
    (draft.children ??= []).push(held as Node);
    (draft.starts ??= []).push(from);
  } else {
    draft.valueFrom = from;
    draft.valueTo = to;
    if (kind === 'expression') draft.traits = EXPRESSION;
    if (kind === 'collection') absorbCollection(draft, held as Content, to === draft.to);
    else draft.value = held as Node['value'];
  }
}

function absorbCollection(draft: Building, { part, captures }: Content, last: boolean): void {
  draft.kind = part.collect === 'list' ? 'list' : 'map';
  draft.traits = traitsOf(part, last && part.lines);
  for (const capture of captures) absorb(draft, capture);
}
