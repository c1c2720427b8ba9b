// nanorc(5). Comments are whole lines. Nothing is escaped between quotes: the last quote on the line closes the value.
import { commands, REST, textCodec } from '../../grammar/index.js';
import { token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'nano',
  label: 'nano',
  fileName: '.nanorc',
  names: /nanorc$/,
} as const satisfies FormatAbout;

const quoting = textCodec(
  (text) => (/^".*"$/.test(text) ? text.slice(1, -1) : text),
  (value, { old }) => [!old.startsWith('"') && /^[^\s"]+$/.test(value) && value, `"${value}"`],
);

export const syntax = (): Syntax =>
  commands({
    setter: {
      command: /set[ \t]+/,
      written: 'set ',
      name: /[a-z]+/,
      value: token(new RegExp(REST), quoting, 'a value'),
    },
    definition: /bind[ \t]+\S+/,
    keywords: 'unset include (?:un)?bind syntax extendsyntax header magic comment i?color linter formatter tabgives',
    rest: token(new RegExp(REST)),
    usual:
      /^(?:(?:un)?set +[a-z]+(?: +(?:".*"|\S+))?$|(?:un)?bind +(?:\^|M-|Sh-|F\d|Del|Ins)|(?:include|i?color|extendsyntax) +.*["/])/,
  });
