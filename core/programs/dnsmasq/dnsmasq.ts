// dnsmasq(8), where most options may be given several times.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'dnsmasq',
  label: 'dnsmasq',
  format: 'ini',
  names: /^dnsmasq\.conf$/,
  paths: /\/dnsmasq\.d\/[^/]+$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  dialect: {
    separators: '=',
    firstSeparator: '=',
    comments: ['#'],
    inlineComments: { markers: '#', where: 'after-blank' },
    continues: false,
  },
  duplicates: 'add-up',
  includes: 'conf-file conf-dir',
};
