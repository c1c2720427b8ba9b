// Samba: smb.conf(5). Only `=` ends a name, a final backslash continues a line, and no comment follows a value.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'samba',
  label: 'Samba',
  format: 'ini',
  names: /^smb\d?\.conf$/,
  paths: /\/samba\/[^/]+\.conf$/,
  signs: /^\s*(?:workgroup|server role|valid users|guest ok|browse?able|vfs objects)\s*=/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  dialect: { separators: '=', inlineComments: false, continues: 'backslash' },
  duplicates: { wins: 'last', scope: 'same-name', addUp: 'include copy' },
  includes: 'include',
};
