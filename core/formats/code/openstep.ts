// The property lists of OpenStep and GNUstep, which Xcode projects and `.strings` files also are. Every leaf is a string.
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { literals } from '../literals/literals.js';
import type { Quote } from '../literals/strings.js';

export const about = {
  id: 'openstep',
  label: 'OpenStep property list',
  fileName: 'Info.plist',
  extensions: 'pbxproj strings',
  names: /^(?:sogo\.conf|\.gnustepdefaults)$/,
  opening: /^\{\s*"?[A-Z]\w*"?\s*=\s*(?:[({]|.*;)/,
  mayOpenWith: /^\{/,
} as const satisfies FormatAbout;

const DOUBLE: Quote = { open: '"', close: '"', escapes: 'all', lines: 'allowed' };
const BARE: Quote = {
  open: '',
  close: '',
  escapes: 'none',
  opens: /(?=[\w$+:.-]|\/(?!\*))/,
  closes: /(?![\w$+/:.@-])/,
  holds: /^\w[\w.]*$/,
};

export const syntax = (): Syntax => ({
  ...literals({
    label: 'a property list',
    comments: { line: ['//'], block: ['/*', '*/'] },
    comment: /\/\/[^\r\n]*|\/\*[^]*?\*\//y,
    word: /[\x80-\uffff]+/y,
    other: /<[*[][^<>\r\n]*>?|<(?:\s*[\da-f])*(?:\s*>)?/iy,
    quotes: [DOUBLE, BARE],
    usual: DOUBLE,
    letters: 'nrtabfv',
    keepsBackslash: false,

    constants: ['', '', ''],
    collections: { '(': 'list', '{': 'bindings' },
    list: ['(', ')'],
    map: ['{', '}'],
    indent: '    ',
    pairs: {},
    pair: ' = ',

    ends: 'semicolon',
    isExpression: true,
    name: /^\w[\w.]*$/,
    quotesSteps: true,
  }),
  leaves: 'text',
});
