// Runs the `yaml` package on a part of the text.
import { Composer, CST, Lexer, Parser } from 'yaml';
import { startsLine } from '../../text/index.js';
import { enforce } from '../../tree/index.js';
import { isTemplateComment, isTemplateLine } from './templates.js';

/** The first thing that is wrong with a fragment. `code` is one of the package's, or `TEMPLATE`. */
export interface YamlMistake {
  readonly code: string;
  readonly message: string;
  readonly at: number;
}

export interface ParsedFragment {
  readonly document: CST.Document | undefined;
  /** Added to a token's offset, it gives the one in the whole text. */
  readonly shift: number;
}

/** The composer only judges the syntax. Values, repeated keys and aliases are the tree's business. */
const SYNTAX_ONLY = { schema: 'failsafe', resolveKnownTags: false, merge: false, uniqueKeys: false } as const;
/** The parser's stack also holds the document and the scalar being read. */
const STACK_BESIDE_COLLECTIONS = 2;
const LONG_FRAGMENT = 65_536;
/** The composer takes an escaped quote for the closing one, where it is the last character of a text left open. */
const ESCAPED_END = /(?<!\\)(?:\\\\)*\\"$/;

export const yamlMistake = (code: string, at: number, message = ''): YamlMistake => ({ code, message, at });
export const isMistake = (result: object): result is YamlMistake => 'code' in result;

/** Parses `lead + body` as one document. `body` stands at `from` in the whole text. */
export function parseFragment(lead: string, body: string, from: number): ParsedFragment | YamlMistake {
  const shift = from - lead.length;
  // The package does not take a lone CR for a line end.
  const source = (lead + body).replace(/\r(?!\n)/g, '\n');
  const tokens = tokensOf(source, from);
  const found = isMistake(tokens) ? tokens : (composerMistake(source, tokens) ?? overlookedMistake(source, tokens));
  if (found) return { ...found, at: found.at + shift };
  return { document: (tokens as CST.Token[]).find((token) => token.type === 'document'), shift };
}

/** Stops at what only a template means: the parser would take `{{ x }}` for a map whose key is a map. */
function tokensOf(source: string, from: number): CST.Token[] | YamlMistake {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let [previous, at] = ['', 0];
  for (const lexeme of source.length > LONG_FRAGMENT ? condensed(source) : new Lexer().lex(source)) {
    const isText = previous === CST.SCALAR;
    const statement = isText && lexeme[0] === '<' && startsLine(source, at) && isTemplateLine(lexeme);
    if (statement || (lexeme === '{' ? previous === '{' : !isText && isTemplateComment(lexeme)))
      return yamlMistake('TEMPLATE', at);
    if (!isText && lexeme[0] === '"' && ESCAPED_END.test(lexeme))
      return yamlMistake('MISSING_CHAR', at, 'This text has no closing quote');
    for (const token of parser.next(lexeme)) tokens.push(token);
    enforce('depth', parser.stack.length - STACK_BESIDE_COLLECTIONS, from);
    if (lexeme !== CST.SCALAR && lexeme !== CST.DOCUMENT && lexeme !== CST.FLOW_END) at += lexeme.length;
    previous = lexeme;
  }
  return tokens.concat([...parser.end()]);
}

/** The parser keeps a token for each blank line and comment, so each run of them is given to it as one comment. */
function* condensed(source: string): Generator<string> {
  let [skipped, line, previous] = [0, [] as string[], ''];
  for (const lexeme of new Lexer().lex(source)) {
    const isBreak = lexeme === '\n' || lexeme === '\r\n';
    const isTrivia = previous !== CST.SCALAR && (isBreak || /^[ \t#]/.test(lexeme)) && !isTemplateComment(lexeme);
    if (isTrivia && (line.length > 0 || previous === '\n' || previous === '\r\n')) {
      line.push(lexeme);
      if (isBreak) [skipped, line] = [skipped + line.join('').length, []];
    } else {
      if (skipped > 1) yield '#'.repeat(skipped - 1);
      if (skipped > 0) yield '\n';
      if (line.length > 0) yield* line.splice(0);
      skipped = 0;
      yield lexeme;
    }
    previous = lexeme;
  }
}

function composerMistake(source: string, tokens: CST.Token[]): YamlMistake | undefined {
  const [first, second] = new Composer(SYNTAX_ONLY).compose(tokens, true, source.length);
  const [error] = first!.errors;
  if (error) return yamlMistake(error.code, error.pos[0], error.message);
  return second && yamlMistake('MULTIPLE_DOCS', second.range[0]);
}

/** What the specification forbids and the composer lets pass. */
function overlookedMistake(source: string, tokens: CST.Token[]): YamlMistake | undefined {
  const [, twice] = tokens.filter((token) => token.type === 'directive' && /^%YAML\s/.test(token.source));
  if (twice) return yamlMistake('BAD_DIRECTIVE', twice.offset, 'A document may have only one %YAML line');
  const document = /\n[ \t]*:|\?\s/.test(source) ? tokens.find((token) => token.type === 'document') : undefined;
  const key = document?.value && separatedFromColon(document.value);
  return key ? yamlMistake('NOT_A_KEY', key.offset) : undefined;
}

/** A key that stands above its colon, or a value that has none, which the composer would drop unseen. */
function separatedFromColon(token: CST.Token): CST.Token | undefined {
  if (token.type !== 'block-map' && token.type !== 'block-seq') return undefined;
  for (const { start, key, sep = [], value } of token.items) {
    const mark = sep.find(({ type }) => type === 'newline' || type === 'map-value-ind');
    if (key && mark?.type === 'newline' && !start.some(({ type }) => type === 'explicit-key-ind')) return key;
    if (!key && mark?.type === 'map-value-ind' && mark.indent > token.indent) return mark;
    if (token.type === 'block-map' && value && !sep.some(({ type }) => type === 'map-value-ind')) return value;
    const inner = (key && separatedFromColon(key)) ?? (value && separatedFromColon(value));
    if (inner) return inner;
  }
  return undefined;
}

/** Whether a line that starts with a bracket is an entry whose key is that flow collection. */
export function hasFlowKey(line: string): boolean {
  if (!/[\]}][ \t]*:/.test(line)) return false;
  const [first] = new Parser().parse(line);
  return first?.type === 'document' && first.value?.type === 'block-map';
}
