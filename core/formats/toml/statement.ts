// One statement, read by the parser and turned into nodes.
import { type AST, ParseError, parseTOML } from 'toml-eslint-parser';
import { lineEnd, type Span } from '../../text/index.js';
import {
  exactInteger,
  type Finding,
  makeNode,
  type Node,
  type NodeDraft,
  type Scalar,
  syntaxError,
} from '../../tree/index.js';
import { headerStart } from './keys.js';
import { plainEntry } from './plain-entry.js';
import type { TomlStatement } from './scan.js';
import { DOTTED } from './shapes.js';

interface KeyPart extends Span {
  readonly name: string;
}

export interface TableHeader extends Span {
  readonly keys: readonly KeyPart[];
  readonly array: boolean;
  readonly findings: readonly Finding[];
}

/** A key with its value, or an unread statement. */
export interface KeyValue {
  readonly from: number;
  readonly node: Node;
}

const MESSAGES: Record<string, string> = {
  'Unterminated string constant': 'This text has no closing quote.',
  'Unterminated table-key': 'Expected "]" at the end of this table name.',
  'Unterminated array': 'This list has no closing "]".',
  'Unterminated inline table': 'This table has no closing "}".',
  'Must be a newline': 'Nothing but a comment may follow on this line.',
  'Expected equal (=) token': 'Expected "=" after the key.',
  'Unspecified values are invalid': 'Expected a value here.',
  'Expected comma (,) token': 'Expected a comma before this.',
  'Defining a key multiple times is invalid': 'This key is set twice, which TOML does not allow.',
  'Unexpected character': 'This is not TOML. Text needs straight quotes round it.',
  'Unexpected token': 'This is not TOML. Text needs straight quotes round it.',
  'Invalid character in escape sequence': 'This text has an unknown escape. A backslash is written as "\\\\".',
};

function findingOf(error: unknown, text: string, { from, to }: Span): Finding {
  // The parser overflows the stack on a number or key of some 100,000 characters.
  if (error instanceof RangeError) return syntaxError('This is too long to be read.', from, to);
  if (!(error instanceof ParseError)) throw error;
  const at = Math.min(from + error.index, to);
  const odd = /[\u00a0\u2000-\u200f\u202f\u2060\ufeff]/.test(text[at] ?? '');
  const message = odd
    ? 'This is a non-breaking or invisible space. TOML takes only plain spaces and tabs.'
    : (MESSAGES[error.message] ?? `${error.message}.`);
  return syntaxError(message, at, Math.min(to, lineEnd(text, at)));
}

export function readStatement(text: string, statement: TomlStatement): TableHeader | KeyValue {
  const { from, to } = statement;
  const unread = (finding: Finding): KeyValue => ({
    from,
    node: makeNode({ kind: 'unread', from, to, findings: [finding] }),
  });
  const written = text.slice(from, to);
  const plain = plainEntry(written);
  if (plain) return { from, node: plain };
  const loneReturn = written.search(/\r(?!\n)/);
  if (loneReturn >= 0) return unread(syntaxError('TOML lines end in LF or CRLF, not in CR alone.', from + loneReturn));
  try {
    return new Reading(written, statement).result();
  } catch (error) {
    const finding = findingOf(error, text, statement);
    return mendedHeader(text, statement, finding) ?? unread(finding);
  }
}

/** A header with a mistake after its key still opens its table, or its keys would be shown in the table before. */
function mendedHeader(text: string, statement: TomlStatement, finding: Finding): TableHeader | undefined {
  const start = headerStart(text, statement.from);
  if (start === undefined) return undefined;
  try {
    const header = new Reading(start + (start.startsWith('[[') ? ']]' : ']'), statement).result() as TableHeader;
    return { ...header, to: statement.to, findings: [finding] };
  } catch {
    return undefined;
  }
}

/** The value of one literal, such as a date; undefined if the text is none. */
export function literalOf(literal: string): AST.TOMLValue | undefined {
  try {
    const { value } = parseTOML(`x=${literal}`).body[0].body[0] as AST.TOMLKeyValue;
    return value.type === 'TOMLValue' && value.range[1] === literal.length + 2 ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The parser overflows the stack on a long string, so it is only asked for each escape. */
function longString(literal: string): string | undefined {
  const quote = /^(?:"""|'''|.)/.exec(literal)![0];
  const body = literal.slice(quote.length, -quote.length).replaceAll('\r\n', '\n').replace(/^\n/, '');
  if (!literal.endsWith(quote) || /[\0-\x08\x0b-\x1f\x7f]/.test(body)) return undefined;
  if (quote.startsWith("'")) return body;
  const escapes = new Map<string, string | undefined>();
  const value = body.replace(/\\(?:[ \t]*\n[ \t\n]*|x..|u.{4}|U.{8}|.|$)/g, (escape) => {
    if (!escapes.has(escape)) escapes.set(escape, literalOf(quote + escape + quote)?.value as string | undefined);
    return escapes.get(escape) ?? '';
  });
  return [...escapes.values()].includes(undefined) ? undefined : value;
}

class Reading {
  readonly #base: number;
  readonly #written: string;
  /** Strings that the parser sees as `""`, by their offset in the statement. */
  #long: Map<number, KeyPart> | undefined;

  constructor(written: string, { from, long }: TomlStatement) {
    this.#base = from;
    for (const span of long) {
      const [start, end] = [span.from - from, span.to - from];
      const name = longString(written.slice(start, end));
      if (name === undefined) continue;
      (this.#long ??= new Map()).set(start, { ...span, name });
      written = written.slice(0, start) + '""'.padEnd(end - start) + written.slice(end);
    }
    // Without the line end, the parser gives a final `0` an empty range.
    this.#written = `${written}\n`;
  }

  result(): TableHeader | KeyValue {
    const from = this.#base;
    const [first] = parseTOML(this.#written).body[0].body;
    if (!first) throw new ParseError('unexpected-char', 0, 1, 0);
    if (first.type === 'TOMLKeyValue') return { from, node: this.#entry(first) };
    const keys = first.key.keys.map((key) => this.#key(key));
    return { from, to: from + first.range[1], keys, array: first.kind === 'array', findings: [] };
  }

  #key(key: AST.TOMLBare | AST.TOMLQuoted): KeyPart {
    const [from, to] = key.range;
    const name = key.type === 'TOMLBare' ? key.name : key.value;
    return this.#long?.get(from) ?? { name, from: this.#base + from, to: this.#base + to };
  }

  #entry({ key, value }: AST.TOMLKeyValue): Node {
    let inner = this.#key(key.keys.at(-1)!);
    let node = this.#value(value, inner);
    for (let i = key.keys.length - 2; i >= 0; i--) {
      const outer = this.#key(key.keys[i]!);
      node = makeNode({
        kind: 'map',
        from: outer.from,
        to: inner.from + node.length,
        key: outer.name,
        keyTo: outer.to,
        valueFrom: inner.from,
        children: [node],
        starts: [inner.from],
        traits: DOTTED,
      });
      inner = outer;
    }
    return node;
  }

  #value(value: AST.TOMLContentNode, key?: KeyPart): Node {
    const valueFrom = this.#base + value.range[0];
    const long = this.#long?.get(value.range[0]);
    const draft: NodeDraft = {
      kind: 'scalar',
      from: key?.from ?? valueFrom,
      to: long?.to ?? this.#base + value.range[1],
      key: key?.name,
      keyTo: key?.to ?? valueFrom,
      valueFrom,
      value: value.type === 'TOMLValue' ? (long?.name ?? scalarOf(value)) : null,
    };
    if (value.type === 'TOMLValue') return makeNode(draft);
    const isList = value.type === 'TOMLArray';
    return makeNode({
      ...draft,
      kind: isList ? 'list' : 'map',
      children: isList ? value.elements.map((item) => this.#value(item)) : value.body.map((each) => this.#entry(each)),
      starts: (isList ? value.elements : value.body).map(({ range }) => this.#base + range[0]),
    });
  }
}

function scalarOf(value: AST.TOMLValue): Scalar {
  if (value.kind === 'integer') return exactInteger(value.bigint);
  return 'datetime' in value ? value.datetime : value.value;
}
