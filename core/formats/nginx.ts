// nginx.conf ("Configuration File's Structure" in nginx's Beginner's Guide). A directive ends at `;`, wherever the lines
// end. Its arguments are one string, as written but for comments among them. So is the body of a verbatim block.
import {
  blocks,
  commentedEnd,
  either,
  escapeAll,
  joinWords,
  keyCodec,
  type KnownNames,
  luaCode,
  quotedLines,
  type ReadEntry,
  respell,
  series,
  SPACE_AND_COMMENTS,
  textCodec,
} from '../grammar/index.js';
import {
  choice,
  constant,
  indent,
  label,
  literal,
  mistake,
  separator,
  sequence,
  skip,
  token,
  tolerated,
  type Unstored,
} from '../lens/index.js';
import { type Syntax, TAG } from '../syntax/index.js';
import { alternatives, isListed, withEol } from '../text/index.js';
import { cannotHold, warning } from '../tree/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'nginx',
  label: 'nginx',
  fileName: 'nginx.conf',
  lines: /[;{},]\s*(?:#.*)?$|^\s+(?!\w+:)\S/,
  guess: {
    typical: /^\s*\w[\w/+.-]*(?:\s[^#]*)?;/,
    // A line that no mark ends, or the syntax of another language in braces.
    never: /^[^#]*[^\s#;{},]$|\};|^\s*(?:[\w.-]+\s*[=(]|[.@/]|\w+::)/,
  },
} as const satisfies FormatAbout;

const QUOTED = either(quotedLines('"'), quotedLines("'"));
/** What does not end a bare word, although it may hold a brace: a template tag, an escape, the start of `${name}`. */
const PROTECTED = either(TAG, String.raw`\\[^]`, String.raw`\$\{?`);
const BARE = String.raw`(?:${PROTECTED}|[^ \t\r\n;{}#"'\\])(?:${PROTECTED}|[^ \t\r\n;{\\$]+)*`;
const WORD = either(String.raw`${QUOTED}\)?`, BARE);
const WORDS = new RegExp(series(WORD, SPACE_AND_COMMENTS));
const WORD_OR_COMMENT = new RegExp(String.raw`(${WORD})|[ \t]*#[^\r\n]*|[ \t]+`, 'g');

function uncommented(text: string): string {
  if (!text.includes('#')) return text;
  return text.replace(WORD_OR_COMMENT, (all, word?: string) => (word === undefined && all.includes('#') ? '' : all));
}

const argumentsAsWritten = textCodec(
  (text) => withEol(uncommented(text), '\n'),
  (value, { old, eol }) => {
    if (WORDS.exec(value)?.[0] !== value && /[;{}#"'\\]/.test(value))
      cannotHold(
        'nginx takes ";", "{", "}", "#" or a lone quote for syntax. Put the argument that holds it in quotes.',
      );
    const lines = withEol(value, eol);
    return [respell(old, lines, { pattern: /((?<![ \t])[ \t]+#[^\r\n]*)/, read: () => '' }), lines];
  },
);

const unquoteFirst = (text: string): string =>
  text.replace(new RegExp(`^${QUOTED}`), (word) => word.slice(1, -1).replace(/\\(["'\\])/g, '$1'));

// In a `map`, the name is any text to match, so it may need quotes.
const name = label(
  new RegExp(WORD),
  textCodec(unquoteFirst, (key) => [key, `"${escapeAll(key, /["\\]/g)}"`]),
  'a directive',
);
const headerKey = keyCodec((text) => unquoteFirst(joinWords(withEol(uncommented(text), '\n'))));

/** A mark, with the blanks and comments before it. */
const mark = (text: string, written: string): Unstored =>
  skip(new RegExp(`(?:${SPACE_AND_COMMENTS})?[${text}]`), written, { role: 'comment' });
/** The line may end, or go on with the next statement. */
const end = choice(commentedEnd('#'), tolerated(/(?:)/));
const semicolon = choice(
  mark(';', ';'),
  mistake(/(?:)/, 'This directive does not end in ";", or has a quote that is not closed.'),
);
const between = separator(new RegExp(SPACE_AND_COMMENTS), ' ');
const statement = choice(
  sequence(indent, name, between, token(WORDS, argumentsAsWritten), semicolon, end),
  sequence(indent, name, constant(null), semicolon, end),
);

const opening = (header: RegExp): Unstored =>
  sequence(indent, label(header, headerKey, 'a directive'), mark('{', ' {'));
const code = token(
  luaCode,
  textCodec(
    (text) => withEol(text, '\n'),
    (lines, { eol }) => [withEol(lines, eol)],
  ),
);
const codeBlock = (names: string) =>
  sequence(
    opening(new RegExp(String.raw`(?:${alternatives(names)})(?:[ \t]+\$\w+)?`)),
    code,
    choice(literal('}'), mistake(/(?:)/, 'This block has no closing "}".')),
    end,
  );

const RUN_ON = warning(
  'missing-semicolon',
  'A ";" seems to be missing: nginx reads the next line as part of this directive.',
);

/** A next line that is indented like the name, and starts like a directive, was hardly meant as further arguments. */
const runsOn = ({ value, keyFrom }: ReadEntry): boolean =>
  /^[^"'\n]+\n+([ \t]*)[a-z][a-z\d_]+[ \t]/.exec(String(value))?.[1]?.length === keyFrom;

export const syntax = ({ names, verbatim }: Pick<KnownNames, 'names' | 'verbatim'> = {}): Syntax =>
  blocks({
    statement,
    terminated: true,
    open: sequence(opening(WORDS), end),
    afterClose: end,
    opaque: verbatim === undefined ? undefined : codeBlock(verbatim),
    review: (entry) => (runsOn(entry) && !isListed(entry.key!.split(' ')[0]!, verbatim) ? RUN_ON : undefined),
    names,
  });
