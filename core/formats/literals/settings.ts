// Reads statements. One that assigns, defines, returns or passes a literal is a setting, and any other is kept as code.
import type { Span } from '../../text/index.js';
import { childrenFrom, type Finding, makeNode, type NodeDraft, syntaxError } from '../../tree/index.js';
import { ACCESSOR, type Call, callOf } from './calls.js';
import { readLiteral } from './scalars.js';
import { statementsIn } from './split.js';
import type { CodeLayout, CodeStyle } from './style.js';
import { flawIn, isGroup, isMark, isWord, spanOf, type Token } from './token.js';
import { entryOf, type LiteralKey, type ParsedValue, unreadCode, ValueReader } from './values.js';

/** A step of an assigned name, with the start of its dot or bracket. */
interface Step extends LiteralKey {
  readonly start: number;
}

/** A statement as it is read. `returned` is set where its value is meant as that of the file or the function. */
export interface CodeStatement extends NodeDraft {
  returned?: ParsedValue;
}

const ASSIGNS = /^(?:[+|?.]|\|\||\?\?)?=$/;
const LONGEST_HEADER = 200;
const CONDITION = /^(?:if|unless)$/;
const LEADS_THROUGH = { implicit: true };

export class StatementReader extends ValueReader {
  /** How many blocks lie round the statement that is being read. */
  #depth = 0;

  protected statementsOf(group: Token, kind: 'bindings' | 'statements', skipped = 0): ParsedValue | undefined {
    const { inner, text: opener } = group;
    const close = group.open ? 0 : opener === '{' ? 1 : opener === 'let' ? 2 : 3;
    const parameters =
      opener === 'function'
        ? 1
        : kind === 'statements' && isMark(inner![0], '|')
          ? inner!.findIndex((each, i) => i > 0 && isMark(each, '|')) + 1
          : 0;
    const header = Math.max(skipped, parameters);
    const open = (inner![header - 1]?.to ?? group.from + opener.length) - group.from;
    const held = this.#nested(inner!.slice(header), group, { kind, open, close });
    return held && group.open ? { ...held, open: true } : held;
  }

  #nested(tokens: readonly Token[], span: Span, layout: CodeLayout): ParsedValue | undefined {
    this.#depth++;
    const held = this.body(statementsIn(tokens, this.text, this.language), span, layout);
    this.#depth--;
    const children = held.children!;
    const isCode = children.length > 0 && children.every(({ kind, traits }) => kind === 'unread' || traits.expression);
    return isCode && layout.kind === 'statements' ? undefined : held;
  }

  /** Statements as a map. A collection that they return lends them its entries, and is a list's only if it stands alone. */
  body(statements: Iterable<readonly Token[]>, { from, to }: Span, layout: CodeLayout): ParsedValue {
    const drafts = Array.from(statements, (tokens) => this.statement(tokens));
    const at = drafts.findIndex(({ returned }) => returned);
    const { returned } = drafts[at] ?? {};
    const returns = returned?.style?.layout;
    const rivals = drafts.filter((draft) => (returned?.kind === 'list' ? draft.kind !== 'unread' : draft.returned));
    if (!returned || !returns || returns.kind === 'statements' || rivals.length > 1)
      return { kind: 'map', from, to, ...childrenFrom(drafts), style: { layout } };

    const whole = drafts[at]!;
    const before = childrenFrom([
      ...drafts.slice(0, at),
      unreadCode({ from: whole.from, to: returned.from + returns.open }),
    ]);
    const after = childrenFrom([
      unreadCode({ from: returned.to - returns.close, to: whole.to }),
      ...drafts.slice(at + 1),
    ]);
    return {
      kind: returned.kind,
      from,
      to,
      children: before.children!.concat(returned.children ?? [], after.children!),
      starts: before.starts!.concat(returned.starts ?? [], after.starts!),
      style: { layout, returns: { layout: returns, before: at + 1, after: drafts.length - at } },
    };
  }

  statement(all: readonly Token[]): CodeStatement {
    const [span, last] = [spanOf(all), all.at(-1)!];
    this.count(span.from);
    const closed = isMark(last, ';') && this.text[last.from] === ';';
    const tokens = closed ? all.slice(0, -1) : all;
    if (tokens.length === 0 || all.some(({ flaw }) => flaw)) return unreadCode(span, flawIn(all));
    const block = this.#block(tokens, span);
    if (block) return block;

    const setting = this.#export(tokens, span, closed) ?? this.#assignment(tokens, span) ?? this.#call(tokens, span);
    const leaf = setting?.leaf;
    const unclosed =
      leaf && !closed && this.language.ends === 'semicolon' && !(leaf.returned && this.language.isExpression);
    const mistake = !leaf || leaf.traits?.expression ? this.#mistakeInCode(all) : undefined;
    if (mistake || !setting) return unreadCode(span, mistake);
    if (unclosed)
      return unreadCode(
        span,
        isMark(last, ';') ? undefined : syntaxError('Expected a semicolon after this.', span.to - 1, span.to),
      );
    return setting.steps.reduceRight<CodeStatement>(
      (inner, { name, from, to, start }) => ({
        kind: 'map',
        from: start,
        to: span.to,
        key: name,
        keyFrom: from,
        keyTo: to,
        valueFrom: inner.from,
        children: [makeNode(inner)],
        starts: [inner.from],
        traits: LEADS_THROUGH,
      }),
      setting.leaf,
    );
  }

  readonly #isOutside = (token: Token): boolean => isMark(token, ';') && this.text[token.from] !== ';';

  /** A parser can only judge a statement that is valid alone, which `else`, a decorator or a member of a class is not. */
  #mistakeInCode(tokens: readonly Token[]): Finding | undefined {
    const { keywords, isExpression } = this.language;
    const head = tokens[0]!;
    const second = isExpression ? tokens.filter((token) => isMark(token, '='))[1] : undefined;
    if (second) return syntaxError('Expected a semicolon before this name.', second.from, second.to);
    const standsAlone =
      this.#depth === 0 && !keywords?.test(head.text) && !isMark(head, '@') && !tokens.some(this.#isOutside);
    return standsAlone ? this.mistakeIn(tokens) : flawIn(tokens);
  }

  #block(tokens: readonly Token[], span: Span): NodeDraft | undefined {
    const { blocks, ends } = this.language;
    const [head, last] = [tokens[0]!, tokens.at(-1)!];
    if (!blocks || (ends !== 'indent' && !last.inner)) return undefined;
    const block = (to: number, read: () => ParsedValue | undefined): NodeDraft | undefined => {
      const header = to - span.from > LONGEST_HEADER ? '' : this.textOf({ from: span.from, to });
      const held = blocks.test(header) ? read() : undefined;
      const name = header.replace(/["']/g, '').replace(/\s+/g, ' ');
      return held && entryOf(span, held, { name, from: span.from, to }, 'block');
    };

    if (ends === 'indent') {
      const colon = this.language.keywords!.test(head.text) ? tokens.findIndex((token) => isMark(token, ':')) : -1;
      if (colon < 1) return undefined;
      const { from, to } = tokens[colon]!;
      if (colon === tokens.length - 1) return unreadCode(span, syntaxError('This block has no statement.', from, to));
      const layout: CodeLayout = { kind: 'statements', open: 0, close: 0 };
      return block(tokens[colon - 1]!.to, () => {
        const held = this.#nested(tokens.slice(colon + 1), { from: to, to: span.to }, layout);
        return held && { ...held, open: true };
      });
    }
    if (head === last && /^\w/.test(head.text)) {
      // The header of a block that a word opens runs to the end of its line, or to `then`.
      const inner = head.inner!;
      const end = /^(?:else|let)$/.test(head.text)
        ? 0
        : inner.findIndex((token) => token.first || isWord(token, 'then') || isMark(token, ';'));
      const to = inner[end - 1]?.to ?? head.from + head.text.length;
      if (end < 0) return undefined;
      return block(to, () => {
        const held = this.statementsOf(head, 'statements', isWord(inner[end], 'then') ? end + 1 : end);
        const { layout } = held?.style ?? {};
        return (
          held && {
            ...held,
            from: to,
            style: { ...held.style, layout: { ...layout!, open: layout!.open - (to - head.from) } },
          }
        );
      });
    }
    const opens = isGroup(last, '{') || (isGroup(last, 'do') && this.language.commands === 'any');
    const isHeader = tokens.length > 1 && !tokens.some((token) => token.kind === 'mark' && ASSIGNS.test(token.text));
    return opens && isHeader && !this.#defaultsInBlock(tokens)
      ? block(tokens.at(-2)!.to, () => this.statementsOf(last, 'statements'))
      : undefined;
  }

  /** Braces that end `port ENV.fetch('PORT') { 80 }` or `headers 'a', { b: 1 }` belong to an argument. */
  #defaultsInBlock(tokens: readonly Token[]): boolean {
    const last = tokens.at(-1)!;
    return tokens.at(-2)!.kind === 'mark' || (last.inner!.length === 1 && last.inner![0]!.kind !== 'word');
  }

  #export(tokens: readonly Token[], span: Span, closed: boolean): { steps: Step[]; leaf: CodeStatement } | undefined {
    const { exports, isExpression } = this.language;
    const words = isExpression
      ? closed
        ? undefined
        : ''
      : exports?.exec(this.text.slice(span.from, span.from + 40))?.[0];
    if (words === undefined) return undefined;
    const to = span.from + words.length;
    const returned = this.literal(
      tokens.filter(({ from }) => from >= to),
      'export',
    );
    if (!returned || returned.kind === 'scalar') return undefined;
    const name = words.replace(/\s*=$/, '');
    const leaf: CodeStatement = entryOf(
      span,
      returned,
      { name: name || 'value', from: span.from, to: span.from + name.length },
      'fixed',
    );
    return { steps: [], leaf: { ...leaf, returned } };
  }

  /** The steps of the name that starts at an index, and the index after them. */
  #stepsFrom(tokens: readonly Token[], at: number): [Step[], number] {
    const { text, language } = this;
    const named = (token: Token | undefined, start: number): Step | undefined => {
      if (token?.kind === 'word') {
        const sigil = language.declares === '$' && token.text[0] === '$' && token === tokens[at] ? 1 : 0;
        return { name: token.text.slice(sigil), from: token.from + sigil, to: token.to, start };
      }
      const name =
        token?.quote && language.quotesSteps ? (readLiteral([token], text, language) ?? this.textOf(token)) : undefined;
      return name === undefined ? undefined : { name: String(name), from: token!.from, to: token!.to, start };
    };
    const steps: Step[] = [];
    for (let step = named(tokens[at], tokens[0]!.from), length = 1; step;) {
      steps.push(step);
      const next = tokens[(at += length)];
      if (next?.kind === 'mark' && ACCESSOR.test(next.text)) [step, length] = [named(tokens[at + 1], next.from), 2];
      else if (next && isGroup(next, '[') && next.inner!.length > 0 && !flawIn(next.inner!)) {
        const key = spanOf(next.inner!);
        const name = readLiteral(next.inner!, text, language) ?? this.textOf(key);
        [step, length] = [{ name: String(name), ...key, start: next.from }, 1];
      } else break;
    }
    return [steps, at];
  }

  #assignment(tokens: readonly Token[], span: Span): { steps: Step[]; leaf: CodeStatement } | undefined {
    const { modifiers, locals, keywords, exports } = this.language;
    const operator = tokens.findIndex((token) => token.kind === 'mark' && ASSIGNS.test(token.text));
    if (operator < 1 || operator === tokens.length - 1 || keywords?.test(tokens[0]!.text)) return undefined;
    let start = 0;
    while (modifiers?.test(tokens[start]!.text) && tokens[start + 1]?.kind === 'word') start++;
    // A type may stand between the modifiers and the name.
    if (start > 0 && isWord(tokens[start], 'type') && tokens[start + 1]?.kind === 'word') return undefined;
    if (start > 0 && tokens[start + 1]?.kind === 'word') start++;
    const [steps, end] = this.#stepsFrom(tokens, start);
    const appends = end === operator - 1 && isGroup(tokens[end], '[') && tokens[end]!.inner!.length === 0;
    const step = steps.pop();
    if (!step || steps.length > 50 || !(end === operator || appends || isMark(tokens[end], ':'))) return undefined;
    if (exports?.test(this.text.slice(span.from, tokens[operator]!.to))) return undefined;

    const value = tokens.slice(operator + 1);
    const held = this.literal(value);
    const isVariable =
      steps.length === 0 && (tokens.slice(0, start).some(({ text }) => locals?.test(text)) || this.#makesObject(value));
    if (!held && isVariable) return undefined;
    const { text: sign } = tokens[operator]!;
    const suffix = appends ? '[]' : sign === '=' || sign.length > 2 ? '' : ` ${sign}`;
    const key = { ...step, name: step.name + suffix };
    return {
      steps,
      leaf: entryOf(
        { from: step.start, to: span.to },
        held ?? this.expression(value),
        key,
        suffix ? 'fixed' : 'assignment',
      ),
    };
  }

  /** `c = get_config()` and `$CFG = new stdClass` only make what later lines fill. */
  #makesObject(value: readonly Token[]): boolean {
    return isWord(value[0], 'new') || callOf(value, this.text, this.language)?.items.length === 0;
  }

  /** `id 'a' version '1'` is the map `id a`. */
  #chain(tokens: readonly Token[], span: Span): NodeDraft | undefined {
    const [name, subject, ...rest] = tokens;
    const isLink = (token: Token, i: number): boolean => i % 2 === 1 || this.language.chains?.test(token.text) === true;
    if (name!.kind !== 'word' || rest.length === 0 || rest.length % 2 === 1 || !rest.every(isLink)) return undefined;
    const given = subject!.inner?.length ? subject!.inner : [subject!];
    const header = `${name!.text} ${readLiteral(given, this.text, this.language) ?? this.textOf(spanOf(given))}`;
    const links = rest.flatMap((word, i) => {
      if (i % 2 === 1) return [];
      const value = [rest[i + 1]!];
      const key = { name: word.text, from: word.from, to: word.to };
      return entryOf(spanOf([word, ...value]), this.literal(value) ?? this.expression(value), key, 'fixed');
    });
    const held: ParsedValue = {
      kind: 'map',
      ...spanOf(rest),
      ...childrenFrom(links),
      style: { layout: { kind: 'call', open: 0, close: 0 } },
    };
    return entryOf(span, held, { name: header, from: span.from, to: subject!.to }, 'fixed');
  }

  #call(all: readonly Token[], span: Span): { steps: Step[]; leaf: CodeStatement } | undefined {
    const { text, language } = this;
    const chain = this.#chain(all, span);
    if (chain) return { steps: [], leaf: chain };
    const tokens = all.slice(language.guard?.(all) ?? 0);
    const call = language.isExpression ? undefined : callOf(tokens, text, language, true);
    if (!call || language.actions?.test(call.name) || language.keywords?.test(call.name)) return undefined;
    if (tokens.some((token) => (token.kind === 'word' && CONDITION.test(token.text)) || isGroup(token, 'do')))
      return undefined;
    const leaf = this.#definition(call, span) ?? this.#command(call, span, tokens);
    return leaf && { steps: [], leaf };
  }

  #definition({ name, items: [first, second, ...more] }: Call, span: Span): NodeDraft | undefined {
    if (!first || !second || !this.language.definers?.test(name) || more.length > 1) return undefined;
    const key = readLiteral(first, this.text, this.language);
    if (typeof key !== 'string' || flawIn(more.flat())) return undefined;
    return entryOf(
      span,
      this.literal(second) ?? this.expression(second),
      { name: key, ...spanOf(first) },
      'definition',
    );
  }

  /** Where commands are the usual way to set things, any literal counts. Elsewhere only options do. */
  #command(call: Call, span: Span, tokens: readonly Token[]): NodeDraft | undefined {
    const { commands } = this.language;
    const isCommand = commands === 'any' || (commands === 'single' && tokens.length === 2 && !isGroup(tokens[1], '('));
    const key = { name: call.name, ...call.nameSpan };
    const form: CodeStyle['form'] = isCommand && this.language.name.test(call.name) ? 'call' : 'fixed';
    const held = isCommand ? this.argumentsOf(call) : this.optionsOf(call);
    const isLiteral =
      held &&
      (held.style?.layout?.kind !== 'arguments' ||
        held.children!.some(({ kind, traits }) => kind !== 'unread' && !traits.expression));
    if (isLiteral) return entryOf(span, held, key, form);
    // In a block, `sourceCompatibility JavaVersion.VERSION_17` is a setting too.
    const [only, second] = call.items;
    const isBare = commands === 'any' && form === 'call' && !isGroup(tokens[1], '(');
    return isBare && only && !second && this.#depth > 0 ? entryOf(span, this.expression(only), key, form) : undefined;
  }
}
