// Blocks of lines with a name and its arguments, for programs that have no format of their own, such as multipathd.
import { directiveBlocks } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'directive-blocks',
  label: 'Blocks of directives',
  fileName: 'multipath.conf',
  names: /^multipath\.conf$/,
  lines: /^\s*(?:[\w./:*-]+(?:\s+[^\s=](?!.*[;,]$).*)?|\})$/,
  guess: { typical: /^\s*\}$/, never: /^\s*(?:function|def|class|if|for)\b|\(\) *\{|^\s*[\w-]+: / },
} as const satisfies FormatAbout;

export const syntax = (): Syntax => directiveBlocks({ indent: '\t' });
