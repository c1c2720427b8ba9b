// Writes new statements: in the form that their neighbours have, and where the program still reaches them.
import { addAbove, addAtEnd, addBelow, blockOf, endOf, linesOf, outermost, type Source } from '../../syntax/index.js';
import {
  type Change,
  eolAt,
  indentAt,
  insertion,
  replacement,
  skipBlanksBack,
  startsLine,
  withEol,
} from '../../text/index.js';
import { cannotHold, isMap, isScalar, type Place, refuse, type Value } from '../../tree/index.js';
import type { Language } from './language.js';
import { leafOf, LiteralPrinter } from './print.js';
import { type ChildRun, codeStyleOf, mainRun } from './style.js';

/** Prints something new. `indent` is that of its line, or undefined if it must fit on a shared line. */
export type Print = (indent: string | undefined) => string;

const LEAVES_FILE = /^(?:return\b|\?>)/;
const isUpperCase = (name = ''): boolean => name === name.toUpperCase();

/** Puts a member that needs no comma next to another. `joint` parts the two on one line. */
export function addBeside(
  source: Source,
  neighbour: Place,
  side: 'before' | 'after',
  print: Print,
  joint = ' ',
): Change {
  const { text } = source;
  const lines = blockOf(source, neighbour);
  if (!lines) {
    if (side === 'before') return insertion(neighbour.from, print(undefined) + joint);
    return insertion(endOf(text, neighbour), joint + print(undefined));
  }
  const indent = indentAt(text, neighbour.from);
  return side === 'before'
    ? addAbove(text, lines.from, indent + print(indent))
    : addBelow(text, lines.to, indent + print(indent));
}

/** Puts the first member between a pair of marks. With a `unit` of indent, it gets a line of its own. */
export function addInside({ text }: Source, { inside }: ChildRun, print: Print, unit: string | undefined): Change {
  const outer = indentAt(text, inside.from);
  const indent = outer + (unit ?? '  ');
  if (startsLine(text, inside.to)) return addAbove(text, inside.to, indent + print(indent));
  const blanks = { from: skipBlanksBack(text, inside.to), to: inside.to };
  const lines = unit === undefined ? ` ${print(undefined)} ` : `\n${indent}${print(indent)}\n${outer}`;
  return replacement(blanks, withEol(lines, eolAt(text, inside.to)));
}

export class StatementWriter {
  constructor(
    private readonly source: Source,
    private readonly language: Language,
  ) {}

  /** A setting of a file or a block. It goes after the last setting, since code that follows may use them all. */
  add(parent: Place, key: string, value: Value): Change {
    const { source, language } = this;
    const run = mainRun(parent);
    const members = parent.children.slice(run.first, run.end);
    const entries = members.filter(({ node }) => node.kind !== 'unread');
    const plain = entries.filter(({ node }) => codeStyleOf(node).form !== 'block');
    const model = this.#modelAmong(plain, key);
    const last = (parent.parent && language.newMaps === 'blocks' ? entries : plain).at(-1) ?? entries.at(-1);
    const printer = new LiteralPrinter(source, language, model ?? last ?? parent);
    const print: Print = (indent) => this.#statement(printer, model, key, value, indent, last);
    const code = members.at(-1);
    if (last) return this.#beside(last, 'after', print);
    if (code && LEAVES_FILE.test(source.text.substr(code.from, 7))) return this.#beside(code, 'before', print);
    if (parent.parent || run.layout.kind === 'bindings')
      return code ? this.#beside(code, 'after', print) : addInside(source, run, print, printer.unit);
    if (!language.isExpression)
      return addAtEnd(source.text, (source.text.trim() ? '' : (language.preamble ?? '')) + print(''));
    if (code) refuse('unread-inside', 'The value of this file is computed, so settings can only be added as text.');
    return addAtEnd(source.text, printer.value({ [key]: value }, ''));
  }

  /** A further member of a map that only assignments make, as `$a['b'] = 1` makes `a`. */
  addStep(parent: Place, key: string, value: Value): Change {
    const [whole, model] = [outermost(parent), parent.child(0)!];
    const printer = new LiteralPrinter(this.source, this.language, model);
    const prefix = printer.textOf({ from: whole.from, to: model.from });
    const like = printer.textOf({ from: model.from, to: model.keySpan.to });
    // Such attributes come into being when they are used, and may not be replaced by a map.
    const spreads = this.language.newMaps === 'steps' && model.node.traits.implicit === true && like[0] === '.';
    const print: Print = (indent) => {
      const assign = (name: string, held: Value): string[] =>
        spreads && isMap(held) && Object.keys(held).length > 0
          ? Object.entries(held).flatMap(([step, inner]) => assign(name + this.step(printer, step, like), inner))
          : [`${name} = ${printer.value(held, indent)}${this.#endLike(whole)}`];
      return this.#joined(assign(prefix + this.step(printer, key, like), value), indent);
    };
    return this.#beside(whole, 'after', print);
  }

  /** One more statement that sets the same name as `twin`. */
  addTwin(twin: Place, side: 'before' | 'after', value: Value): Change {
    const [whole, { key, kind }] = [outermost(twin), twin.node];
    const printer = new LiteralPrinter(this.source, this.language, twin);
    const { form } = codeStyleOf(twin.node);
    const head = printer.textOf({ from: whole.from, to: twin.valueSpan.from });
    const print: Print = (indent) => {
      if (form === 'definition' || form === 'call') return this.#statement(printer, twin, key!, value, indent, twin);
      const assigns =
        twin.node.traits.implicit || (form === 'block' && kind === 'map') ? null : /^.*?=[ \t]*/.exec(head);
      if (!assigns) cannotHold('Another one of these can only be added as text.');
      return assigns[0] + printer.value(value, indent) + this.#endLike(whole);
    };
    return this.#beside(whole, side, print);
  }

  /** A step of an assigned name. `like` is another, from its dot or bracket to the end of its key. */
  step(printer: LiteralPrinter, key: string, like: string): string {
    const [accessor = ''] = /^(?:[?&]?\.|->|::)/.exec(like) ?? [];
    const old = like.slice(accessor.length || 1).trimStart();
    if (accessor && (this.language.quotesSteps || printer.isName(key))) return accessor + printer.name(key, old);
    if (accessor && this.language.declares === '$') return accessor + printer.name(key);
    return `[${/^\d/.test(old) && /^(?:0|[1-9]\d{0,14})$/.test(key) ? key : printer.scalar(key, old)}]`;
  }

  /** The arguments of a command. Without parentheses, a bracket after its name would not open a value. */
  argumentsOf(printer: LiteralPrinter, value: Value, bare: boolean, indent: string | undefined): string {
    if (isScalar(value) || !bare || this.language.commands !== 'any') return printer.value(value, indent);
    const items = Array.isArray(value)
      ? value.map((item) => printer.value(item, undefined))
      : Object.entries(value).map(([key, held]) => printer.pair(key, held, undefined, undefined, ': '));
    if (Array.isArray(value) ? items.length < 2 || !isScalar(value[0]) : items.length === 0)
      cannotHold('A command without parentheses cannot be given that value. Change it as text.');
    return items.join(', ');
  }

  /** The last setting whose name is written like `key`, since constants and variables are often set in other ways. */
  #modelAmong(entries: readonly Place[], key: string): Place | undefined {
    const models = entries.filter(({ node }) => /^(?:assignment|definition|call)$/.test(codeStyleOf(node).form ?? ''));
    const isGlobal = ({ from, keySpan }: Place): boolean =>
      !this.language.locals?.test(this.source.text.slice(from, keySpan.from).trim());
    const isAlike = (each: Place): boolean => isUpperCase(each.node.key) === isUpperCase(key);
    const usable = models.filter(({ node }) => codeStyleOf(node).form !== 'call' || this.language.commands === 'any');
    return usable.findLast((each) => isGlobal(each) && isAlike(each)) ?? usable.findLast(isGlobal) ?? usable.at(-1);
  }

  #statement(
    printer: LiteralPrinter,
    model: Place | undefined,
    key: string,
    value: Value,
    indent: string | undefined,
    last?: Place,
  ): string {
    const { newMaps, declares = '', modifiers } = this.language;
    const form = model && codeStyleOf(model.node).form;
    const end = this.#endLike(model ?? last);
    const before = model ? printer.textOf({ from: model.from, to: model.keySpan.from }) : declares;
    const after = model ? printer.textOf({ from: model.keySpan.to, to: model.valueSpan.from }) : '';

    if (form === 'definition') {
      const [head = '', opens, pad = ''] = /[\w:\\]+(?:\s*(\()([ \t]*)\s*|\s+)$/.exec(before) ?? [];
      const name = printer.scalar(key, printer.textOf(model!.keySpan));
      const comma = after === ',' ? ',' : ', ';
      return `${head.replace(/[\r\n]\s*$/, '')}${name}${comma}${printer.value(value, indent)}${opens ? `${pad})` : ''}${end}`;
    }
    const isTwin = model?.node.key === key;
    if (isMap(value) && !isTwin && newMaps === 'blocks') {
      const inner = indent === undefined ? undefined : indent + printer.unit;
      const body = Object.entries(value).map(([name, held]) => this.#statement(printer, undefined, name, held, inner));
      const lines =
        inner === undefined ? ` ${body.join('; ')} ` : `${body.map((each) => `\n${inner}${each}`).join('')}\n${indent}`;
      return `${printer.name(key)} {${lines}}`;
    }
    if (isMap(value) && !isTwin && this.language.namesMaps?.test(key) && Object.keys(value).length > 0) {
      const assign = ([step, held]: [string, Value]): string =>
        `${printer.name(key)}[${printer.scalar(step)}] = ${printer.value(held, indent)}`;
      return this.#joined(Object.entries(value).map(assign), indent);
    }
    if (form === 'call') {
      const bare = after[0] !== '(';
      const given = this.argumentsOf(printer, value, bare, indent);
      return printer.name(key) + (bare ? ` ${given}` : `(${given})`) + end;
    }
    const words = before.split(/\s+/).filter((word) => modifiers?.test(word));
    const name = printer.name(key, model && printer.textOf(model.keySpan));
    const separator = model && printer.separator(model, name.length);
    const head = [...words, (before.endsWith('$') ? '$' : '') + name].join(' ');
    return head + (separator?.trim() === '=' ? separator : ' = ') + printer.value(value, indent) + end;
  }

  #endLike(model: Place | undefined): string {
    return this.language.ends === 'semicolon' || (model && this.source.text[leafOf(model).to - 1] === ';') ? ';' : '';
  }

  #joined(statements: readonly string[], indent: string | undefined): string {
    return statements.join(indent === undefined ? '; ' : `\n${indent}`);
  }

  #beside(neighbour: Place, side: 'before' | 'after', print: Print): Change {
    const { source } = this;
    const isEnded = this.#endLike(neighbour) !== '' || linesOf(source, neighbour) !== undefined;
    return addBeside(source, neighbour, side, print, isEnded ? ' ' : '; ');
  }
}
