// From the concrete syntax tree of the `yaml` package to nodes.
import { CST } from 'yaml';
import { beforeBreak, lineStart } from '../../text/index.js';
import { childrenFrom, type NodeDraft, type Scalar, type Traits } from '../../tree/index.js';
import type { ParsedFragment } from './fragment.js';
import { readYamlScalar, typeOfTag } from './scalars.js';
import { blockTraits, BRACKETS, PAIR } from './style.js';

type Marks = readonly CST.SourceToken[];

/** What stands before a key or a value: indicators, an anchor and a tag. */
interface Lead {
  from: number | undefined;
  to: number | undefined;
  anchor: string | undefined;
  tag: string | undefined;
}

const LEADING = new Set(['doc-start', 'seq-item-ind', 'explicit-key-ind', 'map-value-ind', 'anchor', 'tag']);
const NO_MARKS: Marks = [];

/** A `<<` without quotes lends the keys of the map, or maps, that it holds. A key with `*` is an alias. */
export function withKeyTraits(text: string, entry: NodeDraft): NodeDraft {
  const merges = entry.key === '<<' && entry.kind !== 'scalar' && text[entry.keyFrom!] === '<';
  if (merges) entry.traits = { ...entry.traits, merge: true };
  if (entry.key !== undefined && text[entry.keyFrom!] === '*')
    entry.traits = { ...entry.traits, keyAlias: text.slice(entry.keyFrom! + 1, entry.keyTo) };
  return entry;
}

/** Converts the fragments of one text, which must come in text order. */
export class Converter {
  /** Set once a key has an anchor or is an alias. The tree cannot link those, so they are resolved here. */
  linksKeys = false;
  readonly #anchors = new Map<string, { value: Scalar; onKey: boolean }>();
  #shift = 0;
  #inKey = false;

  constructor(readonly text: string) {}

  /** The document's value. If it has neither content nor a marker, it is empty and stands at `at`. */
  document({ document, shift }: ParsedFragment, at: number): NodeDraft {
    this.#shift = shift;
    return this.#value(document?.value, this.#lead(document?.start ?? NO_MARKS), at);
  }

  /** The entries of a fragment that is a block collection. */
  entries({ document, shift }: ParsedFragment): NodeDraft[] {
    this.#shift = shift;
    return this.#items(document!.value as CST.BlockMap | CST.BlockSequence);
  }

  /** The entries of a fragment that is a flow collection, alone or as the one item of a block list. */
  flowEntries({ document, shift }: ParsedFragment): NodeDraft[] {
    this.#shift = shift;
    const value = document!.value!;
    return this.#items((value.type === 'block-seq' ? value.items[0]!.value : value) as CST.FlowCollection);
  }

  #lead(marks: Marks): Lead {
    const lead: Lead = { from: undefined, to: undefined, anchor: undefined, tag: undefined };
    for (const { type, offset, source } of marks) {
      if (!LEADING.has(type)) continue;
      lead.from ??= offset + this.#shift;
      lead.to = offset + this.#shift + source.length;
      if (type === 'anchor') lead.anchor = source.slice(1);
      else if (type === 'tag') lead.tag = source;
    }
    return lead;
  }

  #items(token: CST.BlockMap | CST.BlockSequence | CST.FlowCollection): NodeDraft[] {
    const keyed = token.type === 'block-map' || (token.type === 'flow-collection' && token.start.source === '{');
    const drafts: NodeDraft[] = [];
    for (const item of token.items as CST.CollectionItem[]) {
      const lead = this.#lead(item.start);
      const colon = item.sep?.some(({ type }) => type === 'map-value-ind');
      if (lead.from === undefined && !item.key && !item.value && !colon) continue;
      if (keyed) drafts.push(this.#pair(item, lead));
      else if (!colon && this.text[lead.from ?? -1] !== '?') drafts.push(this.#value(item.value ?? item.key, lead, 0));
      else {
        const pair = this.#pair(item, lead);
        drafts.push({ kind: 'map', from: pair.from, to: pair.to, traits: PAIR, ...childrenFrom([pair]) });
      }
    }
    return drafts;
  }

  #pair(item: CST.CollectionItem, keyLead: Lead): NodeDraft {
    const valueLead = this.#lead(item.sep ?? NO_MARKS);
    const key = this.#key(item.key, keyLead, valueLead.from ?? 0);
    const entry = this.#value(item.value, valueLead, key.to);
    entry.from = key.from;
    entry.key = key.valueFrom === key.to ? '' : String(key.value);
    entry.keyFrom = key.valueFrom!;
    entry.keyTo = key.to;
    return withKeyTraits(this.text, entry);
  }

  /** A key that is a collection is named by its text. */
  #key(token: CST.Token | null | undefined, lead: Lead, at: number): NodeDraft {
    const outer = this.#inKey;
    this.#inKey = true;
    const key = this.#value(token, lead, at);
    this.#inKey = outer;
    if (key.kind !== 'scalar') key.value = this.text.slice(key.valueFrom, key.to).trim();
    return key;
  }

  #value(given: CST.Token | null | undefined, lead: Lead, vacancy: number): NodeDraft {
    // The parser sometimes puts an empty scalar where there is no value, at an offset that depends on what follows.
    const token = given?.type === 'scalar' && given.source === '' ? undefined : given;
    const at = token ? token.offset + this.#shift : (lead.to ?? vacancy);
    const draft = emptyDraft(lead.from ?? at, at);
    if (lead.anchor !== undefined) this.#anchors.delete(lead.anchor);
    if (!token) draft.value = readYamlScalar('', true, lead.tag);
    else if (token.type === 'alias') this.#alias(token, draft);
    else if (CST.isScalar(token)) this.#scalar(token, lead.tag, draft);
    else if (CST.isCollection(token)) this.#collection(token, lead, draft);

    if (lead.tag !== undefined && !typeOfTag(lead.tag)) draft.traits = { ...draft.traits, tag: lead.tag };
    if (lead.anchor !== undefined) {
      draft.traits = { ...draft.traits, anchor: lead.anchor };
      const value = draft.kind === 'scalar' ? draft.value! : this.text.slice(at, draft.to);
      if (draft.kind === 'scalar' || this.#inKey) this.#anchors.set(lead.anchor, { value, onKey: this.#inKey });
      this.linksKeys ||= this.#inKey;
    }
    return draft;
  }

  #alias({ source }: CST.FlowScalar, draft: NodeDraft): void {
    const target = this.#anchors.get(source.slice(1));
    draft.to = draft.valueFrom! + source.length;
    this.linksKeys ||= this.#inKey;
    if (target && (target.onKey || this.#inKey)) draft.value = target.value;
    else [draft.kind, draft.value] = ['alias', source.slice(1)];
  }

  #scalar(token: CST.FlowScalar | CST.BlockScalar, tag: string | undefined, draft: NodeDraft): void {
    const plain = token.type === 'scalar';
    const content =
      plain && !token.source.includes('\n') ? token.source : CST.resolveAsScalar(token, false, ignore).value;
    draft.value = readYamlScalar(content, plain, tag);
    draft.to = draft.valueFrom! + token.source.length;
    if (token.type !== 'block-scalar') return;
    const header = token.props as CST.SourceToken[];
    const headerLength = header.reduce((sum, { source }) => sum + source.length, 0);
    draft.to =
      token.source === '' ? draft.to + header[0]!.source.length : beforeBreak(this.text, draft.to + headerLength);
  }

  #collection(token: CST.BlockMap | CST.BlockSequence | CST.FlowCollection, lead: Lead, draft: NodeDraft): void {
    const items = this.#items(token);
    Object.assign(draft, childrenFrom(items));
    if (token.type === 'flow-collection') {
      draft.kind = token.start.source === '{' ? 'map' : 'list';
      draft.traits = BRACKETS;
      draft.to = token.end[0]!.offset + this.#shift + 1;
      return;
    }
    const { from } = items[0]!;
    draft.kind = token.type === 'block-map' ? 'map' : 'list';
    draft.traits = blockTraits({ kind: draft.kind, indent: from - lineStart(this.text, from) });
    draft.from = lead.from ?? from;
    draft.valueFrom = lead.to ?? from;
    draft.to = items.at(-1)!.to;
  }
}

/** The composer has already reported whatever is wrong with a scalar. */
const ignore = (): void => undefined;

/** Every field is there from the start, so that all drafts have one shape in the engine. */
export function emptyDraft(from: number, at: number): NodeDraft {
  return {
    kind: 'scalar',
    from,
    to: at,
    key: undefined,
    keyFrom: from,
    keyTo: from,
    value: null,
    valueFrom: at,
    children: undefined,
    starts: undefined,
    traits: NO_TRAITS,
  };
}

const NO_TRAITS: Traits = {};
