// .gitattributes (gitattributes(5)): a pattern, and its attributes as written. Comments are whole lines.
import { quoted, REST, table, textCodec } from '../../grammar/index.js';
import { token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'gitattributes',
  label: 'Git attributes',
  fileName: '.gitattributes',
  names: /gitattributes$/,
  paths: /\/(?:\.git\/info|git)\/attributes$/,
} as const satisfies FormatAbout;

const quoting = textCodec(
  (text) => (text.startsWith('"') ? text.slice(1, -1).replace(/\\(["\\])/g, '$1') : text),
  (value) => [value, `"${value.replace(/["\\]/g, '\\$&')}"`],
);

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'pattern', value: token(new RegExp(String.raw`${quoted('"')}|[^\s#"]\S*`), quoting, 'a pattern') },
      { name: 'attributes', value: token(new RegExp(REST), undefined, 'attributes'), optional: true },
    ],
    usualRow: /^\S*[*/.]\S*\s+(?:[!-]?(?:text|binary|diff|merge|export-\w+|linguist-\w+)\b|\w+=)/,
  });
