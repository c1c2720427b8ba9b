// wg(8) and wg-quick(8). A `#` starts a comment anywhere, and a `;` never.
import { needsSection } from '../common-cautions.js';
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'wireguard',
  label: 'WireGuard',
  format: 'ini',
  names: /^wg[\w-]*\d\.conf$/,
  paths: /\/wireguard\/[^/]+\.conf$/,
  keywords: 'AllowedIPs PersistentKeepalive PostUp',
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  dialect: { separators: '=', comments: ['#'], inlineComments: { markers: '#', where: 'anywhere' }, continues: false },
  duplicates: { wins: 'last', addUp: 'Address AllowedIPs DNS (?:Pre|Post)(?:Up|Down)' },
  cautions: [needsSection('WireGuard will refuse the file.')],
};
