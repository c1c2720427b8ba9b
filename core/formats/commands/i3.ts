// The config of i3 and of sway (sway(5)). A value is the rest of its line as written, since most hold commands or
// criteria, and `$name` in it is a variable. Comments are whole lines, and `#` elsewhere starts a colour.
import { aboveItsUses, commands, escapedWord, foldedWords, noteIncludes } from '../../grammar/index.js';
import { skip } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'i3',
  label: 'i3 and sway',
  fileName: 'i3.config',
  names: /^(?:i3|sway)[._-]?conf(?:ig)?$/,
  paths: /\/\.?(?:i3|sway)\/(?:config(?:\.keycodes)?|conf(?:ig)?\.d\/[^/]+)$/,
  lines: /^\s*(?:[a-z$][\w.+$-]*\s+[^\s=].*(?<!;)$|\}|\w+$)|^\s+\S+\s+\w/,
  keywords: 'bindsym bindcode floating_modifier status_command for_window',
  punctuated: true,
} as const satisfies FormatAbout;

/** A brace that ends the line opens a block. */
const WORD = String.raw`(?!\{[ \t]*(?![^\r\n]))${escapedWord()}`;
const BINDING = String.raw`bind(?:sym|code|gesture|switch)(?:[ \t]+--\S+)*[ \t]+(?!--)[^\s\\{]+`;
const CRITERIA = String.raw`(?:for_window|assign)[ \t]+\[[^\]\r\n]*\]`;

export const syntax = (): Syntax =>
  commands({
    definition: new RegExp(String.raw`set(?:_from_resource)?[ \t]+\$[^\s\\]+|${BINDING}|${CRITERIA}`),
    keywords: String.raw`[^\s#{}\\]+`,
    rest: foldedWords(WORD, 'arguments'),
    enclosures: [
      {
        header: /[^\s#{}]+(?:[ \t]+(?:"[^"\r\n]*"|[^\s"{}]+))*/,
        opener: skip(/[ \t]*\{|[ \t]*(?:\r\n?|\n)[ \t]*\{/, ' {', { expected: '"{"' }),
        close: /\}/,
        closer: '}',
      },
    ],
    review: noteIncludes('include'),
    order: [aboveItsUses(/^set \$(\w+)/)],
    anyWord: true,
    usual:
      /^(?:set +\$|bind\w+ +\S+ +\S|(?:font|exec|include|output|input|assign|workspace|gaps|mode) +\S*[^A-Za-z\s]|exec +\S+$|[a-z]+[_.][a-z_.]+ +\S|bar *\{)/,
  });
