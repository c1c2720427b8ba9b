// Python (https://docs.python.org/3/reference/lexical_analysis.html): assignments at the top, in conditions and in classes.
import { parser } from '@lezer/python';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { syntaxCheckWith } from '../literals/syntax-check.js';
import { literals } from '../literals/literals.js';
import type { Quote } from '../literals/strings.js';

export const about = {
  id: 'python',
  label: 'Python',
  fileName: 'settings.py',
  extensions: 'py',
  opening: /^(?:""\n)?(?:from [\w.]+ import |import (?:os|sys|logging)\b)/,
  mayOpenWith: /^/,
} as const satisfies FormatAbout;

/** The strings that one mark closes: plain, raw, and those with any other prefix. */
function quotesOf(close: string): Quote[] {
  const plain: Quote = { open: close, close, escapes: 'all', ...(close.length > 1 && { lines: 'usual' }) };
  const holds = new RegExp(String.raw`^(?![^]*\\$)[^${close[0]}]*$`);
  return [
    plain,
    { ...plain, open: `u${close}` },
    { ...plain, open: `r${close}`, escapes: 'none', hides: /\\\r\n|\\[^]/, holds, wider: plain },
    { ...plain, opens: new RegExp(`[bfrtuBFRTU]{1,2}${close}`), opaque: true },
  ];
}

const QUOTES = ['"""', "'''", '"', "'"].flatMap(quotesOf);

export const syntax = (): Syntax =>
  literals({
    label: 'Python',
    firstErrorIn: syntaxCheckWith(parser, 'x = '),
    comments: { line: ['#'] },
    comment: /#[^\r\n]*|\\(?:\r\n?|\n)/y,
    word: /[\w\x80-\uffff]+/y,
    quotes: QUOTES,
    usual: QUOTES.find(({ open }) => open === '"')!,
    letters: 'nrtabfvxu"\'',
    keepsBackslash: true,

    constants: ['True', 'False', 'None'],
    collections: { '[': 'list', '{': 'either', '(': 'tuple', 'dict(': 'map' },
    list: ['[', ']'],
    map: ['{', '}'],
    indent: '    ',
    pairs: { ':': 'value', '=': 'name' },
    pair: ': ',
    casts: /^(?:int|float|bool|str|Path|_)$/,

    ends: 'indent',
    keywords: /^(?:if|elif|else|try|except|finally|for|while|with|def|class|async|match)$/,
    blocks: /^(?:if|elif|else|try|except|class)\b/,
    name: /^[A-Za-z_]\w*$/,
    reserved:
      /^(?:False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield)$/,
    definers: /^(?:os\.environ\.setdefault|config\.set)$/,
    newMaps: 'steps',
    actions: /^print$/,
  });
