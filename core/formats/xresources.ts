// X resources (X(7), "Resources"). A value is the rest of its line as written. A comment starts with `!`, and the
// lines of the preprocessor, which start with `#`, are kept as code.
import { codeLines, escapedWord, foldedWords, plainEnd, script } from '../grammar/index.js';
import { choice, indent, label, separator, sequence, token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'xresources',
  label: 'X resources',
  fileName: '.Xresources',
  names: /^\.?x(?:resources|defaults)$/,
} as const satisfies FormatAbout;

const resource = sequence(
  indent,
  label(/[\w.*?][^\s:]*/, undefined, 'a resource'),
  separator(/[ \t]*:[ \t]*(?:\\\r?\n[ \t]*)?/, ': '),
  choice(foldedWords(escapedWord(), 'a value'), token(/(?:)/)),
  plainEnd,
);

export const syntax = (): Syntax =>
  script([resource], {
    comments: ['!'],
    code: codeLines(/(?:#|\/\/)[^\r\n]*|\/\*[^]*?\*\/[^\r\n]*/),
    usual: /^[\w-]*[.*][\w.*?-]+\s*:\s*[^\s/]/,
  });
