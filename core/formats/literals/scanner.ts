// Cuts code into tokens. It never looks back, and what is left open runs to the end of its line or of the text, so
// the tokens before a change stay as they are.
import { execAt, isBlank, isBreak, lineEnd } from '../../text/index.js';
import { enforce, syntaxError } from '../../tree/index.js';
import type { Lexicon } from './language.js';
import type { Quote } from './strings.js';
import type { Token } from './token.js';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const NUMBER = /(?:0[xob]\w+|\d\w*(?:\.\d\w*|\.(?![.\w]))?|(?<![\w.)\]])\.\d\w*)(?:(?<=^|[\d.]e)[+-]\d+)?/iy;
const MARK = /\.\.\.?|::|[-=]>|\?[.:]|&\.|\+\+|--|(?:\?\?|\|\||&&|\*\*|<<|[=!]=|[-+*/%.<>=!~|&^])=?|[^]/y;
/**
 * Template tags, which would otherwise pass for brackets. They are reported as mistakes, which makes `templated` read
 * the text as a template.
 */
const TEMPLATE_TAG = /\{%[\s+-][^\r\n%]*%\}|\{\{(?:-? ?[.$][A-Za-z]| [\w.]+ (?=[|}]))[^\r\n{}]*\}\}/y;
const BEFORE_VALUE = /^(?:return|typeof|case|when|if|elsif|unless|and|or|not)$/;

const literally = (text: string): string => text.replace(/\W/g, '\\$&');
const stops = new WeakMap<Quote, RegExp>();

/** Finds what is hidden (group 1), what closes (2), what nests (3), or a line break that the quote does not allow. */
function stopsIn(quote: Quote): RegExp {
  let pattern = stops.get(quote);
  if (!pattern) {
    const hides = quote.hides?.source ?? (quote.escapes === 'none' ? '(?!)' : String.raw`\\\r\n|\\[^]`);
    const [closes, nests] = [quote.closes?.source ?? literally(quote.close), literally(quote.nests ?? '') || '(?!)'];
    stops.set(quote, (pattern = new RegExp(`(${hides})|(${closes})|(${nests})${quote.lines ? '' : '|[\\r\\n]'}`, 'g')));
  }
  return pattern;
}

const openings = new WeakMap<Lexicon, RegExp>();

/** One group for each kind of string. */
function openingsOf(lexicon: Lexicon): RegExp {
  let pattern = openings.get(lexicon);
  if (!pattern) {
    const groups = lexicon.quotes.map(({ open, opens }) => `(${opens?.source ?? literally(open)})`);
    openings.set(lexicon, (pattern = new RegExp(groups.join('|'), 'y')));
  }
  return pattern;
}

export class CodeScanner implements Iterable<Token> {
  #at: number;
  #previous: Token | undefined;
  /** A closing mark that a group met and left to one round it. */
  #held: Token | undefined;
  readonly #closers: string[] = [];
  #heredocs: string[] = [];
  #separators = 0;

  /** Reads from `from` until `limit`, inside `depth` collections. */
  constructor(
    private readonly text: string,
    private readonly lexicon: Lexicon,
    from = 0,
    private readonly limit = text.length,
    private readonly depth = 0,
  ) {
    this.#at = from;
  }

  /** Whether a token or a comment has run past the limit, or a text is announced that has not begun. */
  get overran(): boolean {
    return this.#at > this.limit || this.#heredocs.length > 0;
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let token; (token = this.#lex());) yield this.#whole(token);
  }

  /** The token, or the group that it opens. */
  #whole(token: Token, within?: Token): Token {
    const { kind, text, from, to } = token;
    const keyword = this.#isKeyword(token);
    let closer = kind === 'mark' ? CLOSERS[text] : undefined;
    if (keyword && this.#previous?.open) closer = 'end';
    else if (keyword) closer = this.lexicon.closerOf?.(token, this.#previous, within, this.text);
    if (closer) token = this.#group(token, closer);
    else if (this.#isCloser(token)) token = { ...token, flaw: syntaxError(`This "${text}" closes nothing.`, from, to) };
    return (this.#previous = token);
  }

  /** A word after a dot or before a colon is only a name. */
  #isKeyword({ kind, from, to }: Token): boolean {
    const { text } = this;
    if (kind !== 'word' || !this.lexicon.closerOf) return false;
    return (text[from - 1] !== '.' || text[from - 2] === '.') && (text[to] !== ':' || text[to + 1] === ':');
  }

  #isCloser(token: Token): boolean {
    if (token.kind === 'mark') return token.text === ')' || token.text === ']' || token.text === '}';
    return token.text === 'end' && this.lexicon.branches !== undefined && this.#isKeyword(token);
  }

  #group(opener: Token, closer: string): Token {
    const inner: Token[] = [];
    const { text, from, first } = opener;
    const group = { kind: 'group' as const, text, from, to: opener.to, first, inner };
    const { branches } = this.lexicon;
    const branching = /^(?:if|unless|els(?:e?if))$/.test(text);
    enforce('depth', this.depth + this.#closers.push(closer), from);
    this.#previous = undefined;
    let token;
    while ((token = this.#lex())) {
      if (token.text === closer && (token.kind === 'mark' || this.#isKeyword(token))) {
        this.#closers.pop();
        group.to = token.to;
        return group;
      }
      // A branch that has just ended a condition inside this one belongs to that.
      const isBranch = branching && !inner.at(-1)?.open && this.#isKeyword(token) && branches?.test(token.text);
      if (isBranch || (this.#isCloser(token) && this.#closers.includes(token.text))) break;
      inner.push(this.#whole(token, group));
    }
    this.#closers.pop();
    this.#held = token;
    group.to = inner.at(-1)?.to ?? opener.to;
    if (token && !this.#isCloser(token)) return { ...group, open: true };
    return { ...group, flaw: syntaxError(`This "${text}" is never closed by "${closer}".`, from, opener.to) };
  }

  /** Passes blanks and comments, and tells whether a line ended among them. */
  #skip(): boolean {
    const { text, lexicon } = this;
    let first = false;
    while (this.#at < this.limit) {
      const char = text[this.#at];
      if (isBreak(char) && this.#heredocs.length > 0) break;
      if (isBreak(char)) first = true;
      if (isBreak(char) || isBlank(char) || char === '\f') this.#at++;
      else {
        lexicon.comment.lastIndex = this.#at;
        if (!lexicon.comment.test(text)) break;
        this.#at = lexicon.comment.lastIndex;
      }
    }
    return first;
  }

  #lex(): Token | undefined {
    const held = this.#held;
    this.#held = undefined;
    if (held) return held;
    const first = this.#skip();
    if (this.#at >= this.limit) return undefined;
    const token = this.#tokenAt(this.#at, first);
    this.#at = token.to;
    // Tokens take more room than entries, so the limit must be met before they are all made.
    if (token.text === ',') enforce('entries', ++this.#separators / 2, token.from);
    return token;
  }

  #tokenAt(from: number, first: boolean): Token {
    const { text, lexicon } = this;
    const token = (kind: Token['kind'], written: string, shown = written): Token => ({
      kind,
      text: shown,
      from,
      to: from + written.length,
      first,
    });
    const match = (pattern: RegExp | undefined): string | undefined => pattern && execAt(pattern, text, from)?.[0];
    const char = text[from]!;
    if (isBreak(char)) return this.#heredocText(from);
    let found = match(lexicon.outside);
    if (found) return token('mark', found, ';');
    if (char === '{' && (found = match(TEMPLATE_TAG)))
      return { ...token('other', found, ''), flaw: syntaxError('This is the tag of a template.', from, from + 2) };
    if (',;(){}]'.includes(char)) return token('mark', char);
    const opening = execAt(openingsOf(lexicon), text, from);
    const quote = opening && lexicon.quotes[opening.findIndex((group, i) => i > 0 && group !== undefined) - 1];
    if (quote) return this.#string(quote, from, from + opening[0].length, first);
    if ((found = match(lexicon.other))) return token('other', found, '');
    if ((found = match(NUMBER))) return token('number', found);
    if ((found = match(lexicon.word))) return token('word', found);

    const heredoc = lexicon.heredoc && execAt(lexicon.heredoc, text, from);
    if (heredoc) this.#heredocs.push(heredoc.at(-1)!);
    found = heredoc?.[0] ?? (this.#mayStartValue(from, first) ? match(lexicon.operand) : undefined);
    if (found) return token('other', found, '');
    const opener = lexicon.comments.block?.[0];
    if (opener && text.startsWith(opener, from)) return this.#unclosed('comment', from, text.length, first);
    return token('mark', match(MARK)!);
  }

  #mayStartValue(at: number, first: boolean): boolean {
    const previous = this.#previous;
    if (first || !previous || previous.kind === 'mark') return true;
    // The argument of a command, as in `match /a/`, stands apart from the name and is no division.
    const isArgument = at > previous.to && !/[\s=]/.test(this.text[at + 1] ?? ' ');
    return previous.kind === 'word' && (isArgument || BEFORE_VALUE.test(previous.text));
  }

  #string(quote: Quote, from: number, start: number, first: boolean): Token {
    const pattern = stopsIn(quote);
    for (let at = start; ;) {
      pattern.lastIndex = at;
      const stop = pattern.exec(this.text);
      at = pattern.lastIndex;
      if (stop?.[2] !== undefined) return { kind: 'string', text: '', from, to: at, first, quote };
      if (stop?.[3] !== undefined) {
        this.#at = at;
        const code = this.#group({ kind: 'mark', text: '{', from: at - 1, to: at, first: false }, '}');
        if (code.flaw) return { ...this.#unclosed('text', from, code.to, first), flaw: code.flaw };
        at = code.to;
      } else if (stop?.[1] === undefined) return this.#unclosed('text', from, stop?.index ?? this.text.length, first);
    }
  }

  /** The texts that the line which ends at `from` has announced. */
  #heredocText(from: number): Token {
    let to = from;
    for (const word of this.#heredocs.splice(0)) {
      const closing = new RegExp(`[\\r\\n][ \\t]*${literally(word)}(?![^\\r\\n])`, 'g');
      closing.lastIndex = to;
      if (!closing.test(this.text)) return this.#unclosed('text', from, this.text.length, false);
      to = closing.lastIndex;
    }
    return { kind: 'other', text: '', from, to, first: false };
  }

  #unclosed(what: string, from: number, to: number, first: boolean): Token {
    const flaw = syntaxError(`This ${what} is never closed.`, from, Math.min(to, lineEnd(this.text, from)));
    return { kind: 'other', text: '', from, to, first, flaw };
  }
}
