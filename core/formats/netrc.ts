// .netrc (netrc(5)). Each `machine` is a section, whose settings may share its line. A macro is kept as code.
import {
  codeLines,
  entries,
  EOL,
  escapeAll,
  grammar,
  keepingEntriesWhole,
  plainEnd,
  quoted,
  textCodec,
  wordsLabel,
} from '../grammar/index.js';
import { commentLine, indent, label, multimap, sequence, separator, skip, token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'netrc',
  label: 'netrc',
  fileName: '.netrc',
  names: /netrc$/,
} as const satisfies FormatAbout;

const quoting = textCodec(
  (text) => (text.startsWith('"') ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text),
  (value, { old }) => [!old.startsWith('"') && !/^#|["\\]/.test(value) && value, `"${escapeAll(value, /["\\]/g)}"`],
);

const between = skip(new RegExp(String.raw`[ \t]*${EOL}[ \t]*|[ \t]+`), ' ');
const pair = sequence(
  label(/login|password|account|port/, undefined, 'login, password or account'),
  separator(/[ \t]+/, ' '),
  token(new RegExp(String.raw`${quoted('"')}|[^\s"]\S*`), quoting, 'a value'),
);
const machine = sequence(
  sequence(indent, wordsLabel(/machine[ \t]+\S+|default\b/, '"machine" and a host'), between),
  multimap(pair, { separator: between, min: 1 }),
  plainEnd,
);
const macro = codeLines(new RegExp(String.raw`macdef\b[^\r\n]*(?:${EOL}[^\r\n]+)*`));

export const syntax = (): Syntax => ({
  ...keepingEntriesWhole(
    grammar(entries([machine, macro, commentLine('#')]), { comments: ['#'], local: true, isSetting: () => true }),
  ),
  // `default` matches every host, and nothing after it is looked at.
  order: [{ adding: /^machine /, above: /^default / }],
});
