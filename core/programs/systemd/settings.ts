import { Settings } from '../settings/settings.js';
import { INTEGER, switchKind } from '../settings/value-kinds.js';
import { facts } from './facts.js';
import { help } from './help.js';

/** Those of units. The files of networkd and of the daemons have others, about which nothing is known. */
const SECTIONS = 'Unit Install Service Socket Timer Path Mount Automount Swap Slice Scope'.split(' ');
const RUNNING = 'Service|Socket|Mount|Swap';
const LIMITED = `${RUNNING}|Slice|Scope`;
const TIME_UNIT = '[uµμm]s|[um]sec|s|sec|seconds?|m|min|minutes?|h|hr|hours?|d|days?|w|weeks?|M|months?|y|years?';
const ACTIONS = 'none|reboot|reboot-force|reboot-immediate|poweroff|poweroff-force|poweroff-immediate|exit|exit-force';

const since = (version: number, contexts: string, page: string) => ({
  contexts,
  page,
  note: `It needs systemd ${version}.`,
});

export const settings = new Settings({
  label: 'systemd',
  facts,
  help,
  stated: {
    '[Service] Type': {
      choices: 'simple|exec|forking|oneshot|dbus|notify|notify-reload|idle',
      default: 'simple',
      note: 'notify-reload needs systemd 253.',
    },
    'FailureAction|SuccessAction|JobTimeoutAction|StartLimitAction': {
      choices: ACTIONS,
      also: 'soft-reboot|soft-reboot-force|kexec|kexec-force|halt|halt-force|halt-immediate',
      default: 'none',
    },
    'OnFailureJobMode|OnSuccessJobMode': { type: 'text' },
    KillMode: { also: 'none' },
    OOMPolicy: { choices: 'continue|stop|kill' },
    NUMAPolicy: { type: 'text' },
    SocketProtocol: { also: 'mptcp' },
    Timestamping: { also: 'µs|μs' },
    IOSchedulingClass: { type: 'level', also: 'none' },
    'LogLevelMax|SyslogLevel|SyslogFacility': { type: 'level' },
    CoredumpFilter: { choices: undefined },
    'StandardOutput|StandardError': {
      type: 'stream',
      choices: 'journal|inherit|null|tty|kmsg|journal+console|kmsg+console|socket',
      also: 'syslog|syslog+console',
    },
    StandardOutput: { default: 'journal' },
    StandardError: { default: 'inherit' },
    StandardInput: { type: 'stream', choices: 'null|tty|tty-force|tty-fail|data|socket', default: 'null' },
    PrivateTmp: { also: 'disconnected', note: 'systemd 257 also takes disconnected.' },
    PrivateUsers: { also: 'self|identity|full|managed', note: 'systemd 257 also takes self and identity.' },
    ProtectControlGroups: { also: 'private|strict', note: 'systemd 257 also takes private and strict.' },
    ProtectHostname: { type: 'text', choices: 'yes|no' },
    'NoNewPrivileges|ProtectHome|MemoryDenyWriteExecute|LockPersonality|ProtectKernelLogs|RemoveIPC': { default: 'no' },
    'DefaultDependencies|IgnoreSIGPIPE': { default: 'yes' },
    'OnActiveSec|OnBootSec|OnStartupSec|OnUnitActiveSec|OnUnitInactiveSec': { type: 'time', unit: 'seconds' },
    'MemoryMin|MemoryLow|MemoryHigh|MemoryMax|MemorySwapMax|MemoryLimit': { type: 'size', unit: 'bytes' },
    CPUQuota: { type: 'share' },
    Nice: { type: 'integer', min: -20, max: 19 },
    OOMScoreAdjust: { type: 'integer', min: -1000, max: 1000 },
    IOSchedulingPriority: { type: 'integer', min: 0, max: 7 },
    IOWeight: { type: 'integer', min: 1, max: 10000 },
    CPUWeight: { type: 'integer', min: 1, max: 10000, also: 'idle' },
    KillSignal: { type: 'text', choices: 'SIGTERM|SIGINT|SIGQUIT|SIGHUP|SIGKILL', default: 'SIGTERM' },
    'WantedBy|RequiredBy': {
      type: 'text',
      choices: 'multi-user.target|default.target|graphical.target|timers.target|sockets.target',
    },
    BindTo: { synonymOf: 'BindsTo' },
    ReadWriteDirectories: { synonymOf: 'ReadWritePaths' },
    ReadOnlyDirectories: { synonymOf: 'ReadOnlyPaths' },
    InaccessibleDirectories: { synonymOf: 'InaccessiblePaths' },
    StartLimitInterval: { deprecated: true, successor: 'StartLimitIntervalSec' },
    MemoryLimit: { deprecated: true, successor: 'MemoryMax' },
    CPUShares: { deprecated: true, successor: 'CPUWeight' },
    PermissionsStartOnly: { deprecated: true },
    Capabilities: { removed: '', successor: 'AmbientCapabilities' },
    SysVStartPriority: { removed: '' },
    'OpenFile|ReloadSignal': since(253, 'Service', 'service'),
    MemoryZSwapMax: since(253, LIMITED, 'resource-control'),
    'RestartSteps|RestartMaxDelaySec|RestartMode': since(254, 'Service', 'service'),
    ImportCredential: since(254, RUNNING, 'exec'),
    UpheldBy: since(254, 'Install', 'unit'),
    WantsMountsFor: since(256, 'Unit', 'unit'),
    PrivatePIDs: since(257, RUNNING, 'exec'),
  },
  types: {
    boolean: switchKind('yes', 'no', /^(?:yes|no|true|false|on|off|[ytnf01])$/i),
    integer: INTEGER,
    level: { noun: 'a number', pattern: /^\d+$/ },
    mode: { noun: 'an octal mode such as 0755', pattern: /^0*[0-7]{1,4}$/ },
    share: { noun: 'a percentage such as 50%', pattern: /^[\d.]+[%‰‱]$/ },
    stream: { noun: 'file:PATH', pattern: /^(?:(?:file|append|truncate|fd):|fd$)/ },
    size: {
      noun: 'a size such as 512M',
      pattern: /^(?:infinity|[\d.]+[%‰‱]|(?:[\d.]+ *(?:[KMGTPEB] *|$))+)$/,
      units: ['K', 'M', 'G', 'T'],
    },
    time: {
      noun: 'a time such as 30s',
      pattern: new RegExp(String.raw`^(?:infinity|(?:[\d.]+(?: *(?:${TIME_UNIT}) *| +|$))+)$`),
      units: ['ms', 's', 'min', 'h', 'd'],
    },
  },
  exactChoices: true,
  unchecked: /%[a-z]/i,
  link: ({ name, page = 'directives' }) =>
    `https://www.freedesktop.org/software/systemd/man/latest/systemd.${page}.html#${name}=`,
  scope: (keys) => (keys.length === 1 && SECTIONS.includes(keys[0]!) ? { contexts: keys } : undefined),
  where: (section) => `in [${section}]`,
  home: ({ contexts = '' }) => (/^(?:Unit|Install)$/.test(contexts) ? contexts : undefined),
  sections: SECTIONS,
  // [Time] is a section of timesyncd.conf.
  tolerates: (key) => /^X-|^Time$/.test(key),
});
