// Debian's control data (deb822(5)), as in APT's `.sources` files: a list of paragraphs, with blank lines between them.
// A value goes on over indented lines, and there a line with just a dot is an empty one.
import { EOL, grammar, plainEnd, records, REST, textCodec } from '../grammar/index.js';
import {
  choice,
  commentLine,
  deeper,
  indent,
  label,
  multimap,
  repeat,
  separator,
  sequence,
  skip,
  token,
} from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'deb822',
  label: 'Debian control data',
  fileName: 'debian.sources',
  extensions: 'sources',
  paths: /\/debian\/control$|\/apt\/preferences(?:\.d\/[^/]+)?$/,
  signs: /^(?:Types: deb|Pin-Priority:|Standards-Version:)/,
} as const satisfies FormatAbout;

const lines = textCodec(
  (text) => text.replace(/[ \t]*(?:\r\n?|\n)[ \t](?:\.(?![^\r\n]))?/g, '\n'),
  (value, { eol }) => [value.replace(/\n(?=\n)/g, '\n.').replaceAll('\n', `${eol} `)],
);

const further = sequence(skip(new RegExp(String.raw`[ \t]*${EOL}`)), deeper, skip(new RegExp(REST)));

const field = sequence(
  indent,
  label(/[A-Za-z][\w.-]*/, undefined, 'a field'),
  separator(/:[ \t]*/, ': '),
  token(sequence(skip(new RegExp(`(?:${REST})?`)), repeat(further)), lines, 'a value'),
  plainEnd,
);

const comment = commentLine('#');
const paragraph = sequence(
  // This is the blank line that a new paragraph is written with. In the file, each is read with the paragraph above.
  // A paragraph's first fields may be commented out.
  skip(new RegExp(String.raw`(?=(?:#[A-Z][^\r\n]*${EOL}){0,9}[ \t]*[A-Za-z])`), '\n', { role: 'comment' }),
  multimap(choice(field, comment), { until: skip(/[ \t]*(?![^\r\n])/), lines: true }),
  skip(new RegExp(String.raw`[ \t]*${EOL}?`), '', { role: 'comment' }),
);

export const syntax = (): Syntax =>
  grammar(records(paragraph, comment), {
    comments: ['#'],
    ignoreCase: true,
    isSetting: (line, tight) =>
      tight || /^(?:Types|URIs|Suites|Components|Architectures|Enabled|[A-Z]\w+-[A-Z]\w+):/.test(line),
  });
