// The inputrc of GNU Readline (readline(3)): variables, key bindings and `$if`. Comments are whole lines.
import { commands, plainEnd, REST } from '../../grammar/index.js';
import { indent, label, separator, sequence, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'readline',
  label: 'Readline',
  fileName: '.inputrc',
  names: /inputrc$/,
} as const satisfies FormatAbout;

const rest = token(new RegExp(REST), undefined, 'a value');
const keys = label(/"(?:[^"\\\r\n]|\\[^\r\n])+"|[A-Z][^\s:]*/, undefined, 'a key');

export const syntax = (): Syntax =>
  commands({
    setter: { command: /set[ \t]+/, written: 'set ', name: /[a-z][a-z\d-]*/, value: rest },
    statements: [sequence(indent, keys, separator(/:[ \t]*/, ': '), rest, plainEnd)],
    keywords: String.raw`\$include`,
    rest,
    enclosures: [
      { header: new RegExp(String.raw`\$if[ \t]+${REST}`), branch: /\$else/, close: /\$endif/, closer: '$endif' },
    ],
    usual: /^(?:set +[a-z]+-[a-z\d-]+ +\S+$|(?:".+"|(?:Control|Meta|C|M)-\S+): *\S|\$include )/,
  });
