// TOML lets a table be written in parts, but nothing be defined twice.
import type { Finding, Node } from '../../tree/index.js';
import { isDotted, isPrefix } from './shapes.js';

type Definition = 'value' | 'dotted' | 'prefix' | 'table' | 'array';

interface Name {
  by: Definition;
  members?: Names;
}
type Names = Map<string, Name>;

const VALUE: Name = { by: 'value' };

/** The earlier definitions that each kind may add to. */
const EXTENDS: Record<Definition, readonly Definition[]> = {
  value: [],
  dotted: ['dotted'],
  prefix: ['dotted', 'prefix', 'table', 'array'],
  table: ['prefix'],
  array: ['array'],
};

function definitionOf(node: Node): Definition {
  if (node.traits.open) return node.kind === 'list' ? 'array' : 'table';
  return isDotted(node) ? 'dotted' : isPrefix(node) ? 'prefix' : 'value';
}

/** An error for each key that defines a name again. Inline tables are the parser's to check, unless `table` is one. */
export function conflictsIn(table: Pick<Node, 'children' | 'starts'>): Finding[] {
  const found: Finding[] = [];

  function define(node: Node, from: number, names: Names): void {
    if (node.key === undefined) return;
    const by = definitionOf(node);
    let name = names.get(node.key);
    if (!name) names.set(node.key, (name = by === 'value' ? VALUE : { by }));
    else if (!EXTENDS[by].includes(name.by)) {
      const message = `"${node.key}" is already defined. The program will refuse the file.`;
      found.push({
        severity: 'error',
        code: 'repeated-key',
        message,
        from: from + node.keyFrom,
        to: from + node.keyTo,
      });
      return;
    } else if (by === 'table') name.by = by;
    if (by === 'value') return;
    if (by === 'array' || !name.members) name.members = new Map();
    defineAll(by === 'array' ? node.children[0]! : node, from, name.members);
  }

  function defineAll({ children, starts }: typeof table, from: number, names: Names): void {
    for (let i = 0; i < children.length; i++) define(children[i]!, from + starts[i]!, names);
  }

  defineAll(table, 0, new Map());
  return found;
}
