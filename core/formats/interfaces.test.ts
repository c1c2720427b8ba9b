import { test } from 'vitest';
import { examplesOf, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('interfaces');

formatLaws({
  format: 'interfaces',
  accepts: 0.55,
  samples: [
    '# KEEP top\nauto lo\niface lo inet loopback\n\nauto eth0\niface eth0 inet static\n    # KEEP address\n    address 192.0.2.5/24\n    #mtu 1400\n    up a \\\n      b\n    up c\n',
  ],
});

test.each([
  [
    'auto a\niface a  inet dhcp\nmtu 1 # c\n\n  up "x"\nallow-hotplug b\n',
    { auto: 'a', 'iface a inet dhcp': { mtu: '1 # c', up: '"x"' }, 'allow-hotplug': 'b' },
  ],
])('reads %j', reads);

test.each([
  [
    'auto lo\niface lo inet loopback\n',
    set(['iface a inet static', 'mtu'], '1'),
    'auto lo\niface lo inet loopback\n\niface a inet static\n    mtu 1\n',
  ],
  ['iface a\n\tmtu 1\n\nauto b\n', set(['iface a', 'up'], 'x'), 'iface a\n\tmtu 1\n\tup x\n\nauto b\n'],
])('writes %j with %j', writes);

test.each([
  ['auto a\n', set(['mtu'], '1')],
  ['iface a\n  mtu 1\n', set(['iface a', 'auto'], 'b')],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    'source x\nmtu 1\niface a\n up x\n up y\n',
    [
      ['include', 1],
      ['syntax', 2],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('# The primary network interface\n#auto eth0\n#iface eth0 inet dhcp\n#  mtu 1\n', [
    [['auto'], 'eth0'],
    [['iface eth0 inet dhcp'], { mtu: '1' }],
  ]));
