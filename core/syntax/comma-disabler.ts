// Commenting out and back in between brackets, where entries are separated by commas.
import { lineEnd } from '../text/index.js';
import { LimitError, LIMITS, type Node, type Place } from '../tree/index.js';
import { commasForDisabling, commasForEnabling } from './commas.js';
import { lineDisabler } from './line-disabler.js';
import type { Disabler, Gap, Source } from './syntax.js';

interface CommaSyntax {
  /** A global pattern for brackets and line ends, and for the strings and comments in which those do not count. */
  readonly tokens: RegExp;
  /** What the first line of an entry looks like, in a map and in a list. */
  readonly member: RegExp;
  readonly item: RegExp;
  /** The node of a bracketed collection that starts at 0. */
  parse(fragment: string): Node | undefined;
  /** May refuse to comment an entry out. */
  check?(source: Source, place: Place): void;
}

/** The brackets of a gap that are known never to close. Searching again from each line would take quadratic time. */
const unclosedBrackets = new WeakMap<Gap, { text: string; openers: Set<number> }>();

/** The end of the first line on which all brackets opened since `at` are closed again. */
function balancedEnd(text: string, at: number, tokens: RegExp, gap: Gap): number | undefined {
  if (unclosedBrackets.get(gap)?.text !== text) unclosedBrackets.set(gap, { text, openers: new Set() });
  const { openers } = unclosedBrackets.get(gap)!;
  const open: number[] = [];
  tokens.lastIndex = at;
  for (let match; open.length < LIMITS.depth && (match = tokens.exec(text)) && !openers.has(match.index);) {
    const { 0: token, index } = match;
    if (token === '[' || token === '{') open.push(index);
    else if ((token === ']' || token === '}') && open.pop() === undefined) return undefined;
    else if (token === '\n' && open.length === 0) return index;
  }
  for (const opener of open) openers.add(opener);
  return undefined;
}

export function commaDisabler(syntax: CommaSyntax): Disabler {
  function parse(fragment: string): Node | undefined {
    try {
      return syntax.parse(fragment);
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }

  return lineDisabler({
    spaced: true,
    read(_, { text, at }, gap) {
      const owner = gap.owners.at(-1)!;
      const isMap = owner.node.kind === 'map';
      if (!(isMap ? syntax.member : syntax.item).test(text.slice(at, lineEnd(text, at)))) return undefined;
      const end = balancedEnd(text, at, syntax.tokens, gap);
      if (end === undefined) return undefined;
      const [open, close] = isMap ? '{}' : '[]';
      const collection = parse(`${open}${text.slice(at, end)}\n${close}`);
      if (!collection || collection.errors > 0 || collection.children.length !== 1) return undefined;
      const [node, from] = [collection.children[0]!, at + collection.starts[0]! - 1];
      return { owner, node, from, to: from + node.length };
    },
    onDisable(source, place) {
      syntax.check?.(source, place);
      return commasForDisabling(source, place);
    },
    onEnable: commasForEnabling,
  });
}
