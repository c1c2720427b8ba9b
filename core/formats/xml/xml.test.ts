import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openFile } from '../../document/open.js';
import { disable, enable, examplesOf, insert, move, remove, rename, set } from '../testing/examples.js';
import { AWKWARD, runs } from '../testing/inputs.js';
import { formatLaws } from '../testing/laws.js';

const { open, reads, writes, refuses, reports, findsDisabled } = examplesOf('xml');

const SERVER = `<?xml version="1.0"?>
<!DOCTYPE server [<!-- names --><!ENTITY base "/srv">]>
<server xmlns:x="urn:x" port='80'>
  <!-- KEEP name -->
  <name>a &amp; b</name> <!-- beside -->
  <x:path>&base;/www</x:path>
  <!-- <spare on="1"/> -->
  <user id="1"
        role="admin">Ann</user>
  <query><![CDATA[a < b]]></query>
  <user id="2" role="guest" />
  <pool>
    <!-- KEEP size -->
    <size>4</size>
    <size>8</size>
    <lazy/>
  </pool>
</server>
`;
const TIGHT = '<a k="v" l="w"><b>1</b><c><d/><e>x</e><f></f></c><b>2</b><p>text <i>it</i></p></a>\n';

formatLaws({
  format: 'xml',
  accepts: 0.7,
  samples: [SERVER, TIGHT],
  values: [...AWKWARD, ']]>', '\n', 'a--b', '&base;', 'plain'],
  keys: ['zzone', 'zztwo', 'zzthree'],
});

test('finds a mistake exactly where the parser alone does', async () => {
  const body = SERVER.replace(/<!DOCTYPE.*\n/, '');
  const typing = fc.tuple(fc.nat(body.length), fc.nat(3), fc.constantFrom(...'<>/&;"\'= -!?[]a\x01', '', ']]>'));
  const property = fc.asyncProperty(typing, async ([at, length, typed]) => {
    const text = body.slice(0, at) + typed + body.slice(at + length);
    let wellFormed = true;
    try {
      parseXml(text, { ignoreUndefinedEntities: true });
    } catch {
      wellFormed = false;
    }
    expect(
      (await open(text)).problems.every(({ severity }) => severity !== 'error'),
      text,
    ).toBe(wellFormed);
  });
  await fc.assert(property, runs(500));
});

test.each([
  ['<a x="1">t</a>', { a: { '@x': '1', '#text': 't' } }],
  ['<a><b/><b> x </b><c>\n</c></a>', { a: { b: ['', ' x '], c: '' } }],
  ['<a>x<b/>y</a>', { a: { '#text': ['x', 'y'], b: '' } }],
  ['<a>x<!-- c -->&#x79;<![CDATA[<]]>\r\n</a>', { a: 'xy<\n' }],
  ['<a x="1\n2&#10;"/>', { a: { '@x': '1 2\n' } }],
  ['<!DOCTYPE a [<!ENTITY e ""><!ENTITY f "]>&e;">]><a>&f;&e;&other;</a>', { a: ']>&other;' }],
])('reads %j', reads);

test.each([
  ['<a/>', set(['a'], 'x'), '<a>x</a>'],
  ['<a x="1" />', set(['a', '#text'], 'x'), '<a x="1">x</a>'],
  ["<a x='1'/>", set(['a', '@x'], `"'\n`), `<a x='"&apos;&#10;'/>`],
  ['<a>&#65;</a>', set(['a'], 'A'), '<a>&#65;</a>'],
  ['<a>&home;/x<!-- c --></a>', set(['a'], '&home;/y'), '<a>&home;/y<!-- c --></a>'],
  ['<a><![CDATA[x]]></a>', set(['a'], '<]]>'), '<a><![CDATA[<]]]]><![CDATA[>]]></a>'],
  ['<a x="1"\n   y="2"/>', set(['a', '@z'], 3), '<a x="1"\n   y="2"\n   z="3"/>'],
  [
    '<a>\n\t<b />\n</a>',
    set(['a', 'b', 'c'], [{ '@k': 1 }, 2]),
    '<a>\n\t<b>\n\t\t<c k="1" />\n\t\t<c>2</c>\n\t</b>\n</a>',
  ],
  ['<a>\n  <!-- B -->\n  <b>1</b>\n</a>', insert(['a', 'b', 0], 0), '<a>\n  <b>0</b>\n  <!-- B -->\n  <b>1</b>\n</a>'],
  ['', set(['a', 'b'], 1), '<a>\n  <b>1</b>\n</a>\n'],
  ['<a x="1"\n   y="2"/>', remove(['a', '@x']), '<a y="2"/>'],
  ['<a>\n  <b/> <!-- c -->\n</a>', remove(['a', 'b']), '<a>\n</a>'],
  ['<a><b>1</b ><b/></a>', rename(['a', 'b'], 'x:c'), '<a><x:c>1</x:c ><x:c/></a>'],
  ['<a>\n  <b/>\n  <!-- C -->\n  <c/>\n</a>', move(['a', 'c'], 0), '<a>\n  <!-- C -->\n  <c/>\n  <b/>\n</a>'],
])('writes %j with %j', writes);

test.each([
  set(['a', '1st'], 'x'),
  set(['a', 'b'], '\0'),
  set(['second'], 'x'),
  set(['a', '@x'], { k: 1 }),
  insert(['a', '@x', 1], '2'),
])('refuses %j', (edit) => refuses('<a x="1"><b/></a>', edit, 'cannot-hold'));

test('writes a reference where the encoding cannot hold a character', async () => {
  const file = await openFile('<a>x</a>', { format: 'xml', encoding: 'windows-1252' });
  expect(file.apply(set(['a'], 'é😀')).text).toBe('<a>é&#128512;</a>');
});

test.each([
  ['US-ASCII', '&#233;&#8364;'],
  ['ISO-8859-1', 'é&#8364;'],
  ['UTF-8', 'é€'],
])('keeps to the declared encoding %s', async (encoding, written) => {
  const head = `<?xml version="1.0" encoding="${encoding}"?>`;
  await writes(new TextEncoder().encode(`${head}<a/>`), set(['a'], 'é€'), `${head}<a>${written}</a>`);
});

describe('commented-out elements', () => {
  test.each([
    ['<a><!-- use <b/> for this --></a>', []],
    [
      '<a>\n<!-- Prose\n<b k="1"/>\n<c/>\n-->\n</a>',
      [
        [['a', 'b'], { '@k': '1' }],
        [['a', 'c'], ''],
      ],
    ],
    ['<a><?pi <!-- <b/> --> ?><c/></a>', []],
  ])('in %j', findsDisabled);

  test.each([
    ['<a>\n  <!--\n  <b/>\n  -->\n</a>', enable(['a', 'b']), '<a>\n  <b/>\n</a>'],
    [
      '<a>\n  <!-- B\n  <b/>\n  <c/>\n  -->\n</a>',
      enable(['a', 'b']),
      '<a>\n  <!-- B -->\n  <b/>\n  <!-- <c/>\n  -->\n</a>',
    ],
    ['<a><b><!-- c --></b></a>', disable(['a', 'b']), '<a><!-- <b><!-\\- c -\\-></b> --></a>'],
  ])('%j with %j', writes);
});

test.each([
  ['<a>\n<b>x & y</b>\n<c>1</c></a>'],
  ['<a>\n<b k=1>x</b>\n<c>1</c></a>'],
  ['<a>\n<b>x</bb>\n<c>1</c></a>'],
  ['<a><b/>\n</b>\n<c>1</c></a>'],
])('the rest of %j stays editable', async (text) => {
  await reports(text, [['syntax', 2]]);
  await writes(text, set(['a', 'c'], 2), text.replace('>1<', '>2<'));
});

const laughs = Array.from({ length: 9 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('');

test.each([
  ['limit-expansion', `<!DOCTYPE a [<!ENTITY e0 "ha">${laughs}]><a>&e9;</a>`],
  ['limit-depth', '<a>'.repeat(201)],
  ['limit-entries', `<a>${'<b/>'.repeat(200_000)}</a>`],
  ['syntax', '<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>'],
])('stops at %s', (code, text) => reports(text, [[code, 1]]));

test('typing is parsed locally, also with an error elsewhere', async () => {
  const text = '<a k="v"><b>&</b><c>x</c><d>y</d></a>';
  const file = await open(text);
  for (const after of ['"v', '>x', '<c', '</c>']) {
    const at = text.indexOf(after) + after.length;
    expect(file.changeLocally([{ from: at, to: at, insert: '1' }]), after).toBeDefined();
  }
});

test('an open quote in the DOCTYPE is read the same when a quote is typed far below', () =>
  examplesOf('xml').reparses('<!DOCTYPE a " []>\n<a><b>1</b><c>|</c></a>', '"'));

test.each([
  remove(['b:a', '@xmlns:b']),
  rename(['b:a', '@xmlns:b'], '@xmlns:c'),
  rename(['b:a', 'x'], 'c:x'),
  set(['b:a', 'x', '@c:k'], 'v'),
  set(['b:a', 'c:y'], 'v'),
])('a prefix that %j leaves undeclared is warned of', async (edit) => {
  const file = await open('<b:a xmlns:b="urn:b" xml:lang="en">\n  <x>1</x>\n  <c:z xmlns:c="urn:c"/>\n</b:a>\n');
  expect(file.problems).toEqual([]);
  expect(file.apply(edit).problems.map(({ code }) => code)).toEqual(['unbound-prefix']);
});
