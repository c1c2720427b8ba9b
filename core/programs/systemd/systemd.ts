// systemd's units, and the files of its daemons: systemd.syntax(7).
import type { ProgramAbout, ProgramData } from '../program.js';
import { cautions, specifiers } from './cautions.js';

export const about = {
  id: 'systemd',
  label: 'systemd',
  format: 'systemd',
  assumed: 'always',
  names:
    /\.(?:mount|swap|target|path|slice|scope|network|link|container)$|^(?:journald|logind|resolved|timesyncd|networkd|coredump|homed|oomd|sleep|pstore)\.conf$/,
  paths: /\/systemd\/(?:[^/]+\/)*[^/]+\.conf$|\.(?:service|socket|timer)\.d\/[^/]+\.conf$/,
  signs: /^\[(?:Unit|Service|Install|Socket|Timer|Automount|NetDev|Journal|Resolve|Manager)\]/,
  keywords: 'Exec(?:Start|Stop|Reload)\\w* WantedBy OnCalendar RestartSec EnvironmentFile',
} as const satisfies ProgramAbout;

export const data: ProgramData<'systemd'> = {
  duplicates: {
    wins: 'last',
    addUp: `
      Exec\\w+ \\w*Environment\\w* Condition\\w+ Assert\\w+ Listen\\w+ On\\w+ Path(?:Exists\\w*|Changed|Modified) DirectoryNotEmpty
      After Before Wants\\w* Requires\\w* Requisite BindsTo PartOf Upholds Conflicts \\w*Propagate\\w+ JoinsNamespaceOf
      (?:Wanted|Required|Upheld)By Alias Also Documentation Sockets Symlinks \\w+Paths \\w+Directories \\w+ExitStatus
      (?:Runtime|State|Cache|Logs|Configuration)Directory \\w+Credential\\w* SupplementaryGroups \\w*Capabilit\\w+
      SystemCall(?:Filter|Architectures|Log) Restrict(?:AddressFamilies|Namespaces|FileSystems|NetworkInterfaces) \\w+Allow \\w+Deny
      TemporaryFileSystem \\w+Images LogExtraFields (?:Block)?IO\\w+(?:Max|Bandwidth|DeviceWeight) CPUAffinity OpenFile
      SecureBits CoredumpFilter IP\\w+FilterPath
      Address Gateway \\w*DNS Domains \\w*NTP \\w*VLAN VXLAN Tunnel AllowedIPs Bind\\w* Volume PublishPort Port Label Network Secret`,
    addUpIn: 'Match',
  },
  expansion: specifiers,
  cautions,
};
