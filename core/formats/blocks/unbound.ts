// unbound.conf(5) and nsd.conf(5). They look like YAML, but a clause runs to the next one, and a name may be repeated.
import {
  indentedSections,
  patternsOf,
  quoted,
  rawQuotes,
  readsAsProse,
  scalarOf,
  wordsPattern,
} from '../../grammar/index.js';
import { label, separator, sequence } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { isListed } from '../../text/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'unbound',
  label: 'Unbound and NSD',
  fileName: 'unbound.conf',
  names: /^(?:unbound.*|nsd)\.conf$/,
  paths: /\/(?:unbound|nsd)\/.*\.conf$/,
  signs:
    /^\s*(?:auto-trust-anchor-file|do-ip[46]|(?:forward|stub)-addr|control-enable|hide-identity|zonefile|local-(?:zone|data)|access-control|qname-minimisation):\s/,
} as const satisfies FormatAbout;

const CLAUSES = String.raw`(?:server|remote-control|(?:forward|stub|auth)-zone|view|python|dynlib|dnscrypt|dnstap|cachedb|ipset|rpz|zone|key|pattern|verify)`;
const OPENS = String.raw`${CLAUSES}:[ \t]*(?![^\r\n#])`;
const SEVERAL = String.raw`access-control\S* local-zone\S* interface-(?:action|tag\S*|view) response-ip\S* ratelimit-\w+-domain
  edns-client-string notify allow-notify (?:provide|request)-xfr allow-query`;

const quotings = ['"', "'"].map((quote) => ({ ...rawQuotes(quote), pattern: quoted(quote) }));
const value = scalarOf(
  wordsPattern({ comments: { line: ['#'], afterBlank: true }, strings: patternsOf(quotings), stops: `"'` }),
  {
    quotings,
    bare: (text, { label = '', old = '' }) =>
      isListed(label, SEVERAL) || old.includes(' ') || /^[\w.:@#/*-]+$/.test(text),
    splits: true,
  },
);
const isSetting = (line: string): boolean =>
  /^[a-z][a-z\d-]*:(?:$|\s)/.test(line) &&
  (new RegExp(`^${OPENS}`).test(line) || !readsAsProse(line.replace(/^\S+|\s#.*/g, '')));

export const syntax = (): Syntax =>
  indentedSections({
    opens: new RegExp(`${OPENS}|include-toplevel:`),
    header: sequence(label(new RegExp(CLAUSES)), ':'),
    settings: [sequence(label(/[a-z][a-z\d_-]*/), separator(/:[ \t]*/, ': ', '":"'), value)],
    partial: true,
    isSetting,
    includes: 'include include-toplevel',
  });
