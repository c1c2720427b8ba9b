// Commented-out settings in code. A comment is one if it reads as a statement or an item, and does not look like prose.
import {
  commasForDisabling,
  type Disabler,
  type Gap,
  lineDisabler,
  type Source,
  type Uncommented,
  type UncommentedEntry,
} from '../../syntax/index.js';
import { indentAt, lineEnd, nextLine, skipBlanks } from '../../text/index.js';
import { LimitError, makeNode, type Node, Place } from '../../tree/index.js';
import { Items } from './items.js';
import type { Language } from './language.js';
import { memberReader } from './parse.js';
import { leafOf } from './print.js';
import { CodeScanner } from './scanner.js';
import { statementsIn } from './split.js';
import { bracketed, type ChildRun, codeStyleOf, hasCommas, hasStatements, mainRun } from './style.js';
import { isMark, type Token } from './token.js';

/** What every first line of a setting has, so that most prose is not even scanned. */
const MAY_BE_STATEMENT = /^[\w$@"].*(?:[=({'":\d[]|\b(?:do|true|false|nil)\b)|^(?:if|unless|class) |^\w+ [\w.]+$/;
const AWAITS = /^(?:[=+]|=>|\|\||&&)$/;
const LABEL =
  /^(?:defaults?|examples?|e\.g|eg|note|todo|fixme|see|use|or|and|is|to|in|of|be|as|the|for|with|from|like)$/i;
/** Words that may follow a name or a value in an expression, or stand before one. */
const OPERATOR = /^(?:new|and|or|not|if|else|unless|in|is|as|to|await|typeof|lambda|fn|for|with|version|apply)$/;

const isOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.kind === 'number' || (token.kind === 'word' && !OPERATOR.test(token.text)));

/** The collection that a comment with this indent lies in. */
function ownerOf({ text }: Source, { owners }: Gap, indent: string, language: Language): Place {
  const holds = (owner: Place): boolean =>
    language.ends !== 'indent' || indent.length > indentAt(text, owner.from).length;
  return owners.find(holds) ?? owners.at(-1)!;
}

/** The tokens from `at` to the end of the first line that completes them. The line after that may be prose. */
function tokensAt(text: string, at: number, run: ChildRun, language: Language): Token[] {
  const scanner = new CodeScanner(text, language, at);
  const tokens: Token[] = [];
  for (const token of scanner) {
    tokens.push(token);
    if (token.flaw) return [];
    const next = skipBlanks(text, token.to);
    const ends = text[next] === '\n' || language.comments.line.some((marker) => text.startsWith(marker, next));
    if (!ends || scanner.overran) continue;
    if (language.ends === 'indent' && isMark(token, ':') && language.keywords!.test(tokens[0]!.text))
      return statementsIn(new CodeScanner(text, language, at), text, language).next().value ?? [];
    const awaits =
      token.kind === 'mark' &&
      (AWAITS.test(token.text) || token.text === (hasStatements(run) ? ',' : tokens.length === 2 && ':'));
    if (!awaits) return tokens;
  }
  return [];
}

function looksLikeProse(node: Node, tokens: readonly Token[], run: ChildRun, pad: string): boolean {
  const leaf = leafOf(new Place(node)).node;
  const { form } = codeStyleOf(leaf);
  const isEnded = isMark(tokens.at(-1), ',') || isMark(tokens.at(-1), ';');
  const isSentence = tokens.some((token, i) => i > 1 && isOperand(token) && isOperand(tokens[i - 1]));
  if (form === 'block' || form === 'fixed')
    return isSentence || (form === 'block' && leaf.children.length === 0 && tokens.length > 2);
  const isLabel = form !== 'assignment' || isMark(tokens[1], ':');
  if (!isEnded && isLabel && LABEL.test(node.key ?? '')) return true;
  if (form === 'call' && /^[A-Z][a-z]*$/.test(leaf.key!) && tokens[1]!.text !== '(' && pad !== '') return true;
  if (!leaf.traits.expression) return false;
  if (isSentence) return true;
  if (hasStatements(run)) return form === 'call' && !/[._]/.test(String(leaf.value));
  if (hasCommas(run))
    return (
      !isEnded || (isOperand(tokens[0]) && isOperand(tokens[1])) || (/^[a-z]+$/i.test(`${leaf.value}`) && !leaf.key)
    );
  return !/^\.|\.\w/.test(String(leaf.value)) && (pad === ' ' || !/^[a-z]/.test(String(leaf.value)));
}

/** A value of several lines, as it will be once each has lost its marker and the blank after that. */
function uncommented(node: Node, lines: Uncommented, from: number): Node {
  if (node.children.length > 0)
    return { ...node, children: node.children.map((child, i) => uncommented(child, lines, from + node.starts[i]!)) };
  let at = from + node.valueFrom;
  if (typeof node.value !== 'string' || lineEnd(lines.text, at) >= from + node.valueTo) return node;
  const indented = (): string =>
    `\n${lines.indent.padEnd(80).slice(0, lines.columnAt((at = nextLine(lines.text, at))))}`;
  return { ...node, value: node.value.replace(lines.pad.startsWith(' ') ? /\n ?/g : /\n/g, indented) };
}

export function codeDisabler(language: Language): Disabler {
  function read(source: Source, lines: Uncommented, gap: Gap): UncommentedEntry | undefined {
    const { text, at, pad } = lines;
    const owner = ownerOf(source, gap, lines.indent, language);
    if (!codeStyleOf(owner.node).layout) return undefined;
    const run = mainRun(owner);
    const { kind } = run.layout;
    const isOutside = lines.from < run.inside.from || (lines.from > run.inside.to && !owner.node.traits.open);
    if (isOutside || kind === 'call' || kind === 'words') return undefined;
    if (hasStatements(run) && !MAY_BE_STATEMENT.test(text.slice(at + pad.length, lineEnd(text, at)))) return undefined;
    if (language.comments.line.some((marker) => text.startsWith(marker, at + pad.length))) return undefined;

    const tokens = tokensAt(text, at, run, language);
    const reader = memberReader(text, language, run, source.text);
    const [member, second] = reader.split(tokens);
    if (!member || second) return undefined;
    const draft = reader.read(member);
    const node = makeNode(draft);
    const takesBoth = language.list === language.map && run.first === run.end;
    const fits = takesBoth || (node.key !== undefined) === (owner.node.kind === 'map');
    if (node.kind === 'unread' || node.errors > 0 || draft.returned || !fits) return undefined;
    if (!lines.lenient && looksLikeProse(node, tokens, run, pad)) return undefined;
    return { owner, node: uncommented(node, lines, draft.from), from: draft.from, to: draft.to };
  }

  return lineDisabler({
    spaced: true,
    read(source, lines, gap) {
      try {
        return read(source, lines, gap);
      } catch (error) {
        if (error instanceof LimitError) return undefined;
        throw error;
      }
    },
    // A comma may follow the last item, but not the last argument.
    onDisable(source, place) {
      const run = mainRun(place.parent!);
      if (run.layout.kind !== 'arguments') return [];
      return commasForDisabling(source, bracketed(place.parent!, run).child(place.index)!);
    },
    onEnable(source, owner, end) {
      const run = mainRun(owner);
      return hasCommas(run) ? new Items(source, owner, run, language).forEnabling(end) : [];
    },
  });
}
