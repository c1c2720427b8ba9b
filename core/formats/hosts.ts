// /etc/hosts (hosts(5)): an address, its name, and any further names, which are one string.
import { series, table } from '../grammar/index.js';
import { token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'hosts',
  label: 'hosts',
  fileName: 'hosts',
  names: /(?:^|[._-])hosts$/,
  lines: /^\s*(?:\d+(?:\.\d+){3}|[\da-f]*:[\da-f]*:[\da-f:.]*(?:%\w+)?)\s+[\w.-]+(?:\s|$)/i,
  signs: /^\s*(?:\d+(?:\.\d+){3}|[\da-f]*:[\da-f]*:[\da-f:.]*)\s+[a-z]/i,
  guess: { typical: /\s[a-z]/i },
} as const satisfies FormatAbout;

const ADDRESS = /\d{1,3}(?:\.\d{1,3}){1,3}|[\dA-Fa-f]{0,4}:[\dA-Fa-f]{0,4}:[\dA-Fa-f:.]*(?:%[\w.-]+)?/;

const NAME = String.raw`[^\s#{}]+`;

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'address', value: token(ADDRESS, undefined, 'an IP address') },
      { name: 'hostname', value: token(new RegExp(NAME), undefined, 'a host name'), gap: '\t' },
      { name: 'aliases', value: token(new RegExp(series(NAME)), undefined, 'host names'), optional: true },
    ],
    inlineComments: { markers: '#', where: 'anywhere' },
    usualRow: /^(?!\d+\.\d+\s|.*\s-\s)/,
  });
