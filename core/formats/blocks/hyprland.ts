// Hyprlang, the syntax of Hyprland and its tools. Quotes mean nothing, and `##` stands for `#`.
import { assignmentBlocks, maybeRun, textCodec } from '../../grammar/index.js';
import { separator, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'hyprland',
  label: 'Hyprland',
  fileName: 'hyprland.conf',
  names: /^(?:hypr\w+|xdph)\.conf$/,
  paths: /\/hypr\/.*\.conf$/,
  signs:
    /^(?:bind[a-z]{0,4}|monitor|env|(?:window|layer)rule(?:v2)?|workspace) ?= ?[^=]*,|^exec-once ?=|^source ?=.*hypr|^(?:decoration|animations) \{|^\s+(?:gaps_in|kb_layout|col\.\w+) =/,
} as const satisfies FormatAbout;

const value = token(
  maybeRun(String.raw`[^ \t\r\n#]+`, '##'),
  textCodec(
    (text) => text.replaceAll('##', '#'),
    (text) => [!text.endsWith('\\') && text.replaceAll('#', '##')],
  ),
);

export const syntax = (): Syntax =>
  assignmentBlocks({
    comments: { line: ['#'] },
    separator: separator(/[ \t]*=(?:[ \t]*(?=##|[^ \t\r\n#])|[ \t]?)/, ' = ', '"="'),
    value,
    includes: 'source',
    others: [],
  });
