// apt.conf(5). A name with `::` is one key. Braces hold a list if they start with a string. Strings have no escapes.
import {
  braces,
  type CommentStyle,
  either,
  type Quoting,
  rawQuotes,
  scalarOf,
  series,
  spaceIn,
} from '../../grammar/index.js';
import { label, separator, sequence } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'apt',
  label: 'APT',
  fileName: 'apt.conf',
  names: /^apt\.conf$/,
  paths: /\/apt\.conf\.d\/[^/]+$/,
  signs: /^(?:APT|Acquire|DPkg|Dir|Unattended-Upgrade|Aptitude|DSelect)(?:::\S+\s*["{\w]|::\S+$|\s*\{|$)/i,
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['//', '#'], block: true };
const space = spaceIn(comments);
/** APT turns a tab into blanks, even between quotes. */
const quotings: Quoting[] = [{ ...rawQuotes('"'), write: (value) => !value.includes('\t') && `"${value}"` }];
const WORD = String.raw`(?:[^\s"{};#/]|/(?![/*]))+`;
const name = label(new RegExp(WORD));
/** The names whose braces hold a list even when they are empty. */
const LISTS = String.raw`(?:Invoke(?:-Success)?|Pkgs|[Oo]ptions|Origins|Pattern|list|Remove|Sections|Packages)\s*\{`;
const ending = { by: 'semicolon' } as const;

export const syntax = (): Syntax =>
  braces({
    comments,
    ignoreCase: true,
    name,
    separator: separator(/\s*(?=")|[ \t]+/, ' '),
    value: scalarOf(new RegExp(either(series(quotings[0]!.pattern, String.raw`\s+`), WORD)), {
      quotings,
      staysBare: /^\w+$/,
    }),
    ending,
    header: name,
    afterBlock: { by: 'blank', marks: ';', usual: true },
    lists: [
      {
        brackets: '{}',
        only: String.raw`(?=${space}"|(?<=${LISTS})${space}\})`,
        after: sequence(name, separator(new RegExp(space), ' ')),
        ending,
      },
    ],
    examples: { list: '"a";', map: 'a "b";' },
    setOnce: true,
    indent: '  ',
  });
