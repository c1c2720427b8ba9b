// doas.conf(5). The last rule that matches counts.
import { CELL, foldedGap, foldedWords, keywordCell, quotableCell, rowsTable } from '../../grammar/index.js';
import { field, indent, type Lens, optional, sequence, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'doas',
  label: 'doas',
  fileName: 'doas.conf',
  names: /^doas\.conf$/,
  paths: /\/doas\.d\/[^/]+$/,
} as const satisfies FormatAbout;

const OPTION = String.raw`(?:nopass|nolog|persist|keepenv)(?!\S)|setenv[ \t]*\{[^}#]*\}`;
const after = (keyword: string, name: string, value: Lens): Lens =>
  optional(sequence(foldedGap, keyword, foldedGap, field(name, value)));

const rule = sequence(
  field('action', keywordCell('permit deny', '"permit" or "deny"')),
  optional(sequence(foldedGap, field('options', foldedWords(OPTION, 'an option such as nopass')))),
  foldedGap,
  field('identity', quotableCell('a user or a :group')),
  after('as', 'target', quotableCell('a user')),
  after('cmd', 'command', quotableCell('a command')),
  // With nothing after it, `args` allows the command only without arguments.
  optional(
    sequence(foldedGap, field('arguments', token(new RegExp(String.raw`args(?:[ \t]+${CELL})*`), undefined, '"args"'))),
  ),
);

export const syntax = (): Syntax =>
  rowsTable(['action', 'options', 'identity', 'target', 'command', 'arguments'], [sequence(indent, rule)], {
    inlineComments: { markers: '#', where: 'anywhere' },
    usualRow: /^(?:permit|deny) (?:.*(?:nopass|persist|keepenv|:\w| as | cmd )|\S+$)/,
    endsInText: true,
  });
