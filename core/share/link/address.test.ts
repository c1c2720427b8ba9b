import { expect, test } from 'vitest';
import { appAddressIn, audienceOf } from './address.js';

test.each([
  ['machine', ['localhost', 'app.localhost', '127.0.0.1', '[::1]', '']],
  ['network', ['192.168.1.4', '10.0.0.1', '172.20.0.2', '[fd00::1]', 'nas', 'nas.local']],
  [undefined, ['example.org', '172.32.0.1', '127.0.0.1.example.org', '[2001:db8::1]']],
])('reachable from: %s', (reach, hosts) => {
  expect(hosts.map(audienceOf)).toEqual(hosts.map(() => reach));
});

test.each([
  ['example.org/confweave/', 'https://example.org/confweave/'],
  [' http://me:pw@nas:8080/?a#b ', 'http://nas:8080/'],
  ['javascript:alert(1)', undefined],
  ['two words', undefined],
  ['', undefined],
])('the typed address %j is %s', (typed, address) => {
  expect(appAddressIn(typed)).toBe(address);
});
