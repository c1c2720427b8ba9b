// Text with no form. Its names are those of syntaxes that no format reads, but that one might be guessed for.
import type { Syntax } from '../syntax/index.js';
import { refuse, unreadable } from '../tree/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'text',
  label: 'Plain text',
  fileName: 'config.txt',
  extensions: `
    [jt]sx pl pm scala sbt go rs [ch] cpp java exs? erl el tcl sql awk sed (?:c|fi)sh ps1 bat cmd cmake am ac m4 html? css
    s?md rst csv tsv log patch diff pem crt key pub rules list spec jsonl ndjson jsonnet cue`,
  names: /^(?:just|jenkins)file\b|^go\.sum$/,
  paths: /\/init\.d\/[^/]+$/,
} as const satisfies FormatAbout;

/** No edit gets this far, because the tree is unread. */
const noEdit = (): never => refuse('unreadable', 'Plain text has no settings.');

export const syntax = (): Syntax => ({
  leaves: 'text',
  repeats: 'last',
  parse: (text) => unreadable(text, []),
  writer: { replace: noEdit, add: noEdit, insert: noEdit, remove: noEdit, rename: noEdit, move: noEdit },
});
