// Ruby (https://docs.ruby-lang.org/en/master/syntax_rdoc.html): assignments, commands and the blocks round them.
import type { Syntax } from '../../syntax/index.js';
import { execAt } from '../../text/index.js';
import type { FormatAbout } from '../about.js';
import { literals } from '../literals/literals.js';
import type { Quote } from '../literals/strings.js';
import type { Token } from '../literals/token.js';

export const about = {
  id: 'ruby',
  label: 'Ruby',
  fileName: 'config.rb',
  extensions: 'rb (?:gem|pod)spec',
  names: /^\.?(?:gem|vagrant|pod|brew|berks|app|fast|cap)file$/,
  opening: /^(?:[a-z_]+\['\w+'\] = |external_url ['"]|Vagrant\.configure|Rails\.application\.)/,
  mayOpenWith: /^/,
} as const satisfies FormatAbout;

const DOUBLE: Quote = {
  open: '"',
  close: '"',
  escapes: 'all',
  interpolates: /#(?=[{$@])/,
  nests: '#{',
  lines: 'allowed',
};
const QUOTED_SYMBOL: Quote = { ...DOUBLE, open: ':"', opens: /(?<![\w)"']):"/ };
const SYMBOL: Quote = {
  open: ':',
  close: '',
  escapes: 'none',
  opens: /(?<![\w)"']):(?=[A-Za-z_])/,
  closes: /(?![\w?!])/,
  holds: /^[A-Za-z_]\w*[?!]?$/,
  wider: QUOTED_SYMBOL,
};

/** The text of a literal such as `%w[a b]`, which may hold its own brackets once more. */
const nested = ([open, close]: string): string => {
  const plain = `[^\\\\\\${open}\\${close}]|\\\\[^]`;
  return `\\${open}(?:${plain}|\\${open}(?:${plain})*\\${close})*\\${close}`;
};
const PERCENT = `%[wWiIqQrsx]?(?:${['()', '[]', '{}', '<>'].map(nested).join('|')}|([|!/])[^]*?(?<!\\\\)\\1)[a-z]*`;
const PATTERN = String.raw`/(?:[^/\\\r\n]|\\.){0,2000}/[a-z]*`;
const ENDLESS = /def [\w.?!]+(?:\([^()\n]*\) *| +)=[ \t]/y;

function closerOf(
  { text: word, first, from }: Token,
  previous: Token | undefined,
  within: Token | undefined,
  text: string,
) {
  // After a value these are modifiers, as in `a = 1 if b`.
  if (/^(?:if|unless|while|until)$/.test(word))
    return first || !previous || previous.kind === 'mark' ? 'end' : undefined;
  const inLoopHead =
    word === 'do' && /^(?:while|until|for)$/.test(within?.text ?? '') && !within!.inner!.some((each) => each.first);
  const opens = /^(?:do|def|class|module|begin|case|for)$/.test(word);
  return opens && !inLoopHead && !execAt(ENDLESS, text, from) ? 'end' : undefined;
}

export const syntax = (): Syntax =>
  literals({
    label: 'Ruby',
    comments: { line: ['#'] },
    comment: /#[^\r\n]*|\\(?:\r\n?|\n)/y,
    other: /(?<![^\r\n])(?:=begin\b[^]*?(?:[\r\n]=end\b|$)|__END__\b[^]*)/y,
    word: /[@$]{0,2}[\w\x80-\uffff]+(?:[?!](?!=))?|\$\S/y,
    operand: new RegExp(`${PERCENT}|${PATTERN}`, 'y'),
    heredoc: /<<(?:[~-]|(?=["'A-Z]))(["'`]?)(\w+)\1/y,
    closerOf,
    branches: /^els(?:e|if)$/,
    quotes: [
      { open: "'", close: "'", escapes: 'quote', lines: 'allowed' },
      DOUBLE,
      QUOTED_SYMBOL,
      SYMBOL,
      { ...DOUBLE, open: '`', close: '`', opaque: true },
    ],
    usual: DOUBLE,
    plainQuotes: "''",
    letters: 'nrtabefsvxu{',
    keepsBackslash: false,

    constants: ['true', 'false', 'nil'],
    octal: true,
    collections: { '[': 'list', '{': 'map' },
    list: ['[', ']'],
    map: ['{', '}'],
    indent: '  ',
    pairs: { '=>': 'value', ':': 'name' },
    pair: ' => ',
    words: /^(%w[[({])[^\\]*[\])}]$/,
    casts: /^(?:Integer|Float|String)$/,
    trailer: /^\.(?:freeze|to_[ifs]|to_sym)$/,

    ends: 'line',
    keywords: /^(?:when|rescue|ensure|return|yield)$/,
    blocks: /^(?!(?:def|case|while|until|for|begin)\b)/,
    name: /^[A-Za-z_]\w*$/,
    reserved:
      /^(?:alias|and|begin|break|case|class|def|do|else|elsif|end|ensure|false|for|if|in|module|next|nil|not|or|redo|rescue|retry|return|self|super|then|true|undef|unless|until|when|while|yield)$/,
    definers: /^set$/,
    commands: 'any',
    newMaps: 'steps',
    namesMaps: /^[a-z]/,
    actions: /^(?:require(?:_relative)?|load|puts|print|warn|raise|abort|exit|system|sleep|include|extend|private)$/,
  });
