// CODEOWNERS, as GitHub and GitLab read it: a pattern and its owners. The last pattern that matches counts.
import { escapedWord, fieldsIn, series, table, textCodec } from '../../grammar/index.js';
import { token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'codeowners',
  label: 'Code owners',
  fileName: 'CODEOWNERS',
  names: /^codeowners$/,
} as const satisfies FormatAbout;

const SECTION = String.raw`\^?\[[^\]\r\n]+\](?:\[\d+\])?(?!\S)`;
const blanks = textCodec(
  (text) => text.replaceAll('\\ ', ' '),
  (value) => [value.replaceAll(' ', '\\ ')],
);
const owners = {
  name: 'owners',
  value: token(new RegExp(series(String.raw`[^\s#]+`)), undefined, 'owners'),
  optional: true,
};

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'pattern', value: token(new RegExp(`(?!#|${SECTION})${escapedWord()}`), blanks, 'a pattern') },
      owners,
    ],
    otherRows: [fieldsIn([{ name: 'section', value: token(new RegExp(SECTION), undefined, 'a section') }, owners])],
    inlineComments: { markers: '#', where: 'after-blank' },
    usualRow: /^\S*[*/.]\S*(?:\s+\S*@\S+)+(?:\s+#.*)?$/,
  });
