// Debian's /etc/network/interfaces as a typed model.
import { blankLine, choice, commentLine, field, indent, instance, label, list, literal } from '../../api/lens.js';
import { map, newline, sequence, skip, token, whitespace, word } from '../../api/lens.js';

const gap = whitespace({ continuation: 'backslash' });
const name = token(word('a-zA-Z0-9_.:*-'));
const words = list(token(/[^\s\\]+/), { separator: gap, min: 1 });
const ignored = choice(commentLine('#'), blankLine);
const end = sequence(whitespace({ optional: true }), newline);

const option = sequence(indent, label(/[a-z][\w-]*/), gap, words, end);
// Comments and blank lines belong to a stanza only if another of its options follows them.
const stanzaEnd = skip(/(?:\s|#[^\r\n]*(?![^\r\n]))*(?:(?:auto|iface|mapping)\b|$)/);
const options = map(choice(option, ignored), { indent: '    ', until: stanzaEnd });

export class Auto {
  names: string[] = [];
}

export class Iface {
  name = '';
  family = 'inet';
  method = 'dhcp';
  options: Record<string, string[]> = {};
}

export class Mapping {
  pattern = '';
  script = '';
  maps: { value: string; iface: string }[] = [];
}

const auto = sequence(literal('auto'), gap, field('names', list(name, { separator: gap, min: 1 })), end);

const iface = sequence(
  sequence(literal('iface'), gap, field('name', name), gap, field('family', name), gap, field('method', name), end),
  field('options', options),
);

const mapLine = sequence(indent, literal('map'), gap, field('value', name), gap, field('iface', name), end);
const mapping = sequence(
  sequence(literal('mapping'), gap, field('pattern', name), end),
  sequence(skip(/[ \t]*/, '    '), literal('script'), gap, field('script', token(/[^\s\\]+/)), end),
  field('maps', list(mapLine, { indent: '    ' })),
);

export const interfaces = list(
  choice(instance(Auto, auto), instance(Iface, iface), instance(Mapping, mapping), ignored),
);

export const SAMPLE = `# The office machine.
auto lo  eth0

iface lo inet loopback

# Chosen by the cable that is plugged in.
mapping eth0
\tscript /usr/local/sbin/map-scheme
\tmap HOME eth0-home
\tmap WORK eth0-work

iface eth0-home   inet static
  address 192.168.1.2
  # The old router was .254
  gateway 192.168.1.1
  up flush-mail \\
     --all

iface eth0-work inet dhcp

# The end.
`;
