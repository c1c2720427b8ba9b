// A name and a value on each line, with `=` or only blanks between them. Quotes are part of the value.
import { type AssignmentOptions, assignments } from '../grammar/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'keyvalue',
  label: 'Key and value',
  fileName: 'app.conf',
  lines: /^\s*-{0,2}[A-Za-z][\w.*/-]*(?:\s|=|$)/,
  guess: {
    typical: /^-{0,2}[A-Za-z][\w.-]*\s+[^\s=]/,
    share: 0.2,
    // An indent, a table's columns, a sentence, or the marks of a script or of blocks.
    never:
      /^\s|^[^#]*(?:\S(?:\t| {2})\s*[^\s#][^#]*){3}|^[A-Z][a-z]*(?: [a-z]+){4}|^[^#"]*\s(?:the|this|your|\+=|&&|\|\|)\s|[\\{},]$/,
    commented: /^[A-Za-z][\w.-]+ \S+$/,
    lastResort: true,
  },
} as const satisfies FormatAbout;

export const syntax = (dialect?: Pick<AssignmentOptions, 'firstSeparator' | 'inlineComments'>): Syntax =>
  assignments({
    separators: '= ',
    comments: ['#', ';'],
    inlineComments: { markers: '#', where: 'between-blanks' },
    ...dialect,
  });
