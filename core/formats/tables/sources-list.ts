// APT's sources.list, in the style of one line for each source (sources.list(5)).
import { gap, keywordCell, rowsTable, series } from '../../grammar/index.js';
import { field, indent, optional, sequence, skip, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'sources-list',
  label: 'APT sources',
  fileName: 'sources.list',
  names: /^sources\.list$/,
  paths: /\/sources\.list\.d\/[^/]+\.list$/,
  opening: /^deb(?:-src)?\s+(?:\[|[\w+]+:)/,
} as const satisfies FormatAbout;

const source = sequence(
  sequence(indent, field('type', keywordCell('deb deb-src', '"deb" or "deb-src"')), gap()),
  optional(
    sequence(
      skip(/\[[ \t]*/, '['),
      field('options', token(new RegExp(series(String.raw`[^\s#\]]+`)), undefined, 'options such as arch=amd64')),
      skip(/[ \t]*\][ \t]*/, '] '),
    ),
  ),
  field('uri', token(/[\w+.-]+:(?:\[[^\]\r\n#]*\])?[^\s#]*/, undefined, 'an address')),
  sequence(gap(), field('suite', token(/[^\s#]+/, undefined, 'a suite'))),
  optional(sequence(gap(), field('components', token(new RegExp(series(String.raw`[^\s#]+`)))))),
);

export const syntax = (): Syntax =>
  rowsTable(['type', 'options', 'uri', 'suite', 'components'], [source], {
    inlineComments: { markers: '#', where: 'anywhere' },
    endsInText: true,
  });
