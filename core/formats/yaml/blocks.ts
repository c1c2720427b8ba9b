// Reads block collections. Runs of entries go to the parser together. An entry that is too large for that, or has a
// mistake, is split by its indents and read piece by piece. Both ways give the same nodes.
import { lineStart, nextLine, type Span } from '../../text/index.js';
import { childrenFrom, enforce, type NodeDraft } from '../../tree/index.js';
import { Converter, withKeyTraits } from './convert.js';
import { isMistake, parseFragment, type YamlMistake, yamlMistake } from './fragment.js';
import { unreadLines } from './mistakes.js';
import {
  afterHead,
  type Body,
  bodyOfEntry,
  type Chunk,
  chunksIn,
  entryKindAt,
  lineAfter,
  lineFrom,
} from './outline.js';
import { plainHead, withPlainValue } from './plain-entry.js';
import { type BlockLayout, blockTraits } from './style.js';
import { WideFlowReader, wideFlowAfter } from './wide-flow.js';

/** The parser needs some hundred bytes a character, so it is given about this many characters at a time. */
const BATCH = 16_384;

export class BlockReader {
  readonly converter: Converter;
  /** The directives of the document being read, which every fragment of it needs. */
  preamble = '';

  constructor(
    readonly text: string,
    readonly batch = BATCH,
  ) {
    this.converter = new Converter(text);
  }

  /** `head`, an entry or document that was read up to its body, with that body as its value. */
  fill(head: NodeDraft, { from, layout }: Body, to: number, batch = this.batch): NodeDraft {
    const entries = this.entries({ from, to }, layout, batch);
    const { anchor, tag } = head.traits ?? {};
    const own = { ...(anchor !== undefined && { anchor }), ...(tag !== undefined && { tag }) };
    const traits = anchor === undefined && tag === undefined ? blockTraits(layout) : { ...blockTraits(layout), ...own };
    const filled = {
      ...head,
      ...childrenFrom(entries),
      kind: layout.kind,
      value: null,
      to: entries.at(-1)!.to,
      traits,
    };
    return withKeyTraits(this.text, filled);
  }

  /** The entries in a part of a collection's body. */
  entries(body: Span, layout: BlockLayout, batch = this.batch): NodeDraft[] {
    const groups: NodeDraft[][] = [];
    let run: Chunk[] = [];
    let count = 0;
    const flush = (): void => {
      if (run.length > 0) groups.push(this.#run(run, layout));
      run = [];
    };
    for (const chunk of chunksIn(this.text, body, layout)) {
      if (count === 0) groups.push(unreadLines(this.text, { from: body.from, to: chunk.from }));
      enforce('entries', ++count, chunk.from);
      const plain = this.#plain(chunk, layout, batch);
      if (plain) {
        flush();
        groups.push([plain()]);
        continue;
      }
      const alone = chunk.to - chunk.from > batch || chunk.line.indent !== layout.indent;
      if (alone || chunk.to - (run[0] ?? chunk).from > batch) flush();
      if (alone) groups.push(this.#entry(chunk, layout, batch));
      else run.push(chunk);
    }
    flush();
    return count === 0 ? unreadLines(this.text, body) : groups.flat();
  }

  /** The entries in a span that starts at the collection's indent, if the parser accepts all of it. */
  parse(
    { from, to }: Span,
    { kind, indent }: BlockLayout,
    source = this.text.slice(from, to),
  ): NodeDraft[] | YamlMistake {
    const wrongKind = yamlMistake(kind === 'map' ? 'NOT_A_KEY' : 'NOT_AN_ITEM', from);
    if (entryKindAt(this.text, from) !== kind && !/["'[{]/.test(this.text[from]!)) return wrongKind;
    const fragment = parseFragment(this.preamble + ' '.repeat(indent), source, from);
    if (isMistake(fragment)) return fragment;
    const { start = [], value } = fragment.document ?? {};
    const hanging = start.some(({ type }) => type === 'anchor' || type === 'tag');
    if (hanging || value?.type !== (kind === 'map' ? 'block-map' : 'block-seq')) return wrongKind;
    return this.converter.entries(fragment);
  }

  /**
   * A function that reads an entry without the parser, where that is possible. It is called later, because anchors must
   * be met in text order.
   */
  #plain(chunk: Chunk, layout: BlockLayout, batch: number): (() => NodeDraft) | undefined {
    const { text } = this;
    const eligible = layout.kind === 'map' && chunk.line.indent === layout.indent && this.batch < Infinity;
    const head = eligible ? plainHead(text, chunk.from) : undefined;
    if (!head) return undefined;
    if (withPlainValue(text, head, chunk)) return () => head;
    const body = chunk.line.to === head.to ? bodyOfEntry(text, chunk.from, chunk.to) : undefined;
    const below = body?.from === head.to && body.layout.kind === 'map' && body.layout.indent > layout.indent;
    return below ? () => this.fill(head, body, chunk.to, batch) : undefined;
  }

  #run(run: readonly Chunk[], layout: BlockLayout): NodeDraft[] {
    const entries = this.parse({ from: run[0]!.from, to: run.at(-1)!.to }, layout);
    const aligned = !isMistake(entries) && run.every(({ from }, i) => entries[i]?.from === from);
    // With no batches below, a mistake deep down is not parsed once for every level above it.
    return aligned ? entries : run.flatMap((chunk) => this.#entry(chunk, layout, 0));
  }

  #entry(chunk: Chunk, layout: BlockLayout, batch: number): NodeDraft[] {
    const { text } = this;
    if (chunk.line.indent !== layout.indent) return unreadLines(text, chunk, yamlMistake('MISALIGNED', chunk.from));
    const body = bodyOfEntry(text, chunk.from, chunk.to);
    const head = body && this.parse({ from: chunk.from, to: body.from }, layout);
    if (head && !isMistake(head)) return [this.fill(head[0]!, body, chunk.to, batch)];
    const entries = this.#wide(chunk, layout) ?? this.parse(chunk, layout);
    return isMistake(entries) ? this.#salvage(chunk, layout, entries) : entries;
  }

  /** An entry whose value is a flow collection too long to be parsed at once. */
  #wide(chunk: Chunk, layout: BlockLayout): NodeDraft[] | YamlMistake | undefined {
    const at = afterHead(this.text, chunk.from);
    const wide = at === undefined ? undefined : wideFlowAfter(this.text, at, chunk.to, this.batch);
    if (!wide) return undefined;
    const reader = new WideFlowReader(this.converter, `${this.preamble}${' '.repeat(layout.indent)}- `, this.batch);
    const hollow = this.parse(chunk, layout, reader.emptied(chunk.from, wide));
    const entry = isMistake(hollow) ? hollow : reader.fill(hollow[0]!, wide);
    return isMistake(entry) ? entry : [entry];
  }

  /** Keeps the entry if it is complete before the lines that spoil it. */
  #salvage(chunk: Chunk, layout: BlockLayout, cause: YamlMistake): NodeDraft[] {
    const { text } = this;
    const second = nextLine(text, chunk.from);
    let stray = lineAfter(text, chunk.line, chunk.to);
    while (stray && !(stray.stray && stray.indent <= layout.indent)) stray = lineAfter(text, stray, chunk.to);
    const cuts = [stray?.from ?? 0, cause.at, second].map((at) => lineStart(text, at));

    for (const cut of new Set(cuts)) {
      if (cut < second || !lineFrom(text, cut, chunk.to)) continue;
      const entries = this.parse({ from: chunk.from, to: cut }, layout);
      if (isMistake(entries) || awaitsValue(text, entries.at(-1)!)) continue;
      return [...entries, ...unreadLines(text, { from: cut, to: chunk.to })];
    }
    return unreadLines(text, chunk, cause);
  }
}

/** A bare key or block scalar header, whose value must be in the lines that could not be read. */
function awaitsValue(text: string, { valueFrom = 0, to }: NodeDraft): boolean {
  return /^(?:[|>][-+\d]*)?$/.test(text.slice(valueFrom, to));
}
