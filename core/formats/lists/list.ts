// One item on each line, as written: browsers to build for, login shells, kernel modules, udev and audit rules.
import { codeLines, escapedWord, foldedWords, itemList } from '../../grammar/index.js';
import { indent, sequence } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'list',
  label: 'List of lines',
  fileName: '.browserslistrc',
  names: /^\.?browserslist(?:rc)?$|^(?:shells|ftpusers|securetty|(?:cron|at)\.(?:allow|deny)|audit\.rules)$/,
  paths: /\/(?:etc\/modules|modules-load\.d\/[^/]+|(?:udev|audit)\/rules\.d\/[^/]+)$/,
  opening: /^(?:ACTION|KERNELS?|SUBSYSTEMS?|(?:ATTRS?|ENV)\{\S+\})[=!]="/,
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  itemList(sequence(indent, foldedWords(String.raw`(?!#)${escapedWord()}`, 'an item')), {
    inlineComments: { markers: '#', where: 'after-blank' },
    // The environments of Browserslist.
    otherLines: [codeLines(/\[[\w -]+\](?![^\r\n])/)],
    usual: /^(?:\/\S+$|-[a-zA-Z](?: |$)|last \d|[<>]=? ?\d|[A-Z]+(?:\{\S+\})?[=!+]?=")/,
  });
