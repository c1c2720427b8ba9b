import { createDecipheriv, pbkdf2Sync, randomBytes } from 'node:crypto';
import { crc32, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openFile } from '../../document/open.js';
import { canHold, CHARSET_NAMES, loadCharset } from '../../text/charset.js';
import { LIMITS } from '../../tree/limits.js';
import { forge } from '../testing/forge.js';
import { fromBase62, toBase62 } from './base62.js';
import { makeLink, readLink } from './link.js';

const bytes = new TextEncoder().encode('[db]\r\nhost = localhost\nport = 5432');
const content = {
  files: [
    { name: 'app.ini', bytes, format: 'ini', selected: ['db', 'port'], blanks: [['db', 'host']] },
    { name: 'é 設定.json', bytes: new Uint8Array(), encoding: 'utf-8', schema: { name: 's.json', text: '{\n}' } },
  ],
  active: 1,
};
const codeOf = (link, options) =>
  readLink(link, options).then(
    () => 'opened',
    (error) => error.code,
  );

describe('a link', () => {
  test('gives back all that was put in', async () => {
    expect(await readLink(await makeLink(content))).toEqual(content);
  });

  test('has nothing in it that Markdown or chat would change', async () => {
    const link = await makeLink(content, { base: 'https://example.org/a(1)/#old' });
    expect(link).toMatch(/^https:\/\/example\.org\/a%281%29\/#cw1-\d+-[\dA-Za-z]+$/);
  });

  test('carries any bytes', async () => {
    const property = fc.asyncProperty(fc.array(fc.uint8Array({ size: 'medium' }), { minLength: 1 }), async (all) => {
      const files = all.map((bytes, i) => ({ name: `file${i}`, bytes }));
      expect(await readLink(await makeLink({ files }))).toEqual({ files });
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test.each(CHARSET_NAMES)('carries any file in %s', async (encoding) => {
    const charset = await loadCharset(encoding);
    const units = [...'a=#"\r\n\t \0éñßčőışЖяαאع€ก設定한😀\ufeff'].filter((char) => canHold(charset, char));
    const property = fc.asyncProperty(fc.string({ unit: fc.constantFrom(...units), size: 'medium' }), async (text) => {
      const sent = await openFile(charset.encode(text), { format: 'ini', encoding });
      const link = await makeLink({ files: [{ name: 'a', bytes: sent.bytes(), format: 'ini', encoding }] });
      const [file] = (await readLink(link)).files;
      const received = await openFile(file.bytes, file);
      expect([received.text, received.bytes()]).toEqual([sent.text, charset.encode(text)]);
    });
    await fc.assert(property, { seed: 2, numRuns: 8 });
  });

  test('survives line breaks and the punctuation of a sentence', async () => {
    const link = await makeLink(content);
    expect(await readLink(`${link.replace(/.{60}/g, '$&\r\n ')}).`)).toEqual(content);
    expect(await readLink(link.replace(/.{60}/g, '$&%20'))).toEqual(content);
  });

  test.each([
    ['percent signs', (link) => link.replace('#', '%23').replaceAll('-', '%2D')],
    ['percent signs, twice', (link) => encodeURIComponent(encodeURIComponent(link))],
    ['invisible characters', (link) => link.replace(/.{20}/g, '$&\u200b\u00ad%E2%80%8B')],
    ['the quoting of mail', (link) => `> > <${link.replace(/.{50}/g, '$&\n> > ')}>`],
    ['dashes and backslashes', (link) => link.replace('-', '–').replace('-', '\\-')],
  ])('is repaired after %s', async (_, damage) => {
    expect(await readLink(damage(await makeLink(content, { base: 'https://example.org/' })))).toEqual(content);
  });

  test('is laid out as documented, with the standard algorithms', async () => {
    const data = Buffer.from(fromBase62((await makeLink(content, { passphrase: 'é' })).split('-')[2]));
    expect([data[0], data.readUInt32BE(data.length - 4)]).toEqual([1, crc32(data.subarray(0, -4))]);
    const key = pbkdf2Sync('é', data.subarray(1, 17), 600_000, 32, 'sha256');
    const cipher = createDecipheriv('aes-256-gcm', key, data.subarray(17, 29)).setAuthTag(data.subarray(-20, -4));
    const inflated = inflateRawSync(Buffer.concat([cipher.update(data.subarray(29, -20)), cipher.final()]));
    expect(new Uint8Array(inflated.subarray(inflated.indexOf('\n') + 1))).toEqual(bytes);
  }, 20_000);

  test('in base 62 keeps every length and both ends of the range', () => {
    for (let length = 0; length <= 70; length++) {
      for (const byte of [0, 255]) {
        const block = new Uint8Array(length).fill(byte);
        expect(fromBase62(toBase62(block))).toEqual(block);
      }
    }
    expect([toBase62(Uint8Array.of(1, 0)), fromBase62('zz'), fromBase62('0')]).toEqual(['048', undefined, undefined]);
  });
});

describe('a link that cannot be opened', () => {
  test('is known to be cut, wherever that happened', async () => {
    const link = await makeLink(content);
    for (let end = 3; end < link.length; end++) expect(await codeOf(link.slice(0, end))).toBe('link-cut');
  });

  test('is known to be damaged, whichever character changed or was added', async () => {
    const link = await makeLink(content);
    for (let at = link.lastIndexOf('-') + 1; at < link.length; at++) {
      const other = link[at] === 'a' ? 'b' : 'a';
      expect(await codeOf(link.slice(0, at) + other + link.slice(at + 1))).toBe('link-damaged');
      expect(await codeOf(link.slice(0, at) + other + link.slice(at))).toBe('link-damaged');
    }
  });

  test('asks for its passphrase, and knows a wrong one', async () => {
    const link = await makeLink(content, { passphrase: 'caf\u00e9' });
    expect(await codeOf(link)).toBe('link-locked');
    expect(await codeOf(link, { passphrase: 'cafe' })).toBe('link-passphrase');
    expect(await readLink(link, { passphrase: 'cafe\u0301' })).toEqual(content);
  }, 20_000);

  test.each([
    ['https://example.org/#top', 'link-missing'],
    ['#cw2-anything', 'link-newer'],
    [forge('{"files":[{"name":"a","size":0,"format":"not-yet-known"}]}\n'), 'link-newer'],
    [forge('{"setup":{"confweave":"setup","version":3}}\n'), 'link-newer'],
    [forge(new Uint8Array(LIMITS.size * 8)), 'limit-size'],
    [forge('no header'), 'link-invalid'],
    [forge('{"files":[]}\n'), 'link-invalid'],
    [forge('{"files":[{"name":"a","size":3}]}\nab'), 'link-invalid'],
    [forge('{"files":[{"name":"a","size":1}]}\nab'), 'link-invalid'],
    [forge('{"files":[{"name":"../a","size":0}]}\n'), 'link-invalid'],
    [forge('{"files":[{"name":"a","size":0,"selected":[{}]}]}\n'), 'link-invalid'],
    [forge('{"files":[{"name":"a","size":0}],"active":1}\n'), 'link-invalid'],
    [forge('{"files":[{"name":"a","size":0}],"__proto__":{}}\n'), 'link-invalid'],
  ])('names its fault (%#)', async (link, code) => {
    expect(await codeOf(link)).toBe(code);
  });

  test('is not made in the first place', async () => {
    const make = (file) => makeLink({ files: [{ name: 'a', bytes, ...file }] });
    await expect(make({ bytes: randomBytes(LIMITS.size) })).rejects.toMatchObject({ code: 'limit-size' });
    await expect(make({ bytes: 'text' })).rejects.toMatchObject({ code: 'link-invalid' });
    await expect(make({ name: '' })).rejects.toMatchObject({ code: 'link-invalid' });
  });
});
