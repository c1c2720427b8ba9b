import { expect, test } from 'vitest';
import { openFile } from '../../document/open.js';
import { refinedFormat } from '../registry.js';
import { disable, examplesOf, insert, set } from '../testing/examples.js';
import { formatLaws } from '../testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('plist');
const plist = (body) => `<?xml version="1.0"?>\n<plist version="1.0">\n<dict>\n${body}\n</dict>\n</plist>\n`;
const entry = (element) => plist(`\t<key>a</key>\n\t${element}`);

const JOB = plist(`\t<!-- KEEP -->
\t<key>Label</key>
\t<string>a &amp; b</string>
\t<key>Arguments</key>
\t<array>
\t\t<string>--flag</string>
\t\t<integer>-3</integer>
\t</array>
\t<key>Alive</key>
\t<dict>
\t\t<key>Crashed</key> <true/>
\t\t<key>Share</key> <real>0.5</real>
\t</dict>
\t<key>Empty</key>
\t<array/>`);

test('a key and the element after it are one setting', () =>
  reads(JOB, { Label: 'a & b', Arguments: ['--flag', -3], Alive: { Crashed: true, Share: 0.5 }, Empty: [] }));

test('it is detected as XML, which it refines', async () => {
  expect((await openFile(JOB, { name: 'a.plist' })).format).toBe('xml');
  expect([refinedFormat('xml', JOB), refinedFormat('xml', '<a><plist/></a>')]).toEqual(['plist', undefined]);
});

test.each([
  ['<real>1.5</real>', 2, '<real>2.0</real>'],
  ['<integer>1</integer>', 2.5, '<real>2.5</real>'],
  ['<true />', false, '<false />'],
  ['<string/>', '<', '<string>&lt;</string>'],
  ['<string>1</string>', 1, '<integer>1</integer>'],
  ['<date>2020-01-01T00:00:00Z</date>', '2021-01-01T00:00:00Z', '<date>2021-01-01T00:00:00Z</date>'],
  ['<data>\n\tYQ==\n\t</data>', 'Yg==', '<data>Yg==</data>'],
])('%s set to %j', (before, value, after) => writes(entry(before), set(['a'], value), entry(after)));

test('an empty collection opens for its first member', () =>
  writes(entry('<array/>'), insert(['a', 0], 'x'), entry('<array>\n\t\t<string>x</string>\n\t</array>')));

test.each([
  ['<string/>', null],
  ['<date>2020-01-01T00:00:00Z</date>', 'tomorrow'],
  ['<data>YQ==</data>', 'no Base64'],
])('%s cannot hold %j', (element, value) => refuses(entry(element), set(['a'], value), 'cannot-hold'));

test('a mistake costs one entry', async () => {
  const text = plist('<key>a</key>\n<key>b</key><integer>x</integer>\n<true/>\n<key>c</key><true/>');
  await reports(
    text,
    [4, 5, 6].map((line) => ['syntax', line]),
  );
  expect((await openFile(text, { format: 'plist' })).value).toEqual({ c: true });
});

test('a key is commented out with its value', async () => {
  await writes(entry('<true/>'), disable(['a']), plist('\t<!-- <key>a</key>\n\t<true/> -->'));
  await findsDisabled(plist('<!-- <key>a</key><true/> -->\n<!-- Use <key>b</key><true/> here. -->'), [[['a'], true]]);
});

formatLaws({
  format: 'plist',
  samples: [JOB, '<plist><array><true/><dict><key>a</key><string>b</string></dict></array></plist>\n'],
});
