import { makeNode, type Node } from '../../tree/index.js';
import { conflictsIn } from './conflicts.js';
import { TomlScanner, type TomlStatement } from './scan.js';
import { PREFIX, TABLE } from './shapes.js';
import { type KeyValue, readStatement, type TableHeader } from './statement.js';

interface Siblings {
  readonly children: Node[];
  readonly starts: number[];
}

export const isHeader = (statement: TableHeader | KeyValue): statement is TableHeader => 'keys' in statement;

/** The node of a header's first key, which leads to the table that holds `body` and ends at `to`. */
export function tableNode(header: TableHeader, body: Siblings, to: number): Node {
  const { from, keys, findings } = header;
  const last = keys.at(-1)!;
  const named = { key: last.name, keyFrom: last.from, keyTo: last.to };
  const name = header.array ? { keyFrom: last.to, keyTo: last.to } : named;
  let node = makeNode({ kind: 'map', from, to, ...name, valueFrom: header.to, ...body, traits: TABLE, findings });
  if (header.array)
    node = makeNode({ kind: 'list', from, to, ...named, children: [node], starts: [from], traits: TABLE });
  for (const key of keys.slice(0, -1).reverse()) {
    const prefix = { key: key.name, keyFrom: key.from, keyTo: key.to };
    node = makeNode({ kind: 'map', from, to, ...prefix, children: [node], starts: [from], traits: PREFIX });
  }
  return node;
}

/** Puts each entry into the table whose header it follows. The last table ends at `end`. */
export function gather(statements: Iterable<TableHeader | KeyValue>, end: number): Siblings {
  const top: Siblings = { children: [], starts: [] };
  let [header, body] = [undefined as TableHeader | undefined, top];
  function closeTable(to: number): void {
    if (!header) return;
    top.children.push(tableNode(header, body, to));
    top.starts.push(header.from);
  }
  for (const statement of statements) {
    if (isHeader(statement)) {
      closeTable(statement.from);
      [header, body] = [statement, { children: [], starts: [] }];
    } else {
      body.children.push(statement.node);
      body.starts.push(statement.from);
    }
  }
  closeTable(end);
  return top;
}

/** The root's own findings are the names that are defined twice. All others are on the statement concerned. */
export function parseToml(text: string): Node {
  const scanner = new TomlScanner(text);
  const statements: TomlStatement[] = [];
  for (let statement; (statement = scanner.next());) statements.push(statement);
  const top = gather(
    statements.map((statement) => readStatement(text, statement)),
    text.length,
  );
  return makeNode({ kind: 'map', from: 0, to: text.length, ...top, findings: conflictsIn(top) });
}

/** An array or inline table on its own, starting at 0; undefined if it has a mistake. `depth` is that of its parent. */
export function parseInline(fragment: string, depth = 1): Node | undefined {
  const text = `x=${fragment}`;
  const statement = new TomlScanner(text, 0, depth).next()!;
  const { node } = readStatement(text, statement) as KeyValue;
  if (node.errors > 0 || node.length !== text.length) return undefined;
  const starts = node.starts.map((start) => start - 2);
  return makeNode({ kind: node.kind, from: 0, to: fragment.length, children: node.children, starts });
}
