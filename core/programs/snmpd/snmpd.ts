// snmpd.conf(5), and the other files of Net-SNMP.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'snmpd',
  label: 'snmpd',
  format: 'keyvalue',
  names: /^snmp(?:d|trapd)?\.conf$/,
  keywords: 'rocommunity rouser',
} as const satisfies ProgramAbout;

export const data: ProgramData<'keyvalue'> = {
  dialect: { firstSeparator: ' ', inlineComments: false },
  includes: 'includeDir includeFile includeSearch',
};
