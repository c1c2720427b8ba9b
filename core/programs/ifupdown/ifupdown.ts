// Debian's ifupdown and its successors: interfaces(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'ifupdown',
  label: 'ifupdown',
  format: 'interfaces',
  assumed: 'always',
  names: /(?:^|\.)interfaces$/,
  paths: /\/interfaces\.d\/[^/]+$/,
  signs: /^\s*(?:iface \S+ inet6? |auto lo\b|allow-hotplug )|^source(?:-directory)? .*interfaces/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'interfaces'> = {
  dialect: {
    names:
      /^[a-z]+(?:[_-][a-z\d]+)+$|^(?:iface|auto|source|address|netmask|gateway|broadcast|network|mtu|metric|hwaddress|pointopoint|hostname|use|up|down)$/,
    several: 'iface (?:pre|post)-(?:up|down)',
  },
  includes: 'source source-directory',
};
