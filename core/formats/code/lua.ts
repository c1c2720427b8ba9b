// Lua (https://www.lua.org/manual/5.4/manual.html#3): assignments, returned tables and the options given to functions.
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import type { Brackets } from '../literals/language.js';
import { literals } from '../literals/literals.js';
import type { Quote } from '../literals/strings.js';
import { isGroup } from '../literals/token.js';

export const about = {
  id: 'lua',
  label: 'Lua',
  fileName: 'config.lua',
  extensions: 'lua rockspec',
  names: /^\.luacheckrc$/,
  opening: /^(?:--.*\n|[^=\n]*\]\]\n)*(?:local \w+ = |vim\.\w+\.\w+ = |return \{|conky\.config)/,
  mayOpenWith: /^/,
} as const satisfies FormatAbout;

const DOUBLE: Quote = { open: '"', close: '"', escapes: 'all', hides: /\\z\s*|\\\r\n|\\[^]/ };
const TABLE: Brackets = ['{', '}'];

const longString = (level: string): Quote => ({
  open: `[${level}[`,
  close: `]${level}]`,
  escapes: 'none',
  lines: 'usual',
  dropsFirstBreak: true,
  holds: new RegExp(`^(?![^]*\\]${level}(?:\\]|$))`),
});

export const syntax = (): Syntax =>
  literals({
    label: 'Lua',
    comments: { line: ['--'], block: ['--[[', ']]'] },
    comment: /--\[(=*)\[[^]*?\]\1\]|(?:--(?!\[\[)|^#!)[^\r\n]*/y,
    word: /[\w\x80-\uffff]+/y,
    closerOf: ({ text }) => (/^(?:function|if|do)$/.test(text) ? 'end' : text === 'repeat' ? 'until' : undefined),
    branches: /^else(?:if)?$/,
    quotes: [DOUBLE, { ...DOUBLE, open: "'", close: "'" }, ...['', '=', '==', '===', '===='].map(longString)],
    usual: DOUBLE,
    letters: 'nrtabfvx{',
    keepsBackslash: false,

    constants: ['true', 'false', 'nil'],
    collections: { '{': 'either' },
    list: TABLE,
    map: TABLE,
    indent: '  ',
    pairs: { '=': 'name' },
    pair: ' = ',
    bracketsKeys: true,
    semicolonsSeparate: true,
    casts: /^(?:tonumber|tostring)$/,
    functionBody: (tokens) => (tokens.length === 1 && isGroup(tokens[0], 'function') ? tokens[0] : undefined),

    ends: 'line',
    keywords: /^(?:for|while|goto)$/,
    blocks: /^(?:if|else|elseif|do)\b/,
    modifiers: /^local$/,
    locals: /^local$/,
    name: /^[A-Za-z_]\w*$/,
    reserved:
      /^(?:and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/,
    exports: /^return\b/,
    commands: 'single',
    actions: /^(?:require|print|error|assert|dofile)$/,
  });
