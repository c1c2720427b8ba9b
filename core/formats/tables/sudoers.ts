// sudoers(5): rules, `Defaults`, aliases and includes. Lists and commands are shown as written, since their commas,
// colons and backslashes are sudo's own. `#include` and a user such as `#1000` are no comments.
import {
  BACKSLASH_BREAK,
  escapeAll,
  escapedWord,
  foldedGap,
  foldedWords,
  folding,
  keywordCell,
  noteIncludes,
  quoted,
  rowsTable,
  textCodec,
} from '../../grammar/index.js';
import { field, indent, optional, separator, sequence, skip, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'sudoers',
  label: 'sudoers',
  fileName: 'sudoers',
  extensions: 'sudoers',
  names: /^sudoers$/,
  paths: /\/sudoers\.d\/[^/]+$/,
  lines: /^\s*(?:Defaults\b|@include|\S+\s+\S.*=)/,
  signs: /^\s*(?:Defaults(?:[:@>!]\S+)?\s+!?[a-z]|[A-Z][a-z]+_Alias\s|\S+\s+ALL\s*=\s*(?:\(|NOPASSWD|ALL|\/))/,
} as const satisfies FormatAbout;

const BLANKS = String.raw`(?:${BACKSLASH_BREAK}|[ \t]*)`;
const blanks = (written: string) => skip(new RegExp(BLANKS), written);
const equals = (written: string) => separator(new RegExp(`${BLANKS}=${BLANKS}`), written);

const ITEM = String.raw`(?:![ \t]*)*(?:${quoted('"')}|%?:?#\d+|${escapedWord(',=#"()')})`;
const LIST = `${ITEM}(?:${BLANKS},${BLANKS}${ITEM})*`;
const list = (pattern: string, expected: string) => token(new RegExp(pattern), folding(BACKSLASH_BREAK), expected);
const rest = (expected: string) => foldedWords(String.raw`(?:${quoted('"')}|#\d|${escapedWord('#"')}|")+`, expected);

const TAG = '(?:NO)?(?:PASSWD|EXEC|SETENV|MAIL|FOLLOW|INTERCEPT|LOG_INPUT|LOG_OUTPUT)';
const rule = sequence(
  field('user', list(String.raw`(?!Defaults\b|\w+_Alias\b)${LIST}`, 'a user')),
  foldedGap,
  field('host', list(LIST, 'a host')),
  equals('='),
  optional(sequence('(', field('runas', token(/[^()\r\n#]*(?:#\d[^()\r\n#]*)*/)), ')', blanks(' '))),
  optional(
    sequence(
      field('tags', token(new RegExp(String.raw`${TAG}(?::[ \t]*${TAG})*`), undefined, 'a tag such as NOPASSWD')),
      skip(/[ \t]*:/, ':'),
      blanks(' '),
    ),
  ),
  field('command', rest('a command')),
);

const quoting = textCodec(
  (text) => (text.startsWith('"') ? text.slice(1, -1) : text).replace(/\\(["\\,:=# \t])/g, '$1'),
  (value, { old }) => [
    !old.startsWith('"') && /^[\w./@%+-]+$/.test(value) && value,
    !value.includes('\\') && `"${escapeAll(value, /"/g)}"`,
  ],
);
const defaults = field('keyword', list(`Defaults(?:[:@>!]${BLANKS}${LIST})?`, '"Defaults"'));
const assigned = sequence(
  sequence(defaults, foldedGap, field('option', token(/[a-z_]\w*/, undefined, 'an option'))),
  sequence(blanks(''), field('operator', token(/[+-]?=/, undefined, '"=", "+=" or "-="')), blanks('')),
  field('value', token(new RegExp(`${quoted('"')}|${escapedWord(',#"')}`), quoting, 'a value')),
);
/** A flag, or several options with commas between them. */
const flags = sequence(defaults, foldedGap, field('option', rest('an option')));

const alias = sequence(
  sequence(field('keyword', keywordCell('(?:User|Runas|Host|Cmnd|Cmd)_Alias', 'a kind of alias')), foldedGap),
  sequence(field('name', token(/[A-Z][A-Z\d_]*/, undefined, 'a name in capitals')), equals(' = ')),
  field('members', rest('members')),
);
const include = sequence(field('keyword', token(/[@#]include(?:dir)?/)), foldedGap, field('include', rest('a path')));

export const syntax = (): Syntax =>
  rowsTable(
    ['user', 'host', 'runas', 'tags', 'command'],
    [include, assigned, flags, alias, rule].map((row) => sequence(indent, row)),
    {
      inlineComments: { markers: '#', where: 'anywhere' },
      review: noteIncludes('include'),
      // The last rule that matches counts, so a new one stays at the end. An alias goes above the first that names it.
      order: [
        { adding: /^\w+_Alias /, above: (sibling, added) => sibling.split(/\W+/).includes(added.split(' ')[1]!) },
      ],
      usualRow: /^(?:Defaults\S*\s+!?[a-z]+[_a-z]*(?:\s*[+-]?=|,|$)|\w+_Alias\s|@include|\S+\s+[A-Z][A-Z\d_]*\s*=)/,
      endsInText: true,
    },
  );
