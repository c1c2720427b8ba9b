import { test } from 'vitest';
import { examplesOf, insert, remove, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('fstab');

formatLaws({
  format: 'fstab',
  values: ['1', 'name', 'a b', 'a # b', 'C:\\040'],
  keys: ['options', 'dump'],
  accepts: 0.3,
  samples: [
    '# KEEP top\nUUID=1  /      ext4  defaults  0  1\n#/dev/b /b ext4 ro 0 0\n# KEEP proc\nproc    /proc  proc  defaults # short\n',
  ],
});

test.each([
  [
    '/dev/a /my\\040disk ext4 ro 0 2 # n\nproc /proc proc',
    [
      { device: '/dev/a', mountpoint: '/my disk', type: 'ext4', options: 'ro', dump: '0', pass: '2' },
      { device: 'proc', mountpoint: '/proc', type: 'proc' },
    ],
  ],
])('reads %j', reads);

test.each([
  ['a  /b  c\n', set([0, 'mountpoint'], '/my disk'), 'a  /my\\040disk  c\n'],
  ['a /b c\n', set([0, 'options'], 'ro'), 'a /b c ro\n'],
  [
    '/dev/a  /home   ext4   ro  0 2\n',
    insert([1], { device: 'tmp', mountpoint: '/t', type: 'tmpfs', options: 'rw', dump: 0, pass: 0 }),
    '/dev/a  /home   ext4   ro  0 2\ntmp     /t      tmpfs  rw  0 0\n',
  ],
])('writes %j with %j', writes);

test.each([
  ['a /b c d 0 0\n', set([0, 'pass'], 'x')],
  ['a /b c d 0 0\n', remove([0, 'options'])],
  ['a /b c\n', set([0, 'device'], '#x')],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    'a /b\na /b c d e\n',
    [
      ['syntax', 1],
      ['syntax', 2],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('# <fs> <dir> <type> <options>\n# / was on /dev/sda1\n#/dev/a /b c d\n', [
    [[0], { device: '/dev/a', mountpoint: '/b', type: 'c', options: 'd' }],
  ]));

test('a new first row goes below the heading', () =>
  writes(
    '# fs dir type\na /b c\n',
    insert([0], { device: 'd', mountpoint: '/e', type: 'f' }),
    '# fs dir type\nd /e f\na /b c\n',
  ));

test('a blank beside a comma is refused among the options', () =>
  refuses('a /b c defaults\n', set([0, 'options'], 'defaults, noatime'), 'cannot-hold'));
