// muttrc(5), also as NeoMutt reads it. A variable that has a `set` to itself is an entry under its own name.
// A line of several commands is kept as code.
import { commands, foldedWords, noteIncludes, quotedWord, separatorOf } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'mutt',
  label: 'Mutt',
  fileName: '.muttrc',
  names: /muttrc$/,
  paths: /\/\.?(?:neo)?mutt(?:rc\.d)?\/[^/]+\.rc$/,
  lines: /^\s*[a-z][a-z_-]*(?:\s+[^\s=]|$)/,
  signs: /^(?:(?:macro|bind|color) +(?:index|pager|indicator)\b|set +(?:imap|smtp|pgp|smime)_\w+ *=|\w+-hook )/,
  punctuated: true,
} as const satisfies FormatAbout;

const enclosed = (quote: string): string =>
  String.raw`${quote}[^${quote}\\\r\n]*(?:\\(?:\r\n|\r(?!\n)|[^\r])[^${quote}\\\r\n]*)*${quote}`;
const WORD = String.raw`(?:[^ \t\r\n"'\`\\;#]+|\\[^\r\n]|${enclosed('"')}|${enclosed('`')}|'[^'\r\n]*(?:(?<=\\)\r?\n[^'\r\n]*)*')+`;

export const syntax = (): Syntax =>
  commands({
    inlineComments: { markers: '#', where: 'anywhere' },
    setter: {
      command: /set[ \t]+/,
      written: 'set ',
      name: /[a-z]\w*/,
      separator: separatorOf('=', false, ' = '),
      value: quotedWord({ stops: ';#', special: '"\\$`', letters: 'nrtf' }),
    },
    definition: new RegExp(String.raw`(?:bind|macro)[ \t]+[a-z_,]+[ \t]+${WORD}|alias[ \t]+(?!-)${WORD}`),
    keywords: String.raw`
      (?:un|re)?set toggle source push exec cd echo finish setenv unsetenv ifn?def (?:no)?spam [a-z\d]+-hook unhook
      (?:un)?(?:alias|alternates|alternative_order|attachments|auto_view|bind|color|group|hdr_order|ignore|lists|macro)
      (?:un)?(?:(?:named-|virtual-)?mailboxes|mailto_allow|mime_lookup|mono|my_hdr|score|sidebar_whitelist|subjectrx|subscribe)`,
    rest: foldedWords(WORD, 'arguments whose quotes are closed'),
    review: noteIncludes('source'),
    usual:
      /^(?:(?:un)?set +\w+ *(?:=|$)|(?:bind|macro|color) +[a-z_,\d]+ +\S+ +\S|[a-z\d]+[_-][a-z]+ +\S|(?:source|alias|mailboxes) +.*[/@=+])/,
  });
