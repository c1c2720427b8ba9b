// INI as most programs read it: quotes are part of the value, and there are no escapes. Programs differ on separators,
// inline comments and continued lines, and say so in their dialect.
import { ini, type IniOptions } from '../grammar/index.js';
import { label } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'ini',
  label: 'INI',
  fileName: 'config.ini',
  extensions: 'ini inf',
  names: /\.(?:repo|editorconfig)$|^\.?(?:hgrc|pylintrc)$/,
  lines: /^\s*(?:\[.+\]|[^\s=][^=]*=|-{0,2}[\w.-]+$|[\w .-]+:(?!:))|^\s+\S/,
  guess: {
    typical: /^\[.+\]|^\s*-{0,2}[\w.-]+\s*=/,
    never: /^[\w.-]+\s*[:+?]=|^[^\s=:#;[]+(?:\s+[^\s=:]+){5,}\s*[=:]|["\s,]\\$|^\S.*\{$/,
    commented: /^ ?[\w.-]+ ?=|^\[[\w .-]+\]$/,
    lastResort: true,
  },
} as const satisfies FormatAbout;

type Dialect = Pick<
  IniOptions,
  'separators' | 'firstSeparator' | 'comments' | 'inlineComments' | 'continues' | 'ignoreCase' | 'names' | 'value'
>;

/** It may hold brackets of its own, as in `[*.{c,[ch]pp}]`. */
const sectionName = label(
  /[^\s\]](?:[^\r\n]*?[^\s])??(?=[ \t]*(?:\][ \t]*(?:[;#][^\r\n]*)?)?(?![^\r\n]))/,
  undefined,
  'a section name',
);

export const syntax = (dialect?: Dialect): Syntax => ({
  ...ini({
    separators: '=:',
    comments: [';', '#'],
    inlineComments: { markers: ';#', where: 'between-blanks' },
    continues: 'indent',
    ignoreCase: true,
    spacedNames: true,
    sectionName,
    ...dialect,
  }),
  duplicates: { wins: 'last', addUp: String.raw`.*\[\] [+.!-].*` },
});
