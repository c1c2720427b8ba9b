// Finds the keys and tables that are commented out between two statements.
import { type Commented, commentsIn, type Gap, type Source } from '../../syntax/index.js';
import { deletion, indentAt, lineEnd, skipBlanks } from '../../text/index.js';
import { LimitError, type Node, type Place, type Tree } from '../../tree/index.js';
import { type CommentLine, commentLines, lastOwnLine } from './commented-lines.js';
import { looksLikeEntry, looksLikeHeader } from './keys.js';
import { gather, isHeader, tableNode } from './parse.js';
import { TomlScanner } from './scan.js';
import { hasHeader, innermost, isTable, keyPartsOf } from './shapes.js';
import { type KeyValue, readStatement, type TableHeader } from './statement.js';

/** Comment lines without their first marker and, if `spaced`, without one blank after it. */
class Uncommented {
  readonly text: string = '';
  readonly starts: number[] = [];
  /** Where each line's rest starts in the file. */
  readonly #rests: number[];

  constructor(
    file: string,
    readonly lines: readonly CommentLine[],
    spaced: boolean,
  ) {
    this.#rests = lines.map(({ from }) => from + (spaced && file[from + 1] === ' ' ? 2 : 1));
    for (const [i, { from, to }] of lines.entries()) {
      // The indent before a marker is part of a multi-line string.
      this.text += indentAt(file, from);
      this.starts.push(this.text.length);
      this.text += `${file.slice(this.#rests[i], to)}\n`;
    }
  }

  wordsOf(line: number): number {
    return skipBlanks(this.text, this.starts[line]!);
  }

  lineAt(at: number, line: number): number {
    while (this.starts[line + 1]! <= at) line++;
    return line;
  }

  /** The statement that starts on a line, and the line on which it ends; undefined for prose. */
  read(line: number): [TableHeader | KeyValue, number] | undefined {
    const at = this.wordsOf(line);
    if (!looksLikeEntry(this.text, at) && !looksLikeHeader(this.text, at)) return undefined;
    try {
      const scanned = new TomlScanner(this.text, at).next()!;
      const statement = readStatement(this.text, scanned);
      const errors = isHeader(statement) ? statement.findings.length : statement.node.errors;
      return errors > 0 ? undefined : [statement, this.lineAt(scanned.to, line)];
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }

  /** An entry that starts at `from` in this text, and is enabled by taking the markers off `own`. */
  commented(owner: Place, node: Node, from: number, own: readonly number[]): Commented {
    return {
      from: this.lines[own[0]!]!.from,
      to: this.lines[own.at(-1)!]!.to,
      owner,
      node,
      byLine: true,
      offset: (inNode) => {
        const line = this.lineAt(from + inNode, own[0]!);
        return this.#rests[line]! + from + inNode - this.starts[line]!;
      },
      enable: () => own.map((line) => deletion({ from: this.lines[line]!.from, to: this.#rests[line]! })),
    };
  }
}

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

export function findStatements(source: Source, gap: Gap, lenient: boolean): Commented[] {
  const { text, tree } = source;
  const lines = commentLines(text, commentsIn(source, gap), gap.from);
  if (lines.length === 0) return [];
  const owner = gap.owners.find(({ node }) => isTable(node)) ?? tree.top;
  const crowded = gap.to < text.length && text[gap.to] !== '[';
  const [tight, spaced] = [false, true].map((each) => new Uncommented(text, lines, each));
  const found: Commented[] = [];
  let underHeader = false;
  for (let line = 0; line < lines.length; line++) {
    const body = text[lines[line]!.from + 1] === ' ' ? spaced! : tight!;
    const [statement, last] = body.read(line) ?? [];
    if (!statement || last === undefined) continue;
    if (!isHeader(statement)) {
      if (!underHeader) found.push(body.commented(owner, statement.node, statement.from, range(line, last)));
      line = last;
      continue;
    }
    const names = statement.keys.map(({ name }) => name);
    const end = lastOwnLine(text, lines, line, names, crowded);
    const { node, own } = readTable(body, statement, line, end);
    // A lone `["a"]` or `[1]` in a comment is an example or a footnote.
    if (!lenient && node.size <= names.length && !/[A-Za-z_]/.test(body.text[statement.keys[0]!.from]!)) continue;
    found.push(body.commented(...rooted(tree, node, names, gap.from), statement.from, own));
    [line, underHeader] = [Math.max(end, own.at(-1)!), !crowded];
  }
  return found;
}

/** A table with the tables inside it. Prose stays a comment, and so does a key that repeats another. */
function readTable(body: Uncommented, header: TableHeader, first: number, end: number): { node: Node; own: number[] } {
  const own = [first];
  const statements: (TableHeader | KeyValue)[] = [];
  const seen = new Set<string>();
  for (let line = first + 1; line <= end; line++) {
    if ('#\n'.includes(body.text[body.wordsOf(line)]!)) own.push(line);
    const [statement, last] = body.read(line) ?? [];
    if (!statement || last === undefined) continue;
    const name = isHeader(statement) ? undefined : JSON.stringify(keyPartsOf(statement.node));
    if (isHeader(statement)) {
      if (statement.keys.length <= header.keys.length) break;
      seen.clear();
    }
    if (name === undefined || !seen.has(name)) {
      statements.push(
        isHeader(statement) ? { ...statement, keys: statement.keys.slice(header.keys.length) } : statement,
      );
      for (const each of range(line, last)) own.push(each);
    }
    if (name !== undefined) seen.add(name);
    line = last;
  }
  const to = lineEnd(body.text, body.starts[own.at(-1)!]!);
  return { node: tableNode(header, gather(statements, to), to), own };
}

const itemsByName = new WeakMap<Tree, Map<string, Place[]>>();

function arrayItems(tree: Tree): Map<string, Place[]> {
  let items = itemsByName.get(tree);
  if (items) return items;
  itemsByName.set(tree, (items = new Map()));
  for (const table of tree.top.children.filter(({ node }) => hasHeader(node))) {
    const [item, name] = [innermost(table), JSON.stringify(keyPartsOf(table.node))];
    if (item.node.key === undefined && !items.get(name)?.push(item)) items.set(name, [item]);
  }
  return items;
}

/** `[a.b]` after `[[a]]` lies in that item. Gives the innermost such item, or the root, and the node below it. */
function rooted(tree: Tree, node: Node, names: readonly string[], at: number): [Place, Node] {
  let result: [Place, Node] = [tree.top, node];
  for (let depth = 1; depth < names.length; depth++) {
    node = node.children[0]!;
    const item = arrayItems(tree)
      .get(JSON.stringify(names.slice(0, depth)))
      ?.findLast(({ from }) => from < at);
    if (item && item.from >= result[0].from) result = [item, node];
  }
  return result;
}
