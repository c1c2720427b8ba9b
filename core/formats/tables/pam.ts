// A service's file in /etc/pam.d (pam.conf(5)), with Debian's `@include`.
import {
  codeLines,
  escapedWord,
  foldedGap,
  foldedWords,
  keywordCell,
  noteIncludes,
  table,
} from '../../grammar/index.js';
import { field, sequence, token } from '../../lens/index.js';
import type { OrderRule, Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'pam',
  label: 'PAM',
  fileName: 'common-auth',
  extensions: 'pam',
  names: /^(?:common-(?:auth|account|password|session.*)|(?:system|password)-auth)$/,
  paths: /\/pam\.d\/[^/]+$/,
  opening: /^@include common-/,
  lines: /^\s*(?:-?(?:auth|account|session|password)|@include)\s/i,
  signs: /^-?(?:auth|account|session|password)\s+(?:requi|sufficient|optional|include|\[)/,
} as const satisfies FormatAbout;

const CONTROLS = 'required requisite sufficient optional include substack binding';
const word = (expected: string) => token(/[^\s#\\]+/, undefined, expected);

/** A control such as `[success=1]` skips a number of lines, so nothing goes between it and where it lands. */
const order = ['auth', 'account', 'password', 'session'].flatMap((type): OrderRule[] => [
  // What may succeed alone goes above what may fail the whole stack.
  {
    adding: new RegExp(`^-?${type} sufficient `),
    above: new RegExp(String.raw`^-?${type} (?:\[.*=\d|include|substack|requi\w+ pam_(?:unix|deny)\.)|^common-${type}`),
  },
  // What must succeed goes above what may end the stack before it.
  { adding: new RegExp(`^-?${type} requi`), above: new RegExp(String.raw`^-?${type} (?:sufficient|\[.*=done)`) },
]);

export const syntax = (): Syntax =>
  table({
    columns: [
      {
        name: 'type',
        value: keywordCell('-?(?:auth|account|password|session)', 'auth, account, password or session', 'i'),
      },
      {
        name: 'control',
        value: keywordCell(String.raw`${CONTROLS} \[[^\]\r\n#]*\]`, 'a control such as required or [success=1]', 'i'),
      },
      { name: 'module', value: word('a module') },
      { name: 'arguments', value: foldedWords(escapedWord('#'), 'arguments'), optional: true },
    ],
    between: foldedGap,
    otherRows: [sequence('@include', foldedGap, field('include', word('a file')))],
    // The marks that pam-auth-update fills in.
    otherLines: [codeLines(/\$\w+/)],
    inlineComments: { markers: '#', where: 'anywhere' },
    review: noteIncludes('include'),
    order,
    usualRow: /\.so\b|^(?:@|\S+\s+)(?:include|substack)\s+\S+$/,
    endsInText: true,
  });
