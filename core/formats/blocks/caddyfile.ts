// Caddy's Caddyfile ("Caddyfile Concepts"). A brace opens a block only as a word of its own, since placeholders have
// braces too. The block of global options has no header, so its key is empty.
import {
  braces,
  either,
  EOL,
  guardedQuotes,
  headerOf,
  heredoc,
  patternsOf,
  quotableName,
  rawQuotes,
  scalarOf,
  series,
} from '../../grammar/index.js';
import { repeat, separator, skip } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { indentAt } from '../../text/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'caddyfile',
  label: 'Caddyfile',
  fileName: 'Caddyfile',
  extensions: 'caddy caddyfile',
  names: /^caddyfile\b/,
  mayOpenWith: /^\{/,
  signs:
    /^\s*(?:reverse_proxy|file_server|php_fastcgi|handle_path|header_up|root \*|auto_https|encode (?:gzip|zstd)|respond|redir|tls internal|acme_\w+)(?: [^;=]*)?$|^(?:https?:\/\/\S+|(?:localhost|[\w.-]*:\d+)|\([\w-]+\)) \{$/,
} as const satisfies FormatAbout;

const quotes = [guardedQuotes('"', { lines: true }), rawQuotes('`', { lines: true })];
const quotings = [...quotes, heredoc({ opener: '<<', finalBreak: false, margin: (_, __, last) => indentAt(last, 0) })];

const BARE = String.raw`(?!(?:\{\}?|\})(?!\S)|\\["\r\n]|<<\w+[\r\n])[^\s#"\x60]\S*`;
const BLANKS = String.raw`[ \t]+(?:\\${EOL}[ \t]*)*`;
const words = repeat(skip(new RegExp(either(...patternsOf(quotings), BARE))), {
  min: 1,
  separator: skip(new RegExp(BLANKS)),
});
const WORD = either(...patternsOf(quotes), BARE);
/** A site's addresses go on in the next line after a comma. */
const HEADER = new RegExp(`(?:${series(WORD, either(String.raw`(?<=,)\s+`, BLANKS))})?`);

export const syntax = (): Syntax =>
  braces({
    comments: { line: ['#'], afterBlank: true },
    name: quotableName(new RegExp(WORD), quotes, /./),
    separator: separator(new RegExp(BLANKS), ' '),
    value: scalarOf(words, { quotings, bare: true, splits: true }),
    flags: true,
    unmarked: true,
    ending: { by: 'line' },
    header: headerOf(HEADER, { quotings: quotes }),
    opener: skip(/[ \t]*\{(?![^\s}])/, ' {', { role: 'comment' }),
    indent: '\t',
    // Global options come first, and a snippet before the sites that import it.
    order: [
      { adding: /^ $/, above: /^/ },
      { adding: /^\(/, above: /^[^( ]/ },
    ],
  });
