// What iptables-save writes and iptables-restore reads. Each table is a list of its chains and rules, and a rule's
// matches and target are shown as written. Comments are whole lines.
import {
  entries,
  fieldsIn,
  gap,
  grammar,
  isRecord,
  plainEnd,
  quoted,
  templateLine,
  series,
} from '../../grammar/index.js';
import {
  blankLine,
  list,
  choice,
  commentLine,
  field,
  indent,
  label,
  mistake,
  optional,
  sequence,
  skip,
  token,
} from '../../lens/index.js';
import type { OrderRule, Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'iptables',
  label: 'iptables',
  fileName: 'rules.v4',
  names: /^rules\.v[46]$|^ip6?tables\.rules$/,
  opening: /^\*(?:filter|nat|mangle|raw|security)\n/,
} as const satisfies FormatAbout;

const chain = token(/[^\s"'-]\S*/, undefined, 'a chain');
const counters = field('counters', token(/\[\d+:\d+\]/, undefined, 'counters such as [0:0]'));
const words = token(
  new RegExp(series(String.raw`(?:[^ \t\r\n"]+|${quoted('"')})+`)),
  undefined,
  'a rule whose quotes are closed',
);

const rule = sequence(
  optional(sequence(counters, gap())),
  fieldsIn([
    { name: 'command', value: token(/-[AIDRNXFZPE]|--[a-z-]+/, undefined, 'a command such as -A') },
    { name: 'chain', value: chain, optional: true },
    { name: 'rule', value: words, optional: true },
  ]),
);
const policy = sequence(
  ':',
  field('chain', chain),
  gap(),
  field('policy', token(/ACCEPT|DROP|QUEUE|RETURN|-/, undefined, 'ACCEPT, DROP or "-"')),
  optional(sequence(gap(), counters)),
);

const rows = [rule, policy].map((row) => sequence(indent, row, plainEnd));
const table = sequence(
  sequence(indent, '*', label(/[a-z]+/, undefined, 'a table'), plainEnd),
  list(choice(templateLine, ...rows, commentLine('#'), blankLine), { until: skip(/[ \t]*(?:COMMIT|\*)/), lines: true }),
  choice(
    sequence(indent, 'COMMIT', plainEnd),
    mistake(/(?:)/, 'This table has no "COMMIT", so none of it takes effect.'),
  ),
);

const chainOf = (line: string): string | undefined => /-[AI] (\S+)/.exec(line)?.[1];

const order: readonly OrderRule[] = [
  // A chain is declared before any rule names it.
  { adding: /^[^\s[-]/, above: /^(?:\[\S+ )?-[AI] / },
  // No packet gets past a rule of its chain that decides on all of them.
  {
    adding: /^(?:\[\S+ )?-A /,
    above: (sibling, added) =>
      /-A \S+ -j (?:DROP|REJECT|ACCEPT|RETURN)\b/.test(sibling) && chainOf(sibling) === chainOf(added),
  },
];

export const syntax = (): Syntax => ({
  ...grammar(entries([table, commentLine('#')]), {
    comments: ['#'],
    columns: ['command', 'chain', 'rule'],
    local: true,
    isSetting: isRecord(/^(?:-[AI] +\S+ +-|:\S+ +[A-Z-]+(?: +\[|$)|\*[a-z]+$)/, true),
  }),
  order,
});
