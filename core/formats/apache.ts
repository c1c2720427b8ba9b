// httpd.conf and .htaccess ("Configuration Files" in the Apache HTTP Server manual). Comments are whole lines, and a
// final backslash continues even those. Modules split their own arguments, so these are one string, as written.
import {
  blanks,
  blocks,
  commentedEnd,
  directive,
  EOL,
  joinLines,
  joinWords,
  keyCodec,
  type KnownNames,
  lowerFirstWord,
  run,
} from '../grammar/index.js';
import { echo, indent, label, mistake, newline, sequence, skip } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'apache',
  label: 'Apache',
  fileName: 'httpd.conf',
  mayOpenWith: /^<[A-Z]/,
  lines: /^\s*(?:<\/?\w|[A-Za-z]\w+(?:\s+[^\s=]|$))/,
  signs: /^\s*<[A-Z]\w* (?![\w:.-]+=)[^<>]+>$/,
  guess: { typical: /^\s*<\/[A-Za-z]\w*>$/ },
} as const satisfies FormatAbout;

const comment = sequence(
  skip(new RegExp(String.raw`[ \t]*#(?:[^\r\n\\]+|\\${EOL}?)*`), '#', { role: 'comment' }),
  newline,
);
// Only the last `>` of its line closes a tag, as in `<IfVersion >= 2.4>`.
const TAG_WORDS = run(String.raw`[^ \t\r\n>\\]+`, String.raw`\\${EOL}?`, String.raw`>(?![ \t]*(?:[#\r\n]|$))`);
const header = label(
  new RegExp(`(?=\\w)${TAG_WORDS}`),
  keyCodec((text) => joinWords(joinLines(text))),
  'a section that is open',
);
const tagName = echo((key) => /^[^ ]*/.exec(key)![0]);
const tagEnd = sequence(blanks, '>', commentedEnd('#'));
const strayTag = sequence(
  mistake(/[ \t]*<\/[^\r\n]*/, 'This closing tag does not match the section that is open.'),
  newline,
);

export const syntax = (dialect?: Pick<KnownNames, 'names' | 'several'>): Syntax =>
  blocks({
    ignoreCase: lowerFirstWord,
    statement: directive({ continues: 'backslash' }, /[\w$][^\s\\]*/),
    open: sequence(indent, '<', header, tagEnd),
    close: sequence(indent, '</', tagName, tagEnd),
    afterClose: sequence(),
    unclosed: 'This section has no closing tag.',
    otherLines: [comment, strayTag],
    names: /^[A-Z][a-z]+[A-Z]|^[A-Z]{3,}[a-z]{2}/,
    ...dialect,
  });
