// DNS zone files (RFC 1035, section 5). A record's data is shown as written, but for that of SOA, which has a field for
// each number. A record without a name belongs to the name above it.
import {
  codeLines,
  EOL,
  fieldsIn,
  folding,
  series,
  gap,
  keepingOwners,
  rowsTable,
  noteIncludes,
} from '../../grammar/index.js';
import { choice, field, optional, sequence, skip, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { isMap, warning } from '../../tree/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'zone',
  label: 'DNS zone',
  fileName: 'example.zone',
  extensions: 'zone',
  opening: /^(?:\$(?:TTL|ORIGIN)\s|\S+\s+(?:\d\w*\s+)?(?:IN\s+(?:\d\w*\s+)?(?:SOA|NS|A)|SOA)\s|\.\s+\d+\s+NS\s)/,
} as const satisfies FormatAbout;

const TYPES =
  'A|AAAA|AFSDB|APL|CAA|CDNSKEY|CDS|CERT|CNAME|CSYNC|DHCID|DLV|DNAME|DNSKEY|DS|EUI48|EUI64|HINFO|HIP|HTTPS|IPSECKEY|KEY|KX|' +
  'LOC|MX|NAPTR|NS|NSEC|NSEC3|NSEC3PARAM|OPENPGPKEY|PTR|RP|RRSIG|SIG|SMIMEA|SPF|SRV|SSHFP|SVCB|TLSA|TXT|URI|WKS|ZONEMD|' +
  'ALIAS|ANAME|TYPE\\d+';
const TIME = /\d[\dsmhdw]*(?![^\s;)])/i;
const PIECE = String.raw`(?:[^ \t\r\n;"()\\]+|\\[^\r\n]|"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*")`;
/** Inside brackets, line ends and comments are blanks. */
const BREAK = String.raw`(?:[ \t]*(?:;[^\r\n]*)?${EOL})+[ \t]*`;
const SPACE = String.raw`(?:${BREAK}|[ \t]+)`;

const word = (name: string) => field(name, token(new RegExp(`${PIECE}+`), undefined, `a ${name}`));
const time = (name: string) => field(name, token(TIME, undefined, 'a number'));
const tab = gap('\t');

const ttl = optional(sequence(time('ttl'), tab));
const kind = sequence(ttl, optional(sequence(field('class', token(/(?:IN|CH|HS)(?!\S)/i, undefined, 'a class')), tab)));
const lateTtl = sequence(field('class', token(/IN(?!\S)/i)), tab, time('ttl'), tab);

const bracketed = String.raw`\((?:[^()";]|;[^\r\n]*[\r\n]|"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*")*\)`;
const dataOf = (types: string) =>
  sequence(
    field('type', token(new RegExp(String.raw`(?:${types})(?!\S)`, 'i'), undefined, 'a type such as A or MX')),
    tab,
  );
const data = token(
  new RegExp(series(`(?:${PIECE}|${bracketed})+`)),
  folding(BREAK),
  'data whose quotes and brackets are closed',
);

const timers = (between: string) =>
  ['serial', 'refresh', 'retry', 'expire', 'minimum'].flatMap((name, i) => [
    ...(i > 0 ? [skip(new RegExp(between), ' ')] : []),
    time(name),
  ]);
const soa = sequence(
  dataOf('SOA'),
  word('primary'),
  gap(),
  word('contact'),
  choice(
    sequence(
      skip(new RegExp(String.raw`[ \t]*\(${SPACE}?`), ' ( '),
      ...timers(SPACE),
      skip(new RegExp(String.raw`${SPACE}?\)`), ' )'),
    ),
    sequence(gap(), ...timers('[ \\t]+')),
  ),
);

const bodies = [kind, lateTtl].flatMap((start) => [
  sequence(start, soa),
  sequence(start, dataOf(`${TYPES}|SOA`), field('data', data)),
]);
const name = sequence(field('name', token(new RegExp(String.raw`(?!\$|IN\s)${PIECE}+`), undefined, 'a name')), tab);

const INDENTED = warning('indented-name', 'A line that starts with a blank has no name, so this is not read as one.');
const directive = (keyword: RegExp, name: string) =>
  fieldsIn([
    { name: 'directive', value: token(keyword) },
    { name, value: token(new RegExp(series(`${PIECE}+`)), undefined, 'a value') },
  ]);

export const syntax = (): Syntax =>
  keepingOwners(
    'name',
    rowsTable(
      ['name', 'ttl', 'class', 'type', 'data'],
      [
        sequence(name, choice(...bodies)),
        sequence(skip(/[ \t]*/, '\t'), choice(...bodies)),
        // This is how a commented-out record reads where a blank follows its marker.
        sequence(skip(/ /, '', { remark: INDENTED }), name, choice(...bodies)),
        directive(/\$(?:TTL|ORIGIN)/i, 'value'),
        directive(/\$INCLUDE/i, 'include'),
      ],
      {
        comments: [';'],
        inlineComments: { markers: ';', where: 'anywhere' },
        otherLines: [codeLines(/\$GENERATE[^\r\n]*/i)],
        review: noteIncludes('include'),
        order: [{ adding: /^\$TTL /i, above: /^[^$]/ }],
        usualRow: /^\$|(?:^|\s)(?:IN\s+[A-Z]+|A{1,4}\s+[\da-f]+[.:]|CNAME|MX\s+\d+|TXT\s+"|NS\s+\S+\.$)/,
        endsInText: true,
      },
    ),
    (row) => isMap(row) && 'type' in row,
  );
