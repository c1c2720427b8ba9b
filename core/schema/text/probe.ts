// Finds out what a half-typed line is meant to be, in any format. A marker word is put at the cursor, with each of the
// usual endings of an entry in turn, and the format's own parser says whether it became a key or a value.
import { ConfigFile } from '../../document/index.js';
import { lineEnd, replacement, type Span, startsLine } from '../../text/index.js';
import { EditError, type Place } from '../../tree/index.js';

const MARKER = 'zqmarker';
const WORD = /[\p{L}\p{N}_$@.+/-]/u;
const KEY_ENDINGS = [': 0', ': 0,', ' = 0', ' 0;', ' 0', ': 0}', ']', ']]', '/>', '=""', ' {}'];
const VALUE_ENDINGS = ['', ',', ';', ']', '}'];

/** The word at the cursor, with its quotes. */
interface CursorWord extends Span {
  readonly quote: string;
}

/** The file with the token completed to a marker, and the entry that this makes. */
export interface Probe {
  readonly file: ConfigFile;
  readonly place: Place;
  readonly token: CursorWord;
  /** What had to be written after the token. */
  readonly ending: string;
  readonly quote: string;
}

export function cursorWordAt({ text, syntax }: ConfigFile, at: number): CursorWord {
  const scan = (inWord: (char: string) => boolean): CursorWord => {
    let [from, to] = [at, at];
    while (from > 0 && at - from < 200 && inWord(text[from - 1]!)) from--;
    while (to < text.length && to - at < 200 && inWord(text[to]!)) to++;
    const opens = /["']/.test(text[from - 1] ?? '') && !WORD.test(text[from - 2] ?? '');
    const quote = opens ? text[from - 1]! : '';
    return { from: from - quote.length, to: quote && text[to] === quote ? to + 1 : to, quote };
  };
  const token = scan((char) => WORD.test(char));
  // Where collections are written in parts, a dot joins two keys. In markup, a slash ends a tag.
  const joint = syntax.repeats === 'parts' ? '.' : syntax.textKey ? '/' : '';
  return token.quote ? token : scan((char) => char !== joint && WORD.test(char));
}

function attempt(
  file: ConfigFile,
  token: CursorWord,
  role: 'key' | 'value',
  quote: string,
  ending: string,
): Probe | undefined {
  const probed = file.change([replacement(token, quote + MARKER + quote + ending)]);
  const at = token.from + quote.length + 1;
  const place = probed.tree.top.enclosing({ from: at, to: at });
  const landed = place.node.kind !== 'unread' && [MARKER, `@${MARKER}`].includes(String(place.node[role]));
  return landed ? { file: probed, place, token, ending, quote } : undefined;
}

const errorsOf = (found: Probe | undefined): number => found?.file.tree.top.node.errors ?? Infinity;

/** The attempt that leaves the fewest errors. */
function best(
  file: ConfigFile,
  token: CursorWord,
  role: 'key' | 'value',
  quotes: string[],
  endings: string[],
): Probe | undefined {
  let found: Probe | undefined;
  for (const ending of new Set(endings)) {
    for (const quote of token.quote ? [token.quote] : quotes) {
      const each = attempt(file, token, role, quote, ending);
      if (errorsOf(each) < errorsOf(found)) found = each;
      if (errorsOf(found) === 0) return found;
    }
  }
  return found;
}

/** How an entry is written: the quote round its key, and what stands between its key and its value. */
export interface EntryStyle {
  readonly quote: string;
  readonly separator: string;
  /** What must follow its value, as `;` does in nginx. */
  readonly terminator: string;
}

function styleOf(text: string, { node, keySpan, valueSpan }: Place): EntryStyle | undefined {
  const separator = text.slice(keySpan.to, valueSpan.from);
  if (node.kind !== 'scalar' || node.key === undefined || node.value === null || node.value === '') return undefined;
  return /^[ \t]*[:=]?[ \t]*$/.test(separator) && separator !== ''
    ? {
        quote: /["']/.exec(text[keySpan.from]!)?.[0] ?? '',
        separator,
        terminator: text[valueSpan.to] === ';' ? ';' : '',
      }
    : undefined;
}

/** How the format's writer spells an entry in an empty file. */
export function usualStyle({ origin }: ConfigFile): EntryStyle | undefined {
  try {
    const sample = new ConfigFile(origin, '').apply({ op: 'set', path: [MARKER], value: 'x' });
    return styleOf(sample.text, sample.tree.find([MARKER])!.place);
  } catch (error) {
    if (error instanceof EditError) return undefined;
    throw error;
  }
}

/** The style of the entry's neighbours. Blanks that align their values are not copied. */
export function neighbourStyle({ file, place }: Probe): EntryStyle | undefined {
  const [style] = [place.previous, place.next].flatMap((each) => (each && styleOf(file.text, each)) ?? []);
  return style && { ...style, separator: style.separator.replace(/[ \t]+/g, ' ') };
}

function probeKey(file: ConfigFile, token: CursorWord, usual: EntryStyle | undefined): Probe | undefined {
  const rest = file.text.slice(token.to, Math.min(token.to + 200, lineEnd(file.text, token.to)));
  const own = usual ? [`${usual.separator}0`] : [];
  const hasEnding = /^\s*[^\s,}#;]/.test(rest);
  const endings = hasEnding ? ['', ...own, ...KEY_ENDINGS] : [...own, ...KEY_ENDINGS, ''];
  return best(file, token, 'key', usual?.quote ? [usual.quote, ''] : [''], endings);
}

/** What the token can be. Each attempt may cost a whole parse, so the likelier role goes first and can settle it. */
export function probeWord(
  file: ConfigFile,
  token: CursorWord,
  usual: EntryStyle | undefined,
): { key?: Probe; value?: Probe } {
  const leads = startsLine(file.text, token.from);
  let key = leads ? probeKey(file, token, usual) : undefined;
  const value = best(file, token, 'value', ['', '"'], errorsOf(key) === 0 ? [''] : VALUE_ENDINGS);
  if (!leads && (errorsOf(value) > 0 || value?.place.node.key === undefined)) key = probeKey(file, token, usual);
  // A reading that the parser only arrived at by skipping something gives way to a cleaner one.
  return {
    key: errorsOf(key) <= errorsOf(value) ? key : undefined,
    value: errorsOf(value) <= errorsOf(key) ? value : undefined,
  };
}
