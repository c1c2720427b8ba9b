// Variables in a file that a shell reads (sh(1), and the arrays of bash). An assignment that has its line to itself is
// an entry, an `if` of several lines is a section, and all other commands are kept as code. Nothing is ever run.
import {
  aboveItsUses,
  dollarsInWords,
  endOfLine,
  EOL,
  quotedWord,
  refusingEmptySections,
  script,
  SHELL,
  shellCommands,
  shellWords,
  SPACE_AND_COMMENTS,
  wordsLabel,
} from '../../grammar/index.js';
import { choice, empty, indent, label, list, optional, sequence, skip, tolerated } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'shell',
  label: 'Shell variables',
  fileName: 'envvars',
  extensions: '(?:ba|z|k)?sh',
  names:
    /^\.?(?:(?:bash\.)?bashrc|zshrc|zshenv|(?:bash_|[xz])?profile)$|^\.\w*aliases$|^(?:envvars|pkgbuild|apkbuild)$/,
  paths: /\/etc\/(?:default|sysconfig|conf\.d)\/[^/]+$|\/default\/grub\.d\//,
  lines: /^\s|^(?:\w+\+?=|[\w.:[/$"'(){}-]+(?:\s+(?![=:{])|$)|\w+ ?\(\))/,
  signs: /^(?:if .*; *then$|fi$|esac$|unset [A-Z]|ulimit -|(?:\[|test) [!-].*[&|]{2}|[A-Z_]+\+?=\(|\w+\(\) *\{)/,
} as const satisfies FormatAbout;

const inlineComments = { markers: '#', where: 'after-blank' } as const;
const end = endOfLine(inlineComments);

const name = sequence(
  choice(tolerated(/(?:readonly|declare[ \t]+-[rxa]+)[ \t]+/), optional(skip(/export[ \t]+/, 'export '))),
  label(/[A-Za-z_]\w*/, undefined, 'a variable name'),
  '=',
);

const space = (pattern: string, written: string) => skip(new RegExp(pattern), written);
const array = sequence(
  space(String.raw`\((?:${SPACE_AND_COMMENTS})?`, '('),
  list(quotedWord({ ...SHELL, stops: `${SHELL.stops}[{*?` }), { separator: space(SPACE_AND_COMMENTS, ' ') }),
  space(String.raw`(?:${SPACE_AND_COMMENTS})?\)`, ')'),
);

const condition = (keyword: string): RegExp => new RegExp(String.raw`${keyword}[ \t]+${shellWords}`);
const then = space(String.raw`(?:[ \t]*;|[ \t]*(?:;[ \t]*)?${EOL})[ \t]*then`, '; then');

export const syntax = (): Syntax =>
  refusingEmptySections(
    script([sequence(indent, name, quotedWord(SHELL, true), end), sequence(indent, name, array, end)], {
      inlineComments,
      enclosures: [
        {
          header: condition('if'),
          opener: then,
          branch: {
            start: /(?:elif|else)\b/,
            line: choice(
              sequence(wordsLabel(/else\b/), choice(end, empty)),
              sequence(wordsLabel(condition('elif')), then, choice(end, empty)),
            ),
          },
          close: /fi(?![^\s;&|<>)])(?:[ \t]*[^\s#]+)*/,
          closer: 'fi',
        },
      ],
      code: shellCommands,
      order: [aboveItsUses(/^(\w+) /)],
      expansion: dollarsInWords(/["\\`]/g),
      usual: /^(?:export +)?[A-Za-z_]\w*=/,
    }),
  );
