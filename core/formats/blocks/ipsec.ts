// ipsec.conf(5), of strongSwan and Libreswan. A value with a blank needs quotes, which have no escapes.
import {
  headerOf,
  indentedSections,
  keywordWith,
  rawQuotes,
  restOfLine,
  scalarOf,
  separatorOf,
} from '../../grammar/index.js';
import { label, sequence } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'ipsec',
  label: 'ipsec.conf',
  fileName: 'ipsec.conf',
  names: /^ipsec\.conf$/,
  paths: /\/ipsec\.d\/[^/]+\.conf$/,
  signs: /^(?:conn [\w%.-]+|config setup)$/,
} as const satisfies FormatAbout;

const quotings = [rawQuotes('"')];
const value = scalarOf(restOfLine({ line: ['#'] }, quotings), {
  quotings,
  bare: /^[^\s"]*$/,
  staysBare: /^\S+(?:, \S+)+$/,
});

export const syntax = (): Syntax =>
  indentedSections({
    opens: /(?:conn|config|ca|include|version)[ \t]+[^\s=]/,
    header: headerOf(/(?:conn|config|ca)[ \t]+[^\s#=]+/, { quotings }),
    settings: [sequence(label(/[\w-]+/), separatorOf('=', { markers: '#', where: 'anywhere' }, '='), value)],
    outside: [keywordWith('include version', value)],
    isSetting: (line) => /^(?:(?:conn|config|ca|include) \S+|[a-z][\w-]* ?= ?(?:\S*|".*"))(?:\s+#.*)?$/.test(line),
    includes: 'include',
    indent: '\t',
  });
