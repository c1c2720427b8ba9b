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
  duplicates: {
    wins: 'last',
    scope: 'same-name',
    addUp: 'include copy',
    synonyms: [
      ['read only', '!writable', '!writeable', '!write ok'],
      ['browseable', 'browsable'],
      ['guest ok', 'public'],
      ['guest only', 'only guest'],
      ['path', 'directory'],
      ['create mask', 'create mode'],
      ['directory mask', 'directory mode'],
      ['force group', 'group'],
      ['printable', 'print ok'],
      ['hosts allow', 'allow hosts'],
      ['hosts deny', 'deny hosts'],
      ['vfs objects', 'vfs object'],
      ['log level', 'debuglevel'],
      ['server min protocol', 'min protocol'],
      ['server max protocol', 'max protocol', 'protocol'],
    ],
  },
  includes: 'include',
};
