import { Settings } from '../settings/settings.js';
import { facts } from './facts.js';

const help = `
device: What is mounted: a device, UUID=…, LABEL=… or a network share.
mountpoint: The folder at which it appears. Swap has none.
type: The kind of file system. auto finds it out.
options: Mount options, joined by commas. nofail lets the machine boot without it, and ro is read-only.
dump: Whether the old dump program backs it up. It is nearly always 0.
pass: When it is checked at boot: 1 for the root, 2 for others, 0 never.
`;

export const settings = new Settings({
  label: 'mount',
  facts,
  help,
  // Each file system has options of its own, so only a near miss of these counts.
  stated: {
    'device|mountpoint': {},
    options: {
      several: true,
      default: 'defaults',
      choices: [
        'defaults|noatime|relatime|nodiratime|nofail|noauto|ro|rw|user|users|nosuid|nodev|noexec|discard|bind|rbind|sw',
        '_netdev|errors=remount-ro|x-systemd.automount',
      ].join('|'),
    },
    type: {
      several: true,
      choices: 'ext4|btrfs|xfs|vfat|exfat|ntfs|ntfs3|swap|tmpfs|nfs|nfs4|cifs|iso9660|proc|sysfs|devpts|auto|none',
      also: 'nfsd|vxfs|cxfs|pnfs|mtpfs|xtfs|ncfs|ntfs-3g|cefs|cdfs|zram|extfs|nffs|lxfs|gxfs|hxfs|texfat|tntfs|tfat|sdfat',
    },
    dump: { type: 'text', choices: '0|1', default: '0' },
    pass: { type: 'text', choices: '0|1|2', default: '0' },
  },
  types: {},
  link: ({ name }) => `https://man7.org/linux/man-pages/${name === 'options' ? 'man8/mount.8' : 'man5/fstab.5'}.html`,
  exactChoices: true,
});
