// Debian's /etc/network/interfaces (interfaces(5)), also as ifupdown2 and ifupdown-ng read it. A stanza runs to the next
// keyword, whatever the indent. A value is the rest of its line, quotes and `#` included.
import { commentedEnd, directives, joinWords, keyCodec, type KnownNames, series } from '../grammar/index.js';
import { label, sequence } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'interfaces',
  label: 'Network interfaces',
  fileName: 'interfaces',
  lines: /^\s*[A-Za-z][\w.-]*\s+[^\s=](?!.*[;{]$)/,
} as const satisfies FormatAbout;

const OPENS_STANZA = 'iface|mapping|interface|template';
const STANDS_ALONE = String.raw`auto|allow-[\w-]+|source-directory|source|rename|no-auto-down|no-scripts`;

const header = label(
  new RegExp(String.raw`(?:${OPENS_STANZA})[ \t]+${series(String.raw`[^\s#]\S*`)}`),
  keyCodec(joinWords),
  '"iface"',
);

export const syntax = (dialect?: Pick<KnownNames, 'names' | 'several'>): Syntax =>
  directives({
    continues: 'backslash',
    sections: {
      header: sequence(header, commentedEnd('#')),
      until: new RegExp(String.raw`(?:${OPENS_STANZA}|${STANDS_ALONE})(?!\S)`),
      outside: new RegExp(STANDS_ALONE),
    },
    ...dialect,
  });
