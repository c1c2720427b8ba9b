// A command and its arguments on each line, as in the startup files of Screen, GDB, ranger and PulseAudio, or in pf.conf.
// These programs differ in their quoting, so arguments are shown as written.
import { codeLines, commands, endOfLine, EOL, escapedWord, foldedWords, quoted } from '../../grammar/index.js';
import { indent, label, sequence, tolerated } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'commands',
  label: 'Commands',
  fileName: '.screenrc',
  extensions: 'pa',
  names: /(?:screen|zathura|cwm|\blf|\btig|\bmail)rc$|^\.?gdbinit$|^(?:sudo|pf)\.conf$/,
  paths: /\/(?:ranger\/rc\.conf|newsboat\/config|spamassassin\/[^/]+)$/,
  lines: /^\s*\.?[a-z][\w-]*(?:\s|$)/i,
  signs: /^(?:load-module|loadplugin|copymap|hardstatus) /,
} as const satisfies FormatAbout;

const WORD = String.raw`(?!#(?![^ \t\r\n]))(?:${quoted('"')}|'[^'\r\n]*'|${escapedWord(`"'`)}|["'])+`;
const rest = foldedWords(WORD, 'arguments');
const inlineComments = { markers: '#', where: 'between-blanks' } as const;

export const syntax = (): Syntax =>
  commands({
    inlineComments,
    // A command of the user's own runs up to an `end` at the margin.
    otherLines: [
      codeLines(new RegExp(String.raw`(?:define|document|python)\b[^\r\n]*(?:${EOL}(?!end\b)[^\r\n]*)*(?:${EOL}end)?`)),
    ],
    definition: /(?:set|map|bind|bind-key|alias)[ \t]+(?![-#])[^\s\\=]+(?=[ \t]+[^\s=]|$)/,
    statements: [sequence(indent, label(/[A-Za-z]\w*/), tolerated(/[ \t]*=[ \t]*/), rest, endOfLine(inlineComments))],
    keywords: String.raw`(?!\.(?:if|else|endif))\.?[A-Za-z][\w-]*`,
    rest,
    enclosures: [{ header: /\.ifexists[ \t]+\S+/, branch: /\.else/, close: /\.endif/, closer: '.endif' }],
    anyWord: true,
    usual: /^(?:(?:set|map|bind) +\S+ +\S+$|[a-z]+[_-][a-z_-]+ +\S|[a-z]+ +(?:on|off|\d+|".*"|-\w .*)$)/,
  });
