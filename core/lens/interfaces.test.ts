import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, create, get, put, testLaws } from '../api/lens.js';
import { Auto, Iface, interfaces, Mapping, SAMPLE } from './testing/interfaces.js';

const make = (Class, fields) => Object.assign(new Class(), fields);

function edited(source) {
  const model = get(interfaces, source);
  const [auto, , mapping, home] = model;
  auto.names.splice(1, 0, 'wlan0');
  mapping.script = '/opt/choose';
  home.options['dns-nameservers'] = ['192.168.1.4', '192.168.1.5'];
  model.push(make(Iface, { name: 'wlan0' }));
  return put(interfaces, model, source);
}

const EXPECTED = SAMPLE.replace('auto lo  eth0', 'auto lo  wlan0  eth0')
  .replace('/usr/local/sbin/map-scheme', '/opt/choose')
  .replace('--all\n', '--all\n  dns-nameservers 192.168.1.4 192.168.1.5\n')
  .replace('eth0-work inet dhcp\n', 'eth0-work inet dhcp\niface wlan0 inet dhcp\n');

test('reads stanzas as instances', () => {
  const model = get(interfaces, SAMPLE);
  expect(model.map((stanza) => stanza.constructor)).toEqual([Auto, Iface, Mapping, Iface, Iface]);
  expect(model[2].maps[1]).toEqual({ value: 'WORK', iface: 'eth0-work' });
  expect(model[3].options).toEqual({ address: ['192.168.1.2'], gateway: ['192.168.1.1'], up: ['flush-mail', '--all'] });
});

test('four edits, and nothing else moves', () => expect(edited(SAMPLE)).toBe(EXPECTED));

test('the same with CRLF and no final newline', () => {
  const windows = (text) => text.trimEnd().replaceAll('\n', '\r\n');
  expect(edited(windows(SAMPLE))).toBe(windows(EXPECTED));
});

test('creates a file from nothing', () => {
  const model = [make(Auto, { names: ['lo'] }), make(Iface, { name: 'lo', options: { mtu: ['9000'] } })];
  expect(create(interfaces, model)).toBe('auto lo\niface lo inet dhcp\n    mtu 9000\n');
});

test('is proved unambiguous', () => expect(check(interfaces)).toEqual({ verdict: 'ok', findings: [], unknown: [] }));

test('obeys the laws for any model, and loses no comment between stanzas', () => {
  const name = fc.constantFrom('lo', 'eth0', 'eth0-home', 'HOME');
  const names = fc.array(name, { minLength: 1, maxLength: 3 });
  const options = fc.dictionary(fc.constantFrom('address', 'gateway', 'up', 'mtu'), names);
  const maps = fc.array(fc.record({ value: name, iface: name }), { maxLength: 3 });
  const stanza = fc.oneof(
    fc.record({ names }).map((fields) => make(Auto, fields)),
    fc.record({ name, options }).map((fields) => make(Iface, fields)),
    fc.record({ pattern: name, script: name, maps }).map((fields) => make(Mapping, fields)),
    fc.constantFrom(...get(interfaces, SAMPLE)),
  );
  const texts = [SAMPLE, SAMPLE.replaceAll('\n', '\r\n'), 'auto lo', ''];
  const law = fc.property(fc.array(stanza, { maxLength: 6 }), (model) => {
    expect(testLaws(interfaces, { texts, values: [model] })).toEqual([]);
    const written = put(interfaces, model, SAMPLE);
    expect(get(interfaces, written)).toEqual(model);
    expect(written.match(/^#.*/gm).sort()).toEqual(SAMPLE.match(/^#.*/gm).sort());
  });
  fc.assert(law, { seed: 2, numRuns: 60 });
});
