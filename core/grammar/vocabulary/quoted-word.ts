// One word as a shell reads it, and the programs that follow a shell: bare, escaped and quoted pieces in a row.
// It is shown without its quotes and escapes. References such as `$HOME` are shown as written; those that the old
// value had go on expanding, and all else that is typed is written as plain text.
import { type Lens, token } from '../../lens/index.js';
import { withEol } from '../../text/index.js';
import { escapeAll, leadingQuote, textCodec, unescapeLetter } from './codecs.js';
import { retouchings } from './retouch.js';
import { either, inSet } from './patterns.js';

export interface WordQuoting {
  /** The characters, besides blanks, that end a bare word. */
  readonly stops: string;
  /** The characters that need a backslash between double quotes. */
  readonly special: string;
  /** Where given, a backslash between double quotes protects any character, and these letters name control characters. */
  readonly letters?: string;
  /** Whether quotes may hold line breaks. */
  readonly overLines?: boolean;
}

/** How deep `$(…)` and quotes may nest in each other. */
const DEEPEST = 3;

/** The sources of patterns for the pieces that have an end mark, on one line or on several. */
function enclosedPieces(overLines: boolean, depth = DEEPEST): { single: string; double: string; substitution: string } {
  const other = (marks: string): string => String.raw`[^${marks}${overLines ? '' : '\\r\\n'}]*`;
  const between = (open: string, marks: string, inner: readonly string[], close: string): string => {
    const text = other(String.raw`${marks}\\`);
    return `${open}${text}(?:${either(String.raw`\\(?:\r\n|\r(?!\n)|[^\r])`, ...inner)}${text})*${close}`;
  };
  const single = `'${other("'")}'`;
  let [double, round, curly] = [between('"', '"', [], '"'), '(?!)', '(?!)'];
  let substitution = '';
  for (let level = 0; level < depth; level++) {
    round = between('\\(', `()"'`, [single, double, round], '\\)');
    curly = between('\\{', '{}', [curly], '\\}');
    substitution = either(`\\$${round}`, `\\$${curly}`, between('`', '`', [], '`'));
    double = between('"', '"$`', [substitution, '\\$(?![({])'], '"');
  }
  return { single, double, substitution };
}

/** The source of a pattern for one piece of a word. */
export function wordPiece({ stops, overLines = false }: WordQuoting): string {
  const { single, double, substitution } = enclosedPieces(overLines);
  const bare = String.raw`[^ \t\r\n"'\\$\`${inSet(stops)}]+`;
  return either(bare, String.raw`\\[^\r\n]`, single, double, substitution, '\\$(?![({])');
}

/** A word with this quoting. It may be empty, where `mayBeEmpty` says so; an empty value is otherwise `""`. */
export function quotedWord(quoting: WordQuoting, mayBeEmpty = false): Lens<string> {
  const { special, letters, overLines = false } = quoting;
  const reference = either(enclosedPieces(overLines).substitution, String.raw`\$(?:[A-Za-z_]\w*|[\d@*#?!$-])`);
  const [references, parts] = [
    new RegExp(`(${reference})`),
    new RegExp(String.raw`(${reference})|\\\r?\n|\\[^]|[^]`, 'y'),
  ];
  const escaped = new RegExp(`[${inSet(special)}${letters === undefined ? '' : '\\n\\r'}]`, 'g');

  /** What a word says, and its references. Undefined where that could not be shown as one plain text. */
  function read(word: string): { text: string; live: Set<string> } | undefined {
    const live = new Set<string>();
    if (!/["'\\$`]/.test(word)) return { text: word, live };
    let [text, plain, inDouble] = ['', '', false];
    for (let at = 0; at < word.length;) {
      parts.lastIndex = at;
      const [part, expands] = parts.exec(word)!;
      let [meaning, length] = [part, part.length];
      if (expands) live.add(part);
      else if (part === '"') [meaning, inDouble] = ['', !inDouble];
      else if (part === '$' && !inDouble && /["']/.test(word[at + 1] ?? '')) return undefined;
      else if (part === "'" && !inDouble) {
        meaning = word.slice(at + 1, word.indexOf("'", at + 1));
        length = meaning.length + 2;
      } else if (part[0] === '\\' && length > 1) {
        // Such escapes name a character by its number.
        if (letters !== undefined && /[\deEuUcC]/.test(part[1]!)) return undefined;
        if (/[\r\n]/.test(part)) meaning = '';
        else if (letters !== undefined) meaning = unescapeLetter(part[1]!, letters);
        else if (!inDouble || special.includes(part[1]!)) meaning = part[1]!;
      }
      [text, plain, at] = [text + meaning, plain + (expands ? ' ' : meaning), at + length];
    }
    return plain.split(references).some((each) => live.has(each)) ? undefined : { text: withEol(text, '\n'), live };
  }

  const codec = textCodec(
    (word) => read(word)?.text,
    (value, { old, eol }) => {
      const live = read(old)?.live ?? new Set();
      const pieces = value.split(references);
      const literals = pieces.filter((piece) => !live.has(piece));
      const quote = leadingQuote(old);
      // Characters that the file already has bare are known to be meant so.
      const risky = literals.join('').match(/[^\p{L}\p{N}_@+=:,./-]/gu) ?? [];
      const bare = risky.every((char) => !/["'\\]/.test(old) && old.includes(char) && !/[\s$`]/.test(char)) && value;
      const home = old.startsWith('~/') && value.startsWith('~/') ? '~/' : '';
      const inside = pieces.map((piece) => (live.has(piece) ? piece : escapeAll(piece, escaped))).join('');
      const double = `${home}"${inside.replace(home && /^\\?~\//, '')}"`;
      const single = literals.length === pieces.length && !value.includes("'") && home === '' && `'${value}'`;
      const quoted = quote === "'" || (quote === '' && inside !== value) ? [single, double] : [double];
      // A change of plain words leaves the quotes, references and line breaks round them as they are.
      const retouched = retouchings(old, read(old)?.text ?? '', value).filter(
        (offer) => read(offer)?.live.size === live.size,
      );
      const offers = [quote === '' && bare, ...quoted].map((offer) => offer !== false && withEol(offer, eol));
      return [...retouched, ...offers];
    },
  );
  const pattern = new RegExp(mayBeEmpty ? `${wordPiece(quoting)}*` : `(?!#)${wordPiece(quoting)}+`);
  return token(pattern, codec, 'a value whose quotes are closed');
}
