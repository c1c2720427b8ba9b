// ssh_config(5) and sshd_config(5). `Host` and `Match` run to the next such line, whatever the indent. Arguments are
// split as a shell does, except those of the keywords that a program calls verbatim.
import {
  argumentsOf,
  directives,
  either,
  endOfLine,
  escapeAll,
  type InlineComments,
  joinWords,
  keyCodec,
  type KnownNames,
  lowerFirstWord,
  quoted,
  separatorOf,
  series,
} from '../grammar/index.js';
import { label, sequence } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'ssh',
  label: 'OpenSSH',
  fileName: 'ssh_config',
  lines: /^\s*[A-Za-z]\w+(?:\s*=|\s)/,
} as const satisfies FormatAbout;

const PIECE = either(String.raw`[^ \t\r\n"'\\]+`, String.raw`\\[^\t\r\n]?`, quoted('"'), quoted("'"));
const WORD = `(?!#)${PIECE}+`;

const unquote = (word: string): string =>
  word.replace(new RegExp(PIECE, 'g'), (piece) =>
    /^["']/.test(piece) ? piece.slice(1, -1).replace(/\\(["'\\])/g, '$1') : piece.replace(/^\\(["'\\ ])/, '$1'),
  );

function spell(text: string, quote: string): (string | false)[] {
  const mark = quote || '"';
  // Any other backslash is kept by ssh, as in a Windows path.
  const escaped = escapeAll(text, new RegExp(String.raw`${mark}|\\(?=["'\\]|$)`, 'g'));
  return text === '' ? [] : [quote === '' && !/^=|[\s"']/.test(text) && escaped, mark + escaped + mark];
}

const inlineComments: InlineComments = { markers: '#', where: 'after-blank' };
const OPENER = String.raw`(?:Host|Match)(?:[ \t]*=[ \t]*|[ \t]+)`;
const header = label(
  new RegExp(OPENER + series(WORD), 'i'),
  keyCodec((text) => joinWords(text.replace(/^(\w+)[ \t]*=/, '$1 '))),
  'a keyword',
);

export const syntax = (dialect: KnownNames = {}): Syntax =>
  directives({
    inlineComments,
    ignoreCase: lowerFirstWord,
    keyword: /(?!(?:Host|Match)\b)[a-z][a-z\d]*/i,
    separator: separatorOf('= ', false, ' '),
    value: argumentsOf({ word: WORD, unquote, spell, several: dialect.several, comment: /(?:^|[ \t])#/ }),
    oneArgument: true,
    sections: { header: sequence(header, endOfLine(inlineComments)), until: new RegExp(OPENER, 'i') },
    ...dialect,
  });
