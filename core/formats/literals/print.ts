// Prints values and pairs in the style of an entry nearby.
import { commaAfter, type Source } from '../../syntax/index.js';
import { indentAt, type Span, startsLine } from '../../text/index.js';
import { cannotHold, isScalar, type Place, type Scalar, type Value } from '../../tree/index.js';
import type { Language } from './language.js';
import { spellLiteral } from './scalars.js';
import { quoteOf } from './strings.js';
import { codeStyleOf } from './style.js';

/** How many entries are looked at for a style to copy. */
const NEARBY = 20;

/** The entry that an assigned name leads to: `c` in `a.b.c = 1`. */
export const leafOf = (place: Place): Place => (place.node.traits.implicit ? leafOf(place.child(0)!) : place);

export class LiteralPrinter {
  readonly #model: Place | undefined;

  /** `model` is the entry that is replaced, a neighbour, or else the parent. */
  constructor(
    private readonly source: Source,
    private readonly language: Language,
    model: Place | undefined,
  ) {
    this.#model = model && leafOf(model);
  }

  textOf({ from, to }: Span): string {
    return this.source.text.slice(from, to);
  }

  /** The nearest entry that passes a test: the model, one inside it, a sibling, or one round it. */
  #near(test: (place: Place) => boolean): Place | undefined {
    for (let place = this.#model; place; place = place.parent) {
      const { parent, index } = place;
      const siblings = Array.from({ length: NEARBY }, (_, i) => parent?.child(index - i) ?? parent?.child(i));
      const found = [place, place.child(0), ...siblings].find((each) => each && test(leafOf(each)));
      if (found) return leafOf(found);
    }
    return undefined;
  }

  /** One level of indent. */
  get unit(): string {
    const { text } = this.source;
    const step = ({ from, parent }: Place): string =>
      parent?.parent && startsLine(text, from) ? indentAt(text, from).slice(indentAt(text, parent.from).length) : '';
    const inner = this.#near((place) => step(place) !== '');
    return inner ? step(inner) : (/[\r\n](\t| {2,4})[^\s*]/.exec(text)?.[1] ?? this.language.indent);
  }

  /** A scalar in the style of the literal `like`. A string that replaces none gets the quotes that are usual nearby. */
  scalar(value: Scalar, like = ''): string {
    const { language, source } = this;
    if (typeof value === 'string' && (like === '' || !quoteOf(like, language))) {
      const isPlain = ({ node, valueSpan }: Place): boolean =>
        !node.traits.expression && /^(?:"(?!"")|'(?!''))/.test(source.text.substr(valueSpan.from, 3));
      const plain = this.#near((place) => typeof place.node.value === 'string' && isPlain(place));
      like = plain ? source.text[plain.valueSpan.from]!.repeat(2) : (language.plainQuotes ?? '');
    }
    return spellLiteral(value, like, language, (text) => source.canEncode(text));
  }

  isName(key: string): boolean {
    return this.language.name.test(key) && !this.language.reserved?.test(key);
  }

  /** A key that must be a name. */
  name(key: string, like = ''): string {
    const { quotesSteps, label } = this.language;
    if (this.isName(key) && !/^["']/.test(like)) return key;
    if (quotesSteps) return this.scalar(key, /^["']/.test(like) ? like : '""');
    return cannotHold(`"${key}" cannot be a name in ${label}. Use letters, digits and "_", and no keyword.`);
  }

  /** The key of a pair, in the style of the key `like`. `mark` is what follows it. */
  key(key: string, mark: string, like: string): string {
    const { pairs, bracketsKeys } = this.language;
    if (/^\[?\d/.test(like) && /^(?:0|[1-9]\d{0,14})$/.test(key)) return like[0] === '[' ? `[${key}]` : key;
    if (pairs[mark] === 'value') return this.scalar(key, like);
    if (mark === '=' && !bracketsKeys) return this.name(key);
    // In JavaScript, only brackets keep `__proto__` a key.
    const bracketed = bracketsKeys && (like[0] === '[' || key === '__proto__');
    if (!bracketed && this.isName(key) && !/^["']/.test(like)) return key;
    const quoted = this.scalar(key, like[0] === '[' ? like.slice(1, -1) : like);
    return bracketed || mark === '=' ? `[${quoted}]` : quoted;
  }

  /** What stands between an entry's key and its value, so that a key of this length keeps their column. */
  separator(model: Place, keyLength: number): string | undefined {
    const { keySpan, valueSpan } = model;
    const between = this.textOf({ from: keySpan.to, to: valueSpan.from });
    const [, before, mark, after] = /^\]?([ \t]*)(=>|=|:|to)([ \t]*)/.exec(between) ?? [];
    if (mark === undefined) return undefined;
    const aligned = (blanks: string): string =>
      /^ {2,}$/.test(blanks) ? ' '.repeat(Math.max(1, blanks.length + keySpan.to - keySpan.from - keyLength)) : blanks;
    if (before!.length > 1) return aligned(before!) + mark + after;
    return before + mark + (after === '' && before !== '' ? ' ' : aligned(after!));
  }

  /** A key with its value. `sibling` is a pair of the same collection; otherwise `pair` stands between the two. */
  pair(key: string, value: Value, indent: string | undefined, sibling?: Place, pair = this.language.pair): string {
    const mark = ((sibling && this.separator(sibling, 0)) ?? pair).trim();
    const name = this.key(key, mark, sibling ? this.textOf(sibling.keySpan) : '');
    return name + ((sibling && this.separator(sibling, name.length)) ?? pair) + this.value(value, indent);
  }

  /** An item of a list that has only blanks between its items. */
  spacedItem(value: Value, indent: string | undefined): string {
    const printed = this.value(value, indent);
    return printed.startsWith('-') ? `(${printed})` : printed;
  }

  /** Without an indent, it stays on one line. So does a short list of scalars. */
  value(value: Value, indent: string | undefined): string {
    if (isScalar(value)) return this.scalar(value);
    const { language } = this;
    const isList = Array.isArray(value);
    const [open, close] = isList ? language.list : language.map;
    const layout = language.collections[open];
    const isShort = isList && value.length < 5 && value.every(isScalar);
    const inner = indent === undefined || isShort ? undefined : indent + this.unit;
    const items = isList
      ? value.map((item) => (layout === 'spaced' ? this.spacedItem(item, inner) : this.value(item, inner)))
      : Object.entries(value).map(([key, held]) =>
          layout === 'bindings' ? `${this.name(key)} = ${this.value(held, inner)};` : this.#newPair(key, held, inner),
        );
    if (items.length === 0) return (isList ? undefined : language.emptyMap) ?? open + close;
    const comma = layout === 'spaced' || layout === 'bindings' ? '' : ',';
    const pad = comma === '' || (open === '{' && language.ends !== 'indent') ? ' ' : '';
    if (inner === undefined) return open + pad + items.join(`${comma} `) + pad + close;
    return `${open}\n${inner}${items.join(`${comma}\n${inner}`)}${this.#trailingComma ? comma : ''}\n${indent}${close}`;
  }

  /** A pair of a new map has the mark that such maps have nearby, but not their alignment. */
  #newPair(key: string, value: Value, indent: string | undefined): string {
    const opening = this.language.map[0];
    const sibling = this.#near(
      ({ node, parent }) =>
        codeStyleOf(node).form === 'pair' && this.source.text.startsWith(opening, parent!.valueSpan.from),
    );
    return this.pair(key, value, indent, undefined, sibling && this.separator(sibling, Infinity));
  }

  get #trailingComma(): boolean {
    const { source } = this;
    const last = this.#near(
      ({ next, parent, from }) =>
        !next && !!parent && codeStyleOf(parent.node).layout?.kind === 'commas' && startsLine(source.text, from),
    );
    return !last || commaAfter(source, last) !== undefined;
  }
}
