// The Mosquitto broker: mosquitto.conf(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'mosquitto',
  label: 'Mosquitto',
  format: 'keyvalue',
  names: /mosquitto.*\.conf$/,
  paths: /\/mosquitto\/(?:[^/]+\/)*[^/]+\.conf$/,
  keywords: 'allow_anonymous persistence_location per_listener_settings log_dest',
} as const satisfies ProgramAbout;

export const data: ProgramData<'keyvalue'> = {
  dialect: { firstSeparator: ' ' },
  duplicates: {
    wins: 'last',
    addUp: String.raw`include_dir log_type log_dest (?:auth_|global_)?plugin\S* auth_opt_\S+`,
    groupedBy: 'listener connection',
  },
  includes: 'include_dir',
};
