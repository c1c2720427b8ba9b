// Where order has meaning, a new rule or variable goes where it takes effect.
import { expect, test } from 'vitest';
import { indexForNew } from '../document/order.js';
import { openFile } from '../document/open.js';
import { otherReading } from '../document/expansion.js';
import { readOtherWay } from '../document/respell.js';

const HBA = 'local all all peer\nhost all all 10.0.0.0/8 md5\nhost all all all reject\n';
const PAM = 'auth required pam_env.so\nauth [success=1 default=ignore] pam_unix.so\nauth requisite pam_deny.so\n';
const FILTER = '*filter\n:INPUT ACCEPT\n-A INPUT -i lo -j ACCEPT\n-A INPUT -j DROP\n-A OUTPUT -j ACCEPT\nCOMMIT\n';

test.each([
  ['pg-hba', HBA, 'local shop ann md5', 0],
  ['pg-hba', HBA, 'host shop ann 10.1.0.0/16 trust', 1],
  ['pg-hba', HBA, 'hostssl shop ann 192.0.2.0/24 md5', 2],
  ['pg-hba', HBA, 'host all bob all reject', 1],
  ['pg-hba', HBA, 'host replication ann 10.1.0.0/16 md5', 3],
  ['pg-hba', 'host all all ::1/128 md5\n', 'host all all all reject', 1],
  ['pam', PAM, 'auth sufficient pam_u2f.so', 1],
  ['pam', PAM, 'auth required pam_otp.so', 3],
  ['pam', 'auth sufficient pam_rootok.so\n', 'auth required pam_wheel.so', 0],
  ['sudoers', 'root ALL=ALL\nann ALL=WEB\n', 'Cmnd_Alias WEB = /bin/a', 1],
  ['sudoers', 'root ALL=ALL\nann ALL=ALL\n', 'ann ALL=NOPASSWD: /bin/a', 2],
  ['access', '+:root:ALL\n-:ALL:ALL\n', '+:ann:LOCAL', 1],
  ['hosts-access', 'ftpd: ALL\nALL: ALL: deny\n', 'sshd: 10.', 1],
  ['zone', 'a A 192.0.2.1\n', '$TTL 1d', 0],
])('in %s %j, %j goes to index %i', async (format, text, line, index) => {
  const [row] = (await openFile(line, { format })).value;
  expect(indexForNew(await openFile(text, { format }), [], row)).toBe(index);
});

test.each([
  [{ command: '-A', chain: 'INPUT', rule: '-p tcp -j ACCEPT' }, 2],
  [{ command: '-A', chain: 'FORWARD', rule: '-j DROP' }, 4],
  [{ chain: 'web', policy: '-' }, 1],
])('in iptables, %j goes to index %i', async (row, index) =>
  expect(indexForNew(await openFile(FILTER, { format: 'iptables' }), ['filter'], row)).toBe(index),
);

test.each([
  ['shell', 'A=1\nB="$C/x"\n', 'C', 'A=1\nC=v\nB="$C/x"\n'],
  ['make', 'B := $(C)\n', 'C', 'C := v\nB := $(C)\n'],
  ['dockerfile', 'FROM a:$C\nRUN b ${C}\n', 'ENV C', 'FROM a:$C\nENV C=v\nRUN b ${C}\n'],
  ['dockerfile', 'FROM a:$C\n', 'ARG C', 'ARG C=v\nFROM a:$C\n'],
  ['i3', 'font $c\n', 'set $c', 'set $c v\nfont $c\n'],
  ['tmux', 'run tpm\n', '@plugin', 'set -g @plugin v\nrun tpm\n'],
  ['rsyslog', '*.* stop\n', 'mail.*', 'mail.* v\n*.* stop\n'],
])('in %s %j, a new %j gives %j', async (format, text, key, after) =>
  expect((await openFile(text, { format })).apply({ op: 'set', path: [key], value: 'v' }).text).toBe(after),
);

test.each([
  ['shell', "A='$B/c'\n", 'A', 'A="$B/c"\n'],
  ['shell', 'A=$B/c\n', 'A', "A='$B/c'\n"],
  ['dockerfile', "ENV A='$B'\n", 'ENV A', 'ENV A="$B"\n'],
  ['make', 'A = $$(B)\n', 'A', 'A = $(B)\n'],
  ['make', 'A = $(B)\n', 'A', 'A = $$(B)\n'],
])('in %s %j, the $ of %j gets its other meaning as %j', async (format, text, key, after) =>
  expect(readOtherWay(await openFile(text, { format }), [key]).file.text).toBe(after),
);

test.each([
  ['shell', "A='$(id)'\n"],
  ['make', 'A = $$(shell id)\n'],
])('in %s, no click makes a command of %j', async (format, text) => {
  const file = await openFile(text, { format });
  expect(() => otherReading(file, ['A'])).toThrow();
});
