// kitty.conf. A value is the rest of its line as written, and a line that starts with a backslash continues the one above.
import { commands, EOL, foldedWords, noteIncludes } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'kitty',
  label: 'kitty',
  fileName: 'kitty.conf',
  names: /^kitty.*\.conf$/,
  paths: /\/kitty\/[^/]+\.conf$/,
  lines: /^\s*(?:[a-z][\w-]*(?:\s+[^\s=]|$)|\\)/,
  keywords: 'font_family cursor_shape scrollback_lines enable_audio_bell',
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  commands({
    definition: /map(?:[ \t]+--[\w-]+(?:=\S+|[ \t]+\S+))*[ \t]+(?!--)\S+|action_alias[ \t]+\S+/,
    keywords: String.raw`[A-Za-z][\w-]*`,
    rest: foldedWords(String.raw`[^ \t\r\n]+`, 'a value', String.raw`[ \t]*${EOL}[ \t]*\\[ \t]*`),
    review: noteIncludes('(?:glob|env)?include'),
    anyWord: true,
    usual:
      /^(?:(?:mouse_)?map +\S+ +\S|[a-z]+[_\d]\w*(?: |$)|(?:(?:fore|back)ground|cursor|shell|editor|term|include|env) +\S+$)/,
  });
