// A very long flow collection, such as a large JSON file, is given to the parser a few entries at a time.
import type { Span } from '../../text/index.js';
import { childrenFrom, type NodeDraft } from '../../tree/index.js';
import { type Converter } from './convert.js';
import { isMistake, parseFragment, type YamlMistake, yamlMistake } from './fragment.js';
import { flowTokens, lineFrom, valueStartAfter } from './outline.js';

/** A collection too long for one batch. Its span runs from its opening bracket to just after its closing one. */
interface Wide extends Span {
  /** Just after each of its own commas. */
  readonly commas: readonly number[];
  /** Those of its entries' values that are too long as well. */
  readonly inner: readonly Wide[];
}

const closerFor = (opener: string | undefined): string => (opener === '{' ? '}' : ']');

/** The collection that is the value after `at`, if it is longer than `batch` and nothing follows it before `limit`. */
export function wideFlowAfter(text: string, at: number, limit: number, batch: number): Wide | undefined {
  const from = limit - at > batch ? valueStartAfter(text, at, limit) : undefined;
  if (from === undefined || (text[from] !== '[' && text[from] !== '{')) return undefined;
  const open: { from: number; commas: number[]; inner: Wide[] }[] = [];
  for (const { mark, at } of flowTokens(text, from, limit)) {
    if (mark === '[' || mark === '{') open.push({ from: at, commas: [], inner: [] });
    else if (mark === ',') open.at(-1)!.commas.push(at + 1);
    else if (mark === ']' || mark === '}') {
      const closed = { ...open.pop()!, to: at + 1 };
      const wide = closed.to - closed.from > batch ? closed : undefined;
      if (open.length === 0) return endsAlone(text, closed.to, limit) ? wide : undefined;
      if (wide && /^\s*[,\]}]/.test(text.slice(wide.to, wide.to + 256))) open.at(-1)!.inner.push(wide);
    }
  }
  return undefined;
}

const endsAlone = (text: string, at: number, limit: number): boolean => text[at] !== '#' && !lineFrom(text, at, limit);

export class WideFlowReader {
  /** `lead` puts a fragment at the indent of the entry that holds the collection. */
  constructor(
    readonly converter: Converter,
    readonly lead: string,
    readonly batch: number,
  ) {}

  /** The text from `from` on, with the collection left empty. Its node is what `fill` takes. */
  emptied(from: number, wide: Wide): string {
    const { text } = this.converter;
    // A bracket that closes on a line of its own keeps that line, so that the parser judges its indent.
    let blank = wide.to - 1;
    while (text[blank - 1] === ' ') blank--;
    const indent = /[\r\n]/.test(text[blank - 1]!) ? `\n${text.slice(blank, wide.to - 1)}` : '';
    return text.slice(from, wide.from + 1) + indent + closerFor(text[wide.from]);
  }

  fill(hollow: NodeDraft, wide: Wide): NodeDraft | YamlMistake {
    const pieces: NodeDraft[][] = [];
    let [from, next] = [wide.from + 1, 0];
    let firstMistake: YamlMistake | undefined;
    for (const end of [...wide.commas, wide.to]) {
      const inner = (wide.inner[next]?.from ?? Infinity) < end ? wide.inner[next++] : undefined;
      if (inner || end - from > this.batch || end === wide.to) {
        const entries = inner ? this.#around(wide, inner, { from, to: end }) : this.#piece(wide, from, end);
        // As when it is parsed whole, a template's mark is blamed before an earlier mistake that it may have caused.
        if (isMistake(entries) && entries.code === 'TEMPLATE') return entries;
        if (isMistake(entries)) firstMistake ??= entries;
        else pieces.push(entries);
        from = end;
      }
    }
    return firstMistake ?? { ...hollow, ...childrenFrom(pieces.flat()), to: wide.to };
  }

  /** Entries of which the last has a wide value. */
  #around(outer: Wide, inner: Wide, { from, to }: Span): NodeDraft[] | YamlMistake {
    const { text } = this.converter;
    const closer = closerFor(text[outer.from]);
    if (to === outer.to && text[to - 1] !== closer)
      return yamlMistake('UNEXPECTED_TOKEN', to - 1, `Expected "${closer}" here`);
    const entries = this.#parse(outer, this.emptied(from, inner) + closer, from);
    if (isMistake(entries)) return entries;
    // In a list, `a: [...]` is a map of its own, which has no brackets to cut at.
    if (entries.at(-1)!.valueFrom !== inner.from) return this.#piece(outer, from, to);
    const last = this.fill(entries.at(-1)!, inner);
    return isMistake(last) ? last : [...entries.slice(0, -1), last];
  }

  #piece(wide: Wide, from: number, to: number): NodeDraft[] | YamlMistake {
    const { text } = this.converter;
    return this.#parse(wide, text.slice(from, to) + (to < wide.to ? closerFor(text[wide.from]) : ''), from);
  }

  #parse(wide: Wide, body: string, from: number): NodeDraft[] | YamlMistake {
    // Without the blank, our bracket and the one that a later piece starts with would look like a template's `{{`.
    const gap = from > wide.from + 1 && body[0] === '{' ? ' ' : '';
    const fragment = parseFragment(this.lead + this.converter.text[wide.from] + gap, body, from);
    return isMistake(fragment) ? fragment : this.converter.flowEntries(fragment);
  }
}
