// hosts.allow and hosts.deny (hosts_access(5)). Comments are whole lines.
import { escapedWord, foldedWords, table } from '../../grammar/index.js';
import { separator } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'hosts-access',
  label: 'hosts.allow',
  fileName: 'hosts.allow',
  names: /^hosts\.(?:allow|deny)$/,
} as const satisfies FormatAbout;

/** An IPv6 address has its colons in brackets. */
const NAME = String.raw`(?!#)(?:[^ \t\r\n\\:[]+|\[[\da-fA-F:.]*\])+`;

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'daemons', value: foldedWords(NAME, 'daemons') },
      { name: 'clients', value: foldedWords(NAME, 'clients') },
      { name: 'options', value: foldedWords(escapedWord(), 'options'), optional: true },
    ],
    between: separator(/[ \t]*(?:\\\r?\n[ \t]*)?:[ \t]*(?:\\\r?\n[ \t]*)?/, ': '),
    // The first rule that matches decides.
    order: [
      {
        adding: /^/,
        above: (sibling, added) =>
          ['ALL', added.split(' ')[0]].includes(/^(\S+) ALL(?: \w+)?$/.exec(sibling)?.[1] ?? ''),
      },
    ],
    usualRow: /^(?:ALL|[a-z][\w.]*d)\s*:\s*(?:[A-Z]{3}|[\d.[])/,
    endsInText: true,
  });
