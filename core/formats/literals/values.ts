// Reads literals and their items. What is no literal is an expression, whose value is its text.
import { type Span, withEol } from '../../text/index.js';
import { childrenFrom, enforce, type Finding, type NodeDraft, syntaxError, type Traits } from '../../tree/index.js';
import { type Call, callOf, readsEnvironment, unwrapped } from './calls.js';
import type { Brackets, Language } from './language.js';
import { readLiteral } from './scalars.js';
import { continuesLine, spacedItemsIn, splitItems } from './split.js';
import type { CodeLayout, CodeStyle } from './style.js';
import { flawIn, isGroup, isMark, isWord, spanOf, type Token } from './token.js';

/** A value, before it is known which entry holds it. */
export interface ParsedValue extends Pick<NodeDraft, 'kind' | 'value' | 'children' | 'starts'>, Span {
  readonly style?: CodeStyle;
  readonly expression?: boolean;
  readonly open?: boolean;
}

export interface LiteralKey extends Span {
  readonly name: string;
}

/** Whether the items between some brackets have keys. */
export type CollectionKind = 'list' | 'map' | 'either' | 'tuple';

const PARENTHESES: Brackets = ['f(', ')'];
const SPREAD = /^(?:\.\.\.|\*\*?|&)$/;
const STARTS_FUNCTION = /^(?:fn|static|lambda)$/;
const scalarTraits = new Map<CodeStyle['form'], Traits>();

function traitsOf({ style, expression, open }: ParsedValue, form: CodeStyle['form']): Traits {
  if (expression) return { expression, style: { form } };
  if (style) return open ? { open, style: { ...style, form } } : { style: { ...style, form } };
  if (!scalarTraits.has(form)) scalarTraits.set(form, { style: { form } });
  return scalarTraits.get(form)!;
}

export function entryOf({ from, to }: Span, held: ParsedValue, key?: LiteralKey, form?: CodeStyle['form']): NodeDraft {
  const { kind, value = null, children, starts } = held;
  const [keyFrom, keyTo] = [key?.from ?? from, key?.to ?? from];
  const traits = traitsOf(held, form);
  return {
    kind,
    from,
    to,
    key: key?.name,
    keyFrom,
    keyTo,
    value,
    valueFrom: held.from,
    valueTo: held.to,
    children,
    starts,
    traits,
  };
}

/** Code that is kept as it is. */
export const unreadCode = (span: Span, mistake?: Finding): NodeDraft => ({
  kind: 'unread',
  ...span,
  findings: mistake ? [mistake] : [],
});

/** A comprehension only looks like a collection. */
export const isComprehension = (item: readonly Token[]): boolean =>
  item.some((token, i) => i > 0 && isWord(token, 'for') && !isMark(item[i - 1], '.'));

export abstract class ValueReader {
  #entries = 0;

  constructor(
    protected readonly text: string,
    protected readonly language: Language,
  ) {}

  /** The statements of a group as a map. Undefined where they are a function's, and make no setting. */
  protected abstract statementsOf(group: Token, kind: 'bindings' | 'statements'): ParsedValue | undefined;

  protected count(at: number): void {
    enforce('entries', ++this.#entries, at);
  }

  protected textOf({ from, to }: Span): string {
    return this.text.slice(from, to);
  }

  /** The literal that some tokens are or wrap. `role` is what they are the value of. */
  protected literal(tokens: readonly Token[] | undefined, role?: 'pair' | 'export'): ParsedValue | undefined {
    const { text, language } = this;
    for (; tokens?.length && !tokens.some(({ flaw }) => flaw); tokens = unwrapped(tokens, text, language)) {
      const value = readLiteral(tokens, text, language);
      if (value !== undefined) return { kind: 'scalar', value, from: tokens[0]!.from, to: tokens.at(-1)!.to };
      const body = role && language.functionBody?.(tokens, role === 'export');
      if (body) return this.statementsOf(body, 'statements');
      const collection = this.#collection(tokens);
      if (collection) return collection;
      const call = callOf(tokens, text, language);
      if (call && !readsEnvironment(call) && !language.casts?.test(call.name) && !unwrapped(tokens, text, language))
        return this.optionsOf(call, role);
    }
    return undefined;
  }

  protected expression(tokens: readonly Token[]): ParsedValue {
    const span = spanOf(tokens);
    return { kind: 'scalar', value: withEol(this.textOf(span), '\n'), ...span, expression: true };
  }

  /** What is wrong with code that is not read. Without `brackets` it is a statement. */
  protected mistakeIn(tokens: readonly Token[], brackets?: Brackets): Finding | undefined {
    const { firstErrorIn, label, ends } = this.language;
    const flaw = flawIn(tokens);
    if (flaw || (tokens.length === 1 && tokens[0]!.kind !== 'mark')) return flaw;
    const span = spanOf(tokens);
    const at = firstErrorIn?.(this.textOf(span), brackets);
    if (at !== undefined) {
      const from = Math.max(span.from, Math.min(span.from + at, span.to - 1));
      const missing = brackets ? 'a comma' : ends === 'semicolon' ? 'a semicolon' : 'a quote';
      return syntaxError(`This is not valid ${label}. Is ${missing} missing before it?`, from, from + 1);
    }
    const loose =
      firstErrorIn || !brackets
        ? undefined
        : tokens.find(
            (token, i) =>
              i > 0 &&
              token.first &&
              token.kind !== 'mark' &&
              !tokens[i - 1]!.open &&
              !continuesLine(tokens[i - 1]!, token),
          );
    return loose && syntaxError('Expected a comma before this.', loose.from, loose.to);
  }

  /** The arguments of a call, if there is a collection of options among them. */
  protected optionsOf(call: Call, role?: 'pair' | 'export'): ParsedValue | undefined {
    const held = this.argumentsOf(call, role);
    const isOptions =
      held?.style?.layout?.kind !== 'arguments' ||
      held.kind === 'map' ||
      held.children!.some(({ kind }) => kind === 'map');
    return held?.kind !== 'scalar' && isOptions ? held : undefined;
  }

  /** One argument stands for itself. Several are a list, or a map if some have names. */
  protected argumentsOf(
    { items, inside }: Pick<Call, 'items' | 'inside'>,
    role?: 'pair' | 'export',
  ): ParsedValue | undefined {
    const [only, second] = items;
    if (!only) return undefined;
    if (!second && this.#pairAt(only) < 0) return this.literal(only, role);
    return this.#items(items, 'either', PARENTHESES, inside, { kind: 'arguments', open: 0, close: 0 });
  }

  #collection(tokens: readonly Token[]): ParsedValue | undefined {
    const { language } = this;
    const [first, group] = [tokens[0]!, tokens.at(-1)!];
    if (tokens.length === 1 && first.kind === 'other') return this.#words(first);
    if (tokens.length > 2 || !group.inner || (first !== group && first.kind !== 'word')) return undefined;
    const opening = first === group ? group.text : first.text + group.text;
    const shape = language.collections[language.ignoresCase ? opening.toLowerCase() : opening];
    if (typeof shape !== 'string') return undefined;
    const [span, open] = [spanOf(tokens), group.from + 1 - first.from];
    if (shape === 'bindings') {
      const held = this.statementsOf(group, shape)!;
      return { ...held, ...span, style: { layout: { kind: shape, open, close: 1 } } };
    }
    if (shape === 'spaced') {
      const items = Array.from(spacedItemsIn(group.inner), (item) => this.spacedItem(item));
      return { kind: 'list', ...span, ...childrenFrom(items), style: { layout: { kind: 'spaces', open, close: 1 } } };
    }
    const layout: CodeLayout = { kind: 'commas', open, close: 1, ...(shape === 'tuple' && { tuple: true }) };
    if (this.textOf(span) === language.emptyMap) return { kind: 'map', ...span, style: { layout } };
    if (shape === 'tuple' && group.inner.length > 0 && !group.inner.some((token) => isMark(token, ',')))
      return undefined;
    const items = [...splitItems(group.inner, language)];
    return items.some(isComprehension)
      ? undefined
      : this.#items(items, shape, [opening, this.text[span.to - 1]!], span, layout);
  }

  #words(token: Token): ParsedValue | undefined {
    const [written, opening] = this.language.words?.exec(this.textOf(token)) ?? [];
    if (!written || !opening) return undefined;
    const items = Array.from(written.slice(opening.length, -1).matchAll(/\S+/g), ({ 0: value, index }): NodeDraft => {
      const from = token.from + opening.length + index;
      this.count(from);
      return { kind: 'scalar', from, to: from + value.length, value };
    });
    const layout: CodeLayout = { kind: 'words', open: opening.length, close: 1 };
    return { kind: 'list', from: token.from, to: token.to, ...childrenFrom(items), style: { layout } };
  }

  #items(
    items: readonly (readonly Token[])[],
    shape: CollectionKind,
    brackets: Brackets,
    span: Span,
    layout: CodeLayout,
  ): ParsedValue {
    const drafts = items.map((item) => this.item(item, shape, brackets));
    const unkeyed = drafts.filter(({ kind, key }) => kind !== 'unread' && key === undefined);
    const byBrackets =
      unkeyed.length === 0 && brackets[0] === this.language.map[0] && brackets[0] !== this.language.list[0];
    const isMap = shape === 'map' || (shape === 'either' && byBrackets) || drafts.some(({ key }) => key !== undefined);
    if (isMap && unkeyed.length > 0) {
      layout = { ...layout, mixed: true };
      unkeyed.forEach((draft, i) => {
        draft.key = String(i + (this.language.firstIndex ?? 1));
        draft.traits = { ...draft.traits, style: { ...(draft.traits?.style as CodeStyle), form: 'fixed' } };
      });
    }
    return { kind: isMap ? 'map' : 'list', ...span, ...childrenFrom(drafts), style: { layout } };
  }

  /** The index of the mark between an item's key and its value, or -1. */
  #pairAt(item: readonly Token[]): number {
    const { pairs } = this.language;
    if (item.length < 3) return -1;
    const at = item.findIndex(
      ({ text }, i) => i > 0 && (pairs[text] === 'value' || (i === 1 && pairs[text] === 'name')),
    );
    return at === item.length - 1 || (at > 1 && STARTS_FUNCTION.test(item[0]!.text)) ? -1 : at;
  }

  /** One item between commas. */
  item(tokens: readonly Token[], shape: CollectionKind, brackets: Brackets): NodeDraft {
    const [span, first] = [spanOf(tokens), tokens[0]!];
    this.count(span.from);
    if (isMark(first, ',') || isMark(first, ';'))
      return unreadCode(span, syntaxError('Expected a value before this comma.', span.from, span.to));
    const at = shape === 'list' || shape === 'tuple' ? -1 : this.#pairAt(tokens);
    const isCode = (first.kind === 'mark' && SPREAD.test(first.text)) || (at < 0 && shape === 'map');
    if (isCode || flawIn(tokens.slice(0, at + 1))) return unreadCode(span, this.mistakeIn(tokens, brackets));

    const value = at < 0 ? tokens : tokens.slice(at + 1);
    const held = this.literal(value, at < 0 ? undefined : 'pair');
    const mistake = held ? undefined : this.mistakeIn(tokens, brackets);
    if (mistake) return unreadCode(span, mistake);
    if (at < 0) return held ? entryOf(span, this.#named(tokens, held)) : entryOf(span, this.expression(tokens));
    const key = tokens.slice(0, at);
    const name = this.#nameOf(key, this.language.pairs[tokens[at]!.text] === 'name');
    const keySpan = spanOf(key);
    return entryOf(
      span,
      held ?? this.expression(value),
      { name: name ?? this.textOf(keySpan), ...keySpan },
      name === undefined ? 'fixed' : 'pair',
    );
  }

  spacedItem(tokens: readonly Token[]): NodeDraft {
    const span = spanOf(tokens);
    this.count(span.from);
    const held = this.literal(tokens);
    const flaw = held ? undefined : flawIn(tokens);
    return flaw ? unreadCode(span, flaw) : entryOf(span, held ?? this.expression(tokens));
  }

  /** Options in a list would say little without the name of what takes them, as in `plugins: [react({ a: 1 })]`. */
  #named(tokens: readonly Token[], held: ParsedValue): ParsedValue {
    const call = held.style && held.from > tokens[0]!.from ? callOf(tokens, this.text, this.language) : undefined;
    if (!call || readsEnvironment(call)) return held;
    const span = spanOf(tokens);
    const options = entryOf(span, held, { name: call.name, ...call.nameSpan }, 'fixed');
    return { kind: 'map', ...span, ...childrenFrom([options]), style: { layout: { kind: 'call', open: 0, close: 0 } } };
  }

  /** What a key says, unless it is an expression. */
  #nameOf(key: readonly Token[], takesName: boolean): string | undefined {
    const [first] = key;
    if (key.length === 1 && first!.kind === 'word') return takesName ? first!.text : undefined;
    const inner = key.length === 1 && isGroup(first, '[') && this.language.bracketsKeys ? first!.inner! : key;
    const name = inner.length > 0 ? readLiteral(inner, this.text, this.language) : undefined;
    return typeof name === 'string' || typeof name === 'number' ? String(name) : undefined;
  }
}
