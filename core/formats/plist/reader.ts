// Reads the elements of a property list. A `<key>` and the element after it are one entry.
import { execAt, type Span } from '../../text/index.js';
import {
  childrenFrom,
  enforce,
  exactInteger,
  type NodeDraft,
  type Scalar,
  syntaxError,
  type Traits,
} from '../../tree/index.js';
import { Decoder, Malformed } from '../xml/decoder.js';

const BLANK = /\s+|<!--[^]*?-->|<\?[^<>]*>|<!DOCTYPE[^<>]*>/y;
const TAG = /<(\/?)(\w+)(?:\s[^<>]*?)?(\/?)>/y;
const CONTENT = /[^<]*(?:(?:<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->)[^<]*)*/y;
const BAD_PIECE = /<!--[^]*|[^][^<\r\n]*(?:<\/(?:key|string|integer|real|date|data)>)?/y;

function readInteger(text: string): Scalar | undefined {
  const [, sign, digits] = /^\s*([+-]?)(\d{1,30}|0x[\da-f]{1,30})\s*$/i.exec(text) ?? [];
  return digits === undefined ? undefined : exactInteger(sign === '-' ? -BigInt(digits) : BigInt(digits));
}

const readFlag = (flag: boolean) => (text: string) => (text.trim() === '' ? flag : undefined);

/** What the text of each element means. Dates and data stay text. */
const SCALARS = new Map<string, (text: string) => Scalar | undefined>([
  ['string', (text) => text],
  ['date', (text) => text],
  ['data', (text) => text.replace(/\s/g, '')],
  ['integer', readInteger],
  ['real', (text) => (text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined)],
  ['true', readFlag(true)],
  ['false', readFlag(false)],
]);
const TRAITS = new Map([...SCALARS.keys()].map((name): [string, Traits] => [name, { style: name }]));

interface Tag extends Span {
  readonly name: string;
  readonly closes: boolean;
  readonly empty: boolean;
}

export class PlistReader {
  readonly #decoder = new Decoder();
  #entries = 0;

  constructor(
    private readonly text: string,
    public at = 0,
  ) {}

  /** Passes blanks and comments, and gives the tag that stands there, if one does. */
  peek(): Tag | undefined {
    while (execAt(BLANK, this.text, this.at)) this.at = BLANK.lastIndex;
    const [all, closes, name, empty] = execAt(TAG, this.text, this.at) ?? [];
    return all ? { from: this.at, to: this.at + all.length, name: name!, closes: !!closes, empty: !!empty } : undefined;
  }

  /** The members of a collection, up to `limit` or to the end tag of a collection. */
  members(keyed: boolean, depth: number, limit = this.text.length): NodeDraft[] {
    const members: NodeDraft[] = [];
    for (let tag = this.peek(); this.at < limit && !endsCollection(tag); tag = this.peek()) {
      enforce('entries', ++this.#entries, this.at);
      members.push(keyed ? this.#pair(tag, depth) : this.value(tag, depth));
    }
    return members;
  }

  /** What stands at `at` cannot be read. */
  unread(message: string): NodeDraft {
    const from = this.at;
    this.at += execAt(BAD_PIECE, this.text, from)![0].length;
    return { kind: 'unread', from, to: this.at, findings: [syntaxError(message, from, this.at)] };
  }

  #pair(tag: Tag | undefined, depth: number): NodeDraft {
    if (tag?.name !== 'key' || tag.closes) {
      const { from, to, kind, findings } = this.value(tag, depth);
      const orphan = [syntaxError('Expected a <key> before this.', from, tag?.to)];
      return { kind: 'unread', from, to, findings: kind === 'unread' ? findings! : orphan };
    }
    const key = this.#content(tag);
    if (typeof key === 'string') return this.unread(key);
    const { from } = tag;
    const [end, next] = [this.at, this.peek()];
    if (this.at >= this.text.length || next?.name === 'key' || endsCollection(next))
      return { kind: 'unread', from, to: end, findings: [syntaxError('This key has no value.', from, end)] };
    const value = this.value(next, depth);
    return value.kind === 'unread'
      ? { ...value, from }
      : { ...value, from, key: key.text, keyFrom: key.from, keyTo: key.to };
  }

  /** The span of a text is its content. That of any other value is its element. */
  value(tag: Tag | undefined, depth: number): NodeDraft {
    if (!tag || tag.closes) return this.unread('Expected an element here, such as <string>.');
    const { name, from } = tag;
    if (name === 'dict' || name === 'array') return this.#collection(tag, depth + 1);
    const read = SCALARS.get(name);
    const content = read ? this.#content(tag) : `<${name}> cannot stand here in a property list.`;
    if (typeof content === 'string') return this.unread(content);
    const [value, to] = [read!(content.text), this.at];
    if (value === undefined)
      return { kind: 'unread', from, to, findings: [syntaxError(`This is no valid <${name}>.`, from, to)] };
    const span = tag.empty || typeof value === 'boolean' ? { from, to } : content;
    return { kind: 'scalar', from, to, value, valueFrom: span.from, valueTo: span.to, traits: TRAITS.get(name)! };
  }

  #collection({ name, from, to, empty }: Tag, depth: number): NodeDraft {
    enforce('depth', depth, from);
    this.at = to;
    const members = empty ? [] : this.members(name === 'dict', depth);
    const closer = empty ? undefined : this.peek();
    const isClosed = empty || closer?.name === name;
    if (closer && isClosed) this.at = closer.to;
    const findings = isClosed ? [] : [syntaxError(`<${name}> is never closed.`, from, to)];
    const kind = name === 'dict' ? 'map' : 'list';
    return { kind, from, to: this.at, valueFrom: from, valueTo: this.at, ...childrenFrom(members), findings };
  }

  /** The text of an element, which is then passed; or what is wrong with it. */
  #content({ name, to: from, empty }: Tag): (Span & { text: string }) | string {
    const written = empty ? '' : execAt(CONTENT, this.text, from)![0];
    const [to, closer] = [from + written.length, empty ? '' : `</${name}>`];
    if (!this.text.startsWith(closer, to)) return `<${name}> is not closed after its text.`;
    const text = this.#decoder.content(written);
    if (text instanceof Malformed) return text.message;
    this.at = to + closer.length;
    return { from, to, text };
  }
}

const endsCollection = (tag: Tag | undefined): boolean => !!tag?.closes && /^(?:dict|array|plist)$/.test(tag.name);
