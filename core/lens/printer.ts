import { indentAt, lineEnd, startsLine } from '../text/index.js';
import { EditError, equal, isMap, isScalar, type Path, type Step, unmoved } from '../tree/index.js';
import { alignCollection, itemsOfValue } from './align.js';
import { holdsAll, isAbsent, writesComment } from './analysis.js';
import { lensValueKey } from './fingerprint.js';
import { valueOf } from './get.js';
import { type ChoicePart, type Part, type RepeatPart, type SkipPart, stores, type TokenPart } from './lens.js';
import { hasComment, oldItemsIn } from './old-items.js';
import { fillSeparator, padSeparator } from './separator.js';
import { findIn, labelMatchIn, type Match, Tracer } from './trace.js';

/** The entry being printed, and the text that it takes its layout from. */
interface EntryContext {
  readonly label?: string | undefined;
  readonly model?: Match | undefined;
  /** Whether `model` is this entry's own old text, to be kept, or a sibling's, to be copied less its comments. */
  readonly own: boolean;
  readonly indent: string;
}

interface PrintOptions {
  /** The text that all matches refer to. */
  readonly text: string;
  readonly eol: string;
  /** Whether values are plain data, to which conversions have not been applied. */
  readonly plain?: boolean;
  /** One level of indent in this file, where that is known. */
  readonly unit?: string | undefined;
  readonly canEncode?: (text: string) => boolean;
}

const same = (a: unknown, b: unknown): boolean => (isScalar(a) ? equal(a, b) : lensValueKey(a) === lensValueKey(b));

const startsOnLine = (text: string): boolean => /^[^\r\n]/.test(text);

/** Which part of a value cannot be written, and why. */
interface PrintFailure {
  readonly path: Path;
  readonly reason: string;
}

const shown = (value: unknown): string => lensValueKey(value).slice(0, 60);

/** Writes values as text: the interpreter behind put and create. */
export class Printer {
  /** Why the last failed attempt failed, if a codec said. */
  refusal: string | undefined;
  /** The innermost cause of the last failed attempt. */
  failure: PrintFailure | undefined;
  readonly #path: Step[] = [];
  /** How much shorter the last token is than its model's, which the next separator makes up for. */
  #shortfall = 0;

  constructor(readonly options: PrintOptions) {}

  /** Undefined if the lens cannot hold the value. */
  entry(part: Part, value: unknown, entry: EntryContext): string | undefined {
    return this.#print(part, value, entry.model, entry);
  }

  /**
   * Records why printing failed. The failure deepest in the value is kept, as the most precise; among equals, the
   * first.
   */
  #fail(reason: string): undefined {
    if (this.#path.length > (this.failure?.path.length ?? -1)) this.failure = { path: [...this.#path], reason };
    return undefined;
  }

  /** Prints a part of the value. What failed on the way to a success is forgotten. */
  #within(steps: Path, print: () => string | undefined): string | undefined {
    const { failure } = this;
    this.#path.push(...steps);
    const text = print();
    if (text === undefined) this.#fail('No part of the lens can write it.');
    else this.failure = failure;
    this.#path.length -= steps.length;
    return text;
  }

  #slice({ from, to }: Match): string {
    return this.options.text.slice(from, to);
  }

  #print(part: Part, value: unknown, near: Match | undefined, entry: EntryContext): string | undefined {
    // Where a choice took another option, the parts that both options share still find their old text.
    const old = near?.part === part ? near : entry.model && findIn(entry.model, (match) => match.part === part);
    if (old && entry.own && !stores(part)) return this.#slice(old);
    const inner = old?.children[0];
    switch (part.kind) {
      case 'skip':
        return this.#skip(part, old, entry);
      case 'token': {
        const text = this.#token(part, part.label ? entry.label : value, entry.own ? old : undefined, entry);
        const model = old ?? (part.label && entry.model ? labelMatchIn(entry.model) : undefined);
        this.#shortfall = model && text !== undefined ? model.to - model.from - text.length : 0;
        return text;
      }
      case 'echo': {
        const word = part.of(entry.label ?? '');
        return old && this.#slice(old).toLowerCase() === word.toLowerCase() ? this.#slice(old) : word;
      }
      case 'deeper':
        return `${entry.indent}    `;
      case 'sequence':
        return this.#sequence(part.parts, value, old, entry);
      case 'field':
        if (!isMap(value)) return this.#fail(`It must be a record, and is ${shown(value)}.`);
        return this.#within([part.name], () => this.#print(part.lens, value[part.name], inner, entry));
      case 'choice':
        return this.#choice(part, value, inner, entry);
      case 'optional':
        if (stores(part) ? isAbsent(part.lens, value) : !inner || writesComment(part)) return '';
        return this.#print(part.lens, value, inner, entry);
      case 'repeat':
        if (part.collect !== 'nothing') return this.#collection(part, value, old, entry);
        return this.#fewest(part, entry);
      case 'convert': {
        // A conversion may give one value for several texts, and then the old one must stay.
        const kept = old && entry.own && !this.options.plain;
        if (kept && lensValueKey(valueOf(old, this.options.text)) === lensValueKey(value)) return this.#slice(old);
        const converted = this.options.plain ? value : part.from(value as never);
        return converted === undefined && stores(part.lens)
          ? undefined
          : this.#print(part.lens, converted, inner, entry);
      }
      case 'lazy':
        return this.#print(part.get(), value, inner, entry);
    }
  }

  #skip(part: SkipPart, old: Match | undefined, entry: EntryContext): string | undefined {
    if (part.remark || part.role === 'tolerated' || part.role === 'code') return undefined;
    if (part.role === 'newline') return this.options.eol;
    if (part.role === 'indent') return entry.indent;
    const copied = old && this.#slice(old);
    if (copied === undefined || part.role === 'comment' || /[\r\n]./.test(copied)) return part.fallback;
    if (part.role !== 'separator') return copied;
    return /[\r\n]/.test(copied) ? part.fallback : padSeparator(copied, this.#shortfall);
  }

  #token(part: TokenPart, value: unknown, old: Match | undefined, { indent, label }: EntryContext): string | undefined {
    if (old && same(old.value, value)) return this.#slice(old);
    if (value === undefined) return this.#fail('It is missing.');
    const unfit = (): undefined =>
      this.#fail(
        `${part.label ? 'The key ' : ''}${shown(value)} is not ${part.expected ?? 'what the lens reads there'}.`,
      );
    const { text: source, eol, plain, canEncode = () => true } = this.options;
    const fits = (spelling: string): boolean =>
      new Tracer(indent + spelling).extent(part, indent.length) === indent.length + spelling.length;
    try {
      const rest = old && source.slice(old.to, lineEnd(source, old.to));
      const context = { old: old && this.#slice(old), rest, label, source, indent, eol, canEncode };
      const spellings = [part.codec.encode(value, context)].flat();
      const found = spellings.find((spelling) => fits(spelling) && same(part.codec.decode(spelling), value));
      if (found !== undefined || !plain || typeof value !== 'string') return found ?? unfit();
      // In plain data, a token whose value is no scalar is its text.
      const decoded = fits(value) ? part.codec.decode(value) : undefined;
      return decoded === undefined || isScalar(decoded) ? unfit() : value;
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      this.refusal = error.message;
      return this.#fail(error.message);
    }
  }

  #sequence(parts: readonly Part[], value: unknown, old: Match | undefined, entry: EntryContext): string | undefined {
    const pieces: string[] = [];
    for (const [i, part] of parts.entries()) {
      const piece = this.#print(part, value, old?.children[i], entry);
      if (piece === undefined) return undefined;
      const [before, was] = [parts[i - 1], old?.children[i]];
      const filled = was !== undefined && startsOnLine(piece) && !startsOnLine(this.#slice(was));
      if (filled && before?.kind === 'skip' && before.role === 'separator') pieces.push(fillSeparator(pieces.pop()!));
      pieces.push(piece);
    }
    return pieces.join('');
  }

  #choice(part: ChoicePart, value: unknown, old: Match | undefined, entry: EntryContext): string | undefined {
    const usable = (option: Part): boolean =>
      stores(option) ? holdsAll(option, part, value) : !stores(part) || isAbsent(part, value);
    const options = old ? [old.part, ...part.options.filter((option) => option !== old.part)] : [...part.options];
    if (!stores(part)) options.sort((a, b) => Number(writesComment(a)) - Number(writesComment(b)));
    for (const option of options) {
      const text = usable(option) ? this.#print(option, value, old, entry) : undefined;
      if (text !== undefined) return text;
    }
    return undefined;
  }

  #fewest({ item, separator, min }: RepeatPart, entry: EntryContext): string | undefined {
    if (min === 0) return '';
    const [one, between] = [item, separator].map((each) =>
      each ? this.#print(each, undefined, undefined, entry) : '',
    );
    return one === undefined ? undefined : Array.from({ length: min }, () => one).join(between ?? '');
  }

  #collection(part: RepeatPart, value: unknown, old: Match | undefined, entry: EntryContext): string | undefined {
    const wanted = itemsOfValue(part, value);
    if (!wanted) return this.#fail(`It must be a ${part.collect === 'list' ? 'list' : 'map'}, and is ${shown(value)}.`);
    if (!part.lines && wanted.length < part.min) return this.#fail(`It needs at least ${part.min} of its items.`);
    if (!part.lines && wanted.length > part.max) return this.#fail(`It can hold at most ${part.max} of its items.`);
    const { text, plain } = this.options;
    const { oldItems, tail } = oldItemsIn(old, (match) => valueOf(match, text, plain));
    const items = alignCollection(part, entry.own ? oldItems : [], wanted);
    const still = unmoved(items.map(({ origin }) => origin));
    const used = new Set(items.map(({ origin }) => origin));
    const join = (matches: readonly Match[]): string =>
      entry.own ? matches.map((match) => this.#slice(match)).join('') : '';

    let result = oldItems.length === 0 ? join(tail) : '';
    let passed = 0;
    /** Text between items stays where it is, and so do the comments of a removed item. */
    const passTo = (end: number): void => {
      for (; passed < end; passed++)
        result += join(oldItems[passed]!.loose) + (used.has(passed) ? '' : join(oldItems[passed]!.comments));
    };
    const separators = part.separator && old ? old.children.filter((_, i) => i % 2 === 1) : [];
    let sibling = oldItems[0];
    for (const [i, item] of items.entries()) {
      const oldItem = oldItems[item.origin];
      if (still.has(item.origin)) passTo(item.origin + 1);
      const model = oldItem ?? (entry.own ? sibling : oldItems.at(-1));
      const indent = this.#indentIn(part, entry, model?.match);
      const printed = this.#within(item.steps, () =>
        this.entry(part.item, item.value, {
          label: item.label,
          model: model?.match,
          own: oldItem !== undefined,
          indent,
        }),
      );
      if (printed === undefined) return undefined;
      if (part.separator && i > 0) {
        // Each item keeps the separator before it. The one that was first takes that of the one that now is.
        const own = separators[(item.origin === 0 ? items[0]!.origin : item.origin) - 1];
        const near = separators[Math.max(0, Math.min(passed, separators.length) - 1)];
        result += this.#separator(part.separator, own ?? near, own !== undefined, entry);
      }
      result += join(oldItem?.comments ?? []) + printed;
      sibling = oldItem ?? sibling;
    }
    passTo(oldItems.length);
    return oldItems.length === 0 ? result : result + join(tail);
  }

  /** A list that is written one item to a line goes on so, but a new list does not copy line breaks. */
  #separator(part: Part, model: Match | undefined, own: boolean, entry: EntryContext): string {
    const asItIs = model && (own || (entry.own && !hasComment(model)));
    return this.entry(part, undefined, { model, own: Boolean(asItIs), indent: entry.indent }) ?? '';
  }

  /** The indent of an item. A copied entry may stand at another depth than its model, so only the step is copied. */
  #indentIn(part: RepeatPart, entry: EntryContext, model: Match | undefined): string {
    const { text, unit } = this.options;
    if (model && entry.own) return startsLine(text, model.from) ? indentAt(text, model.from) : entry.indent;
    if (!model || !entry.model || !startsLine(text, model.from))
      return entry.indent + (part.indent && (unit ?? part.indent));
    return entry.indent + indentAt(text, model.from).slice(indentAt(text, entry.model.from).length);
  }
}
