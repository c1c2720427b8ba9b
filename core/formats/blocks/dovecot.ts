// Dovecot ("Config File Syntax"). A value is the rest of its line, and a `#` outside quotes starts a comment anywhere.
import { assignmentBlocks, escapedQuotes } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'dovecot',
  label: 'Dovecot',
  fileName: 'dovecot.conf',
  names: /^dovecot.*\.conf|\.conf\.ext$|^\d\d-(?:imap|pop3|lmtp|lda|sieve|managesieve|mailboxes|quota)\.conf$/,
  paths: /\/dovecot\/.*\.conf$/,
  signs:
    /^(?:(?:service|protocol|namespace) [\w!-]+|passdb|userdb|plugin) \{$|^(?:mail_(?:location|plugins)|auth_mechanisms) =|^ssl_\w+ = <|^!include_try /,
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  assignmentBlocks({
    comments: { line: ['#'] },
    quotings: [escapedQuotes('"'), escapedQuotes("'")],
    // Blanks inside a value stay, but a lone quote would hide a later comment.
    bare: /^[^"']*$|^[^"'#]*(?:(?:"[^"]*"|'[^']*')[^"'#]*)+$/,
    oneName: true,
    includes: '!include_try !include',
    indent: '  ',
  });
