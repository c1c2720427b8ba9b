// strongswan.conf(5) and swanctl.conf(5). A value runs to the end of its line, a comment or a closing brace.
import { assignmentBlocks, type CommentStyle, escapedQuotes, restOfLine, scalarOf } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'strongswan',
  label: 'strongSwan',
  fileName: 'strongswan.conf',
  names: /^(?:strongswan|swanctl|charon(?:-\w+)?)\.conf$/,
  paths: /\/(?:strongswan\.d|swanctl)\/.*\.conf$/,
  signs: /^(?:charon|connections) \{$|^\s+load = (?:yes|no)$/,
} as const satisfies FormatAbout;

const comments: CommentStyle = { line: ['#'] };
const quotings = [escapedQuotes('"', { letters: 'nrt', lines: true })];

export const syntax = (): Syntax =>
  assignmentBlocks({
    comments,
    quotings,
    // Outside quotes, a run of blanks counts as one.
    value: scalarOf(restOfLine(comments, quotings, '}'), { quotings, bare: /^(?!.* {2})[^"\t\n]*$/ }),
    includes: 'include',
  });
