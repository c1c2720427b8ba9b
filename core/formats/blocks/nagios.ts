// The object definitions of Nagios, Naemon and Icinga 1. A `;` starts a comment, unless a backslash stands before it.
import { directiveBlocks, EOL, headerOf, run, textCodec } from '../../grammar/index.js';
import { token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { withEol } from '../../text/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'nagios',
  label: 'Nagios objects',
  fileName: 'objects.cfg',
  names: /^objects\.cfg$/,
  signs: /^define (?:host|service|command|contact|timeperiod)\w*\s*\{/,
} as const satisfies FormatAbout;

const value = token(
  new RegExp(run(String.raw`\\(?:;|${EOL})`, String.raw`[^\s;]`)),
  textCodec(
    (text) => withEol(text, '\n').replaceAll('\\;', ';'),
    (text, { eol }) => [!text.endsWith('\\') && withEol(text, eol).replaceAll(';', '\\;')],
  ),
);

export const syntax = (): Syntax =>
  directiveBlocks({
    comments: { line: ['#', ';'] },
    value,
    header: headerOf(/define[ \t]+\w+/, { quotings: [] }),
  });
