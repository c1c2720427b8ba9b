import { type Damage, isBreak, startsLine } from '../../text/index.js';
import {
  childrenFrom,
  enforce,
  makeNode,
  type Node,
  type NodeDraft,
  type Place,
  type Splice,
} from '../../tree/index.js';
import type { Language } from './language.js';
import { CodeScanner } from './scanner.js';
import { type CodeStatement, StatementReader } from './settings.js';
import { spacedItemsIn, splitItems, statementsIn } from './split.js';
import { type ChildRun, type CodeLayout, codeStyleOf, hasCommas, hasStatements, runAt } from './style.js';
import { flawIn, type Token } from './token.js';
import { type CollectionKind, entryOf, isComprehension } from './values.js';

const FILE: CodeLayout = { kind: 'statements', open: 0, close: 0 };

export function parseCode(text: string, language: Language): Node {
  const statements = statementsIn(new CodeScanner(text, language), text, language, language.isExpression);
  const whole = { from: 0, to: text.length };
  const root = makeNode(entryOf(whole, new StatementReader(text, language).body(statements, whole, FILE)));
  enforce('entries', root.size - 1);
  return root;
}

/** How to cut the tokens of a run into members, and to read one. `file` is the text that the run lies in. */
export function memberReader(text: string, language: Language, run: ChildRun, file = text) {
  const reader = new StatementReader(text, language);
  const { layout, inside } = run;
  const opening = file.slice(inside.from - layout.open, inside.from).replace(/\s|\/\*.*/gs, '');
  const shape = (language.collections[language.ignoresCase ? opening.toLowerCase() : opening] ??
    'either') as CollectionKind;
  const brackets = [opening || 'f(', { '[': ']', '{': '}' }[opening.at(-1) ?? ''] ?? ')'] as const;
  return {
    split(tokens: Iterable<Token>): Iterable<Token[]> {
      if (hasStatements(run)) return statementsIn(tokens, text, language);
      return hasCommas(run) ? splitItems(tokens, language) : spacedItemsIn(tokens);
    },
    read(tokens: readonly Token[]): CodeStatement {
      if (hasStatements(run)) return reader.statement(tokens);
      return hasCommas(run) ? reader.item(tokens, shape, brackets) : reader.spacedItem(tokens);
    },
  };
}

/** Whether the kind of a run, and of all round it, is sure to stay while one of its members changes. */
function standsAlone(parent: Place, { layout }: ChildRun, language: Language): boolean {
  if (layout.kind === 'statements')
    return !parent.parent && !codeStyleOf(parent.node).returns && !language.isExpression;
  return !layout.mixed && (layout.kind === 'commas' || layout.kind === 'spaces' || layout.kind === 'bindings');
}

/** Reads members from the one before the damage on, until one starts where an old one did. */
export function reparseCode(text: string, parent: Place, damage: Damage, language: Language): Splice | undefined {
  if (!codeStyleOf(parent.node).layout) return undefined;
  const run = runAt(parent, damage.from);
  const { inside } = run;
  if (!standsAlone(parent, run, language) || damage.from < inside.from || damage.to > inside.to) return undefined;
  const { valueSpan } = parent;
  if (text.slice(valueSpan.from, valueSpan.to + damage.growth) === language.emptyMap) return undefined;

  // The first token of a statement decides where the one before it ends.
  const index = Math.max(run.first, (parent.childBefore(damage.from - 1)?.index ?? 0) - Number(hasStatements(run)));
  const from = index > run.first ? parent.child(index)!.from : inside.from;
  // A line may announce a text that a later member holds.
  const isClear = (at: number): boolean => !language.heredoc || (startsLine(text, at) && !isBreak(text[at]));
  if (from > 0 && !isClear(from) && (index > run.first || parent.parent)) return undefined;

  const scanner = new CodeScanner(text, language, from, inside.to + damage.growth, parent.depth + 1);
  const { split, read } = memberReader(text, language, run);
  const drafts: NodeDraft[] = [];
  let end = run.end;
  for (const tokens of split(scanner)) {
    const at = tokens[0]!.from - damage.growth;
    const old = at > damage.to ? parent.childBefore(at) : undefined;
    if (
      old?.from === at &&
      old.index < run.end &&
      isClear(at + damage.growth) &&
      !language.branches?.test(tokens[0]!.text)
    ) {
      end = old.index;
      break;
    }
    const draft = read(tokens);
    if (flawIn(tokens) || draft.returned || (hasCommas(run) && isComprehension(tokens))) return undefined;
    drafts.push(draft);
  }
  if (scanner.overran || !keepsKind(parent, run, drafts, end - index)) return undefined;
  const { children, starts } = childrenFrom(drafts);
  return { index, removed: end - index, nodes: children!, starts: starts! };
}

/** Between commas, it is the items that make a list or a map, and parentheses round one item make neither. */
function keepsKind({ node }: Place, run: ChildRun, drafts: readonly NodeDraft[], removed: number): boolean {
  if (!hasCommas(run))
    return !node.children.some(
      (child) =>
        child.key !== undefined &&
        codeStyleOf(child).form === 'fixed' &&
        child.kind !== 'scalar' &&
        run.layout.kind === 'statements',
    );
  const entries = drafts.filter(({ kind }) => kind !== 'unread');
  const alike = entries.every(({ key }) => (key !== undefined) === (node.kind === 'map'));
  return entries.length > 0 && alike && !(run.layout.tuple && run.end - run.first - removed + drafts.length < 2);
}
