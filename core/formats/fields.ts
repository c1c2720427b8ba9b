// `name: value` on each line, as in aliases(5), nsswitch.conf(5) and a Procfile. It looks like YAML, but a value is
// the rest of its line as written, with the indented lines below it.
import { EOL, folding, plainEnd, REST, script } from '../grammar/index.js';
import { deeper, indent, label, repeat, separator, sequence, skip, token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'fields',
  label: 'Name: value',
  fileName: 'aliases',
  names: /^(?:aliases|nsswitch\.conf|procfile(?:\.\w+)?)$/,
  lines: /^[^\s:=]+\s*:|,$/,
} as const satisfies FormatAbout;

const BREAK = String.raw`[ \t]*${EOL}[ \t]+`;
const further = sequence(skip(new RegExp(String.raw`[ \t]*${EOL}`)), deeper, skip(new RegExp(`(?!#)${REST}`)));

const entry = sequence(
  indent,
  label(/[^\s:#]+/, undefined, 'a name'),
  separator(/[ \t]*:[ \t]*/, ': '),
  token(sequence(skip(new RegExp(`(?:${REST})?`)), repeat(further)), folding(BREAK), 'a value'),
  plainEnd,
);

export const syntax = (): Syntax => script([entry], { code: false, usual: /^[a-z][\w.-]*:\s+(?!\w+:\/\/)\S/ });
