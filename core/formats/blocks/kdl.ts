// KDL, versions 1 and 2. A node with one argument has that as its value. Several arguments and properties are one string,
// as written. A node that `/-` comments out is kept as code.
import {
  braces,
  type CommentStyle,
  endingOf,
  EOL,
  escapedQuotes,
  headerOf,
  JSON_LITERALS,
  patternsOf,
  phraseOf,
  quotableName,
  type Quoting,
  scalarOf,
  series,
  wordPattern,
} from '../../grammar/index.js';
import { code, separator, sequence, skip, type Spelling } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { withEol } from '../../text/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'kdl',
  label: 'KDL',
  fileName: 'config.kdl',
  extensions: 'kdl',
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['//'], block: true };
const string = escapedQuotes('"', { letters: 'nrtbfu', lines: true });
const quotings = [
  { ...string, pattern: `(?!""")${string.pattern}` },
  ...['r', 'r#', 'r##', '#', '##'].map((start): Quoting => {
    const end = `"${start.replace('r', '')}`;
    return {
      pattern: `${start}"(?!"")[^]*?${end}`,
      read: (text) => withEol(text.slice(start.length + 1, -end.length), '\n'),
      write: (value, { old }) => old !== undefined && !value.includes('\n') && `${start}"${value}${end}`,
    };
  }),
];
const strings = ['#*"""[^]*?"""#*', ...patternsOf(quotings), '[r#](?!#*")'];
const phrase = { comments, strings, stops: '";{}r#', continues: 'backslash' } as const;
const words = new RegExp(
  series(`(?!/-\\s*\\{)${wordPattern(phrase)}`, String.raw`[ \t]*(?:/\*.*?\*/[ \t]*|\\[ \t]*(?://.*)?${EOL}[ \t]*)*`),
);

const NUMBER = /^[+-]?(?:0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?)$/;
const IDENTIFIER = /^(?![+-]?\.?\d|(?:true|false|null|-?inf|nan)$)[^\s\\/(){}<>;[\]=,"#]+$/;
const LITERAL = /^(?:[^\s="]+=)?(?:\(\w+\))?(?:r?#*".*"#*|#?(?:true|false|null)|[+-]?\d[\w.+-]*)$/s;
const argumentsIn = (text: string): string[] => text.match(new RegExp(wordPattern(phrase), 'g')) ?? [];

/** Words without quotes are strings only in version 2, so they are written only where the old value had one. */
function staysBare(value: string, { old = '' }: Spelling): boolean {
  const version2 = argumentsIn(old).some((word) => !LITERAL.test(word));
  if (IDENTIFIER.test(old)) return IDENTIFIER.test(value);
  const isArgument = (word: string): boolean =>
    LITERAL.test(word) || (version2 && IDENTIFIER.test(word.replace('=', '')));
  return argumentsIn(value).every(isArgument);
}

const ending = { by: 'line', marks: ';' } as const;
const slashDashed = sequence(
  skip(/[ \t]*\/-\s*/),
  phraseOf({ ...phrase, stops: '";r#', brackets: '{}' }),
  endingOf(ending, comments),
);

export const syntax = (): Syntax =>
  braces({
    comments,
    leaves: 'typed',
    name: quotableName(new RegExp(`(?!/-)${wordPattern(phrase)}`), quotings, IDENTIFIER),
    separator: separator(new RegExp(String.raw`[ \t]+(?:/\*.*?\*/[ \t]*|\\${EOL}[ \t]*)*`), ' '),
    value: scalarOf(words, {
      quotings,
      staysBare,
      literals: { words: { ...JSON_LITERALS.words, '#true': true, '#false': false, '#null': null }, number: NUMBER },
    }),
    flags: true,
    unmarked: true,
    ending,
    header: headerOf(new RegExp(`(?!/-)${words.source}`), {
      quotings,
      quotesAfter: (before, word) => (before === '' ? !IDENTIFIER.test(word) : !LITERAL.test(word)),
    }),
    opener: skip(/[ \t]*(?:\\\s+)?\{/, ' {', { role: 'comment' }),
    otherLines: [code(slashDashed)],
  });
