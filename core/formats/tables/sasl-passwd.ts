// Postfix's table of logins for other mail servers (SASL_README). A password is the rest of its line as written.
import { gap, REST, rowsTable } from '../../grammar/index.js';
import { field, sequence, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'sasl-passwd',
  label: 'Postfix logins',
  fileName: 'sasl_passwd',
  names: /^sasl_passwd$/,
} as const satisfies FormatAbout;

const login = sequence(
  field('server', token(/[^\s#]\S*/, undefined, 'a server')),
  gap(),
  field('user', token(/[^\s:]+/, undefined, 'a user')),
  ':',
  field('password', token(new RegExp(REST), undefined, 'a password')),
);

export const syntax = (): Syntax =>
  rowsTable(['server', 'user', 'password'], [login], { usualRow: /^\S+\.\w/, endsInText: true });
