// Statements that end in `;` and blocks of them, for programs that have no format of their own: radvd, BIRD, DRBD.
import { statementBlocks } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'statement-blocks',
  label: 'Blocks of statements',
  fileName: 'radvd.conf',
  names: /^(?:radvd|bird6?|drbd|global_common)\.conf$/,
  lines: /^\s*(?![\w.$-]+\s*[=(])(?:.*[;{}]\s*(?:#.*)?|[\w-]+ \S+)$/,
  guess: { typical: /\};$/ },
} as const satisfies FormatAbout;

export const syntax = (): Syntax => statementBlocks({ indent: '\t' });
