// lvm.conf(5), and LVM's profiles. A value is a number, a string or a list of them.
import { braces, either, escapedQuotes, patternsOf, rawQuotes, scalarOf } from '../../grammar/index.js';
import { label, separator } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'lvm',
  label: 'LVM',
  fileName: 'lvm.conf',
  names: /^lvm(?:local)?\.conf$/,
  paths: /\/lvm\/profile\/[^/]+$/,
  signs: /^(?:allocation|activation|dmeventd) \{$/,
} as const satisfies FormatAbout;

const quotings = [escapedQuotes('"', { lines: true }), rawQuotes("'")];
const name = label(/[\w+./-]+/);

export const syntax = (): Syntax =>
  braces({
    comments: { line: ['#'] },
    name,
    separator: separator(/[ \t]*=[ \t]*/, ' = ', '"="'),
    value: scalarOf(new RegExp(either(...patternsOf(quotings), String.raw`[\w./-]+`)), {
      quotings,
      bare: /^-?\d+(?:\.\d+)?$/,
    }),
    ending: { by: 'blank' },
    header: name,
    lists: [{ brackets: '[]', flat: true, ending: { by: 'comma' } }],
    setOnce: true,
    indent: '\t',
  });
