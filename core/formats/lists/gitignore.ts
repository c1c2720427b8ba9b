// .gitignore (gitignore(5)) and the files that copy it: a list of patterns. Comments are whole lines.
import { itemList, textCodec } from '../../grammar/index.js';
import { choice, sequence, skip, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { warning } from '../../tree/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'gitignore',
  label: 'Ignore patterns',
  fileName: '.gitignore',
  names: /^(?:\.[\w.-]*|[\w.+-]*\.(?:git|docker))ignore(?:[._-]\w+)?$/,
  paths: /\/(?:\.git\/info\/exclude|git\/ignore)$/,
} as const satisfies FormatAbout;

/** A backslash before a first `#` or a last blank is the file's own. Any other belongs to the pattern. */
const escapes = textCodec(
  (text) => text.replace(/^\\#/, '#').replace(/\\ $/, ' '),
  (value) => [value.replace(/^#/, '\\#').replace(/ $/, '\\ ')],
);

const pattern = token(/(?![ \t#])(?:[ \t]*(?:[^ \t\r\n\\]+|\\[^\r\n]?))+/, escapes, 'a pattern');

const INDENTED = warning('indented-pattern', 'Git takes the blanks before this pattern as a part of the name.');
const item = choice(pattern, sequence(skip(/[ \t]+/, '', { remark: INDENTED }), pattern));

export const syntax = (): Syntax => itemList(item, { usual: /^(?!\w+:|\(|.*[.:]$)(?=.*[*/.])(?=.*\w)\S+$/ });
