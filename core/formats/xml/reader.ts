// Finds where tags, comments and text begin and end, and goes on after a mistake.
import { enforce, type Finding, makeNode, type Node, syntaxError } from '../../tree/index.js';
import type { Decoder } from './decoder.js';
import { readDoctype } from './doctype.js';
import { OpenElement } from './element.js';
import { FORBIDDEN } from './names.js';
import { endOfBadTag, malformedAt, readEndTag, readStartTag } from './tags.js';

const NOT_SPACE = /[^ \t\r\n]/g;
const ENCLOSED = [
  ['<!--', '-->', 'comment'],
  ['<![CDATA[', ']]>', 'CDATA section'],
  ['<?', '?>', 'instruction'],
] as const;

export class ContentReader {
  /** False once the result depends on what stands outside the stretch that was read. */
  selfContained = true;
  readonly #stack: OpenElement[];
  #at: number;
  #entries = 0;

  /** Reads from `from`, which lies in the elements that `outer` names, or else is the start of the file. */
  constructor(
    private readonly text: string,
    private readonly decoder: Decoder,
    from = 0,
    private readonly outer: readonly string[] = [],
  ) {
    this.#at = from;
    const tag = { name: '', from, to: from, selfClosing: false, children: [], starts: [], findings: [] };
    this.#stack = [new OpenElement(text, decoder, tag)];
  }

  get #top(): OpenElement {
    return this.#stack.at(-1)!;
  }

  read(to: number): { children: Node[]; starts: number[] } {
    const { text } = this;
    while (this.#at < to) {
      NOT_SPACE.lastIndex = this.#at;
      const next = NOT_SPACE.test(text) ? NOT_SPACE.lastIndex - 1 : text.length;
      if (next >= to) this.#at = to;
      else if (text[next] === '<') this.#at = this.#markup(next);
      else {
        this.#top.holdsText = true;
        this.#at = (text.indexOf('<', next) + 1 || text.length + 1) - 1;
      }
    }
    if (this.#at > to || this.#stack.length > 1) this.selfContained = false;
    while (this.#stack.length > 1) this.#abandon(this.#at);
    this.#top.endPiece(this.#at);
    const { children, starts } = this.#top.tag;
    return { children, starts };
  }

  /** Reads what starts with the "<" at `from`, and gives its end. */
  #markup(from: number): number {
    const { text } = this;
    const second = text[from + 1];
    if (second === '/') return this.#endTag(from);
    if (second === '!' || second === '?') return this.#enclosed(from);
    this.decoder.position = from;
    const tag = readStartTag(text, from, this.decoder);
    if (!tag) return this.#bad(from, 'A "<" starts a tag. On its own it is written "&lt;".');
    enforce('entries', (this.#entries += 1 + tag.children.length), from);
    // The innermost element may be a plain string, which is no level of nesting.
    const depth = this.outer.length + this.#stack.length;
    enforce('depth', tag.children.length > 0 ? depth + 1 : depth, from);
    this.#stack.push(new OpenElement(text, this.decoder, tag));
    if (tag.selfClosing) this.#close(tag.to, tag.to);
    return tag.to;
  }

  #endTag(from: number): number {
    const tag = readEndTag(this.text, from);
    const top = this.#top;
    if (tag && this.#stack.some((element) => element.tag.name === tag.name)) {
      while (this.#top.tag.name !== tag.name) this.#abandon(from);
      this.#close(from, tag.to);
      return tag.to;
    }
    if (tag && this.outer.includes(tag.name)) this.selfContained = false;
    const inner = this.#stack.length > 1;
    // After plain text, a wrong end tag is most likely a misspelt one. After elements, it is one too many.
    if (!inner || top.hasContent) {
      return this.#bad(from, tag ? `No <${tag.name}> is open here.` : 'This is not a valid end tag.');
    }
    const to = tag?.to ?? endOfBadTag(this.text, from + 1);
    this.#close(from, to, syntaxError(`Expected </${top.tag.name}> here.`, from, to));
    return to;
  }

  #enclosed(from: number): number {
    const { text } = this;
    const [open, close, what] = ENCLOSED.find(([mark]) => text.startsWith(mark, from)) ?? [];
    if (!open) return this.#declaration(from);
    const end = text.indexOf(close, from + open.length);
    if (end < 0)
      return this.#unread(from, text.length, syntaxError(`This ${what} is never closed.`, from, from + open.length));
    const to = end + close.length;
    if (what === 'CDATA section') {
      this.#top.holdsText = true;
      return to;
    }
    const markup = text.slice(from, to);
    const plain = what === 'comment' && markup.indexOf('--', 4) === markup.length - 3 && !FORBIDDEN.test(markup);
    const mistake = plain ? undefined : this.decoder.check(markup, from === 0);
    if (mistake) return this.#unread(from, to, malformedAt(text, from, mistake));
    this.#top.holdsMarkup = true;
    if (what === 'instruction' && markup.includes('<!--')) (this.#top.hidden ??= []).push({ from, to });
    return to;
  }

  #declaration(from: number): number {
    const { text, decoder } = this;
    const inProlog = this.outer.length === 0 && this.#stack.length === 1 && !this.#top.hasContent && !decoder.entities;
    if (!inProlog || !text.startsWith('<!DOCTYPE', from))
      return this.#bad(from, 'This is no comment or CDATA section, and a DOCTYPE can only stand once, at the top.');
    const doctype = readDoctype(text, from);
    if (!doctype) return this.#unread(from, text.length, syntaxError('This DOCTYPE is never closed.', from, from + 9));
    decoder.entities = doctype.entities;
    const mistake = decoder.check(doctype.head);
    if (mistake) return this.#unread(from, doctype.to, malformedAt(text, from, mistake));
    if (text.slice(from, doctype.to).includes('<!--')) (this.#top.hidden ??= []).push({ from, to: doctype.to });
    return doctype.to;
  }

  #bad(from: number, message: string): number {
    const to = endOfBadTag(this.text, from + 1);
    return this.#unread(from, to, syntaxError(message, from, to));
  }

  #unread(from: number, to: number, finding: Finding): number {
    enforce('entries', ++this.#entries, from);
    this.#top.add(makeNode({ kind: 'unread', from, to, findings: [finding] }), from);
    return to;
  }

  #close(end: number, to: number, mistake?: Finding): void {
    const element = this.#stack.pop()!;
    this.#top.add(element.close(end, to, mistake), element.tag.from);
  }

  #abandon(at: number): void {
    const { name, from } = this.#top.tag;
    this.#close(at, at, syntaxError(`<${name}> is never closed.`, from, from + name.length + 1));
  }
}
