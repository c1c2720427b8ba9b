// HAProxy's configuration manual, section 2. A section runs to the next one, whatever the indent. The word after `timeout`
// or `stats` is part of the key. Conditions of the preprocessor are kept as code.
import {
  codeLines,
  either,
  escapedQuotes,
  gap,
  headerOf,
  indentedSections,
  isDirective,
  patternsOf,
  type Quoting,
  rawQuotes,
  scalarOf,
  series,
} from '../../grammar/index.js';
import { choice, constant, sequence } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'haproxy',
  label: 'HAProxy',
  fileName: 'haproxy.cfg',
  names: /haproxy.*\.cfg$|^haproxy\.conf$/,
  paths: /\/haproxy\/.*\.cfg$/,
  signs:
    /^\s*(?:(?:default|use)_backend\s+\S|timeout (?:connect|client|server)\s+\d|mode\s+(?:http|tcp)$|balance\s+roundrobin)/,
} as const satisfies FormatAbout;

const SECTIONS = String.raw`(?:global|defaults|frontend|backend|listen|peers|resolvers|userlist|mailers|program|cache|ring|http-errors|fcgi-app|log-forward|log-profile|crt-store|traces|acme)(?![^\s#])`;
const weak = escapedQuotes('"', { letters: 'nrt' });
/** Between double quotes `$` starts a variable, so a value that gains one gets single quotes. */
const quotings: Quoting[] = [
  {
    ...weak,
    read: (text) => text.slice(1, -1).replace(/\\(["\\])/g, '$1'),
    write: (value, at) => (at.old?.includes('$') || !value.includes('$')) && weak.write(value, at),
  },
  rawQuotes("'"),
];
const WORD = `${either(...patternsOf(quotings), String.raw`\\[^\r\n]|[^\s#"'\\]+`)}+`;

const keyword = headerOf(new RegExp(String.raw`(?!${SECTIONS})(?:(?:timeout|stats)[ \t]+[a-z-]+|[A-Za-z\d][\w.-]*)`), {
  quotings,
});
const value = scalarOf(new RegExp(series(WORD)), { quotings, bare: true, splits: true });
const isKnown = isDirective({
  names:
    /^(?:acl|balance|bind|cookie|default_backend|errorfile|http-\w+|log|maxconn|mode|option|redirect|retries|server|stats|tcp-\w+|timeout|use_backend|(?:ssl|tune)[.-].+)$/,
  several: String.raw`acl http-\w+ tcp-\w+ redirect server stats use_backend`,
  inlineComments: true,
});
const HEADER = /^(?:global|defaults|(?:frontend|backend|listen) \S+)$/;

export const syntax = (): Syntax =>
  indentedSections({
    opens: new RegExp(SECTIONS),
    header: headerOf(new RegExp(String.raw`${SECTIONS}(?:[ \t]+${WORD})*`), { quotings }),
    settings: [sequence(keyword, choice(sequence(gap(), value), constant(null)))],
    otherLines: [codeLines(/\.[a-z]+\b[^\r\n]*/)],
    isSetting: (line, tight) => HEADER.test(line) || isKnown(line, tight) || (tight && /^[a-z-]+$/.test(line)),
  });
