// /etc/security/limits.conf (limits.conf(5)). A domain with `-` and nothing more has no limits.
import { keywordCell, table } from '../../grammar/index.js';
import { token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'limits',
  label: 'limits.conf',
  fileName: 'limits.conf',
  names: /^limits\.conf$/,
  paths: /\/limits\.d\/[^/]+$/,
  lines: /^\s*\S+\s+(?:soft|hard|-)(?:\s|$)/,
  signs: /^\S+\s+(?:soft|hard|-)\s+(?:nofile|nproc|memlock|core|rtprio|nice|stack)\s/,
} as const satisfies FormatAbout;

const word = (expected: string) => token(/[^\s#]+/, undefined, expected);

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'domain', value: word('a user, a @group or *') },
      { name: 'type', value: keywordCell('soft hard -', '"soft", "hard" or "-"', 'i') },
      { name: 'item', value: token(/[A-Za-z_]+/, undefined, 'a resource such as nofile'), optional: true },
      { name: 'value', value: word('a limit') },
    ],
    inlineComments: { markers: '#', where: 'anywhere' },
    usualRow: /\s(?:-?\d+|unlimited|infinity|\/\S*)(?:\s+#.*)?$/,
    endsInText: true,
  });
