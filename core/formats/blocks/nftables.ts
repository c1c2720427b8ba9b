// nft(8) scripts. Tables, chains, sets and named objects are blocks. A rule's first word is its key, and the rest of it
// is the value, as written.
import {
  braces,
  type CommentStyle,
  gap,
  headerOf,
  patternsOf,
  phraseOf,
  rawQuotes,
  scalarOf,
} from '../../grammar/index.js';
import { label, type Lens, separator, sequence, skip, type Spelling } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { isListed } from '../../text/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'nftables',
  label: 'nftables',
  fileName: 'nftables.conf',
  extensions: 'nft',
  names: /^nftables.*\.(?:conf|rules)$/,
  signs: /^(?:flush ruleset|(?:add )?table (?:ip6?|inet|arp|bridge|netdev) \w+)|^\s*type \w+ hook /,
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#'] };
const quotings = [rawQuotes('"')];
const phrase = { comments, strings: patternsOf(quotings), brackets: '{}', continues: 'backslash' } as const;
const OBJECTS = 'table|chain|set|map|flowtable|counter|quota|limit|secmark|synproxy|ct (?:helper|timeout|expectation)';
const ASSIGNED = String.raw`(?:(?:re)?define[ \t]+\w+|elements|devices)\b`;

const bare = (_: string, { label = '' }: Spelling): boolean => !isListed(label, 'include comment');
const valueUpTo = (stops: string): Lens => scalarOf(phraseOf({ ...phrase, stops }), { quotings, bare, splits: true });
const assigned = sequence(label(new RegExp(ASSIGNED)), separator(/[ \t]*=[ \t]*/, ' = ', '"="'));

export const syntax = (): Syntax =>
  braces({
    comments,
    name: label(new RegExp(String.raw`(?!${ASSIGNED})[^\s#;{}"]+|"[^"\r\n]*"`)),
    separator: gap(),
    value: valueUpTo('";'),
    flags: true,
    unmarked: true,
    names: /^(?:tcp|udp|ip6?|icmp(?:v6)?|ct|meta|[io]if(?:name)?|include|define|policy|counter|log)$/,
    ending: { by: 'line', marks: ';' },
    header: headerOf(new RegExp(String.raw`(?:(?:add|create)[ \t]+)?(?:${OBJECTS})(?:[ \t]+[\w$./-]+){1,3}`), {
      quotings,
    }),
    opener: skip(/[ \t]*\{/, ' {', { role: 'comment' }),
    others: [sequence(assigned, valueUpTo('";'))],
    lists: [{ brackets: '{}', after: assigned, value: valueUpTo('";,'), ending: { by: 'comma' } }],
    includes: 'include',
    // A variable must be defined before it is used, and no packet gets past a rule without a condition.
    order: [
      { adding: /^define /, above: /^(?:add |create )?table / },
      { adding: /^(?!policy |type )/, above: /^(?:(?:counter|log(?: prefix "[^"]*")?) )*(?:accept|drop|reject)\b/ },
    ],
    indent: '\t',
  });
