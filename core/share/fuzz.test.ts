// Damage is done at each layer in turn, under a right checksum where that is needed to get past the layer above.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs as runsOf } from '../formats/testing/inputs.js';
import { LinkError } from './error.js';
import { inflate } from './link/compress.js';
import { seal, unseal } from './link/envelope.js';
import { makeLink, readLink } from './link/link.js';
import { questionsOf } from './setup/definition.js';
import { fillSetup } from './setup/fill.js';
import { openTemplates } from './setup/template.js';
import { forge } from './testing/forge.js';

const runs = runsOf(150);
const TIME = 20_000 + runs.numRuns * 200;
const LINKS = ['files', 'setup'].map((name) =>
  readFileSync(new URL(`testing/version-1/${name}.confweave`, import.meta.url), 'utf8'),
);

const splices = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.uint8Array({ maxLength: 4 })), {
  minLength: 1,
  maxLength: 3,
});
const spliced = (bytes, edits) =>
  Uint8Array.from(edits.reduce((all, [at, gone, added]) => all.toSpliced(at % all.length, gone, ...added), [...bytes]));

/** A link either opens to content that can be used and shared again, or fails with a `LinkError`. */
async function check(link, answer = '') {
  try {
    const content = await readLink(link);
    expect(await readLink(await makeLink(content))).toEqual(content);
    if (!content.setup) return;
    const answers = new Map(questionsOf(content.setup).map(({ id }) => [id, answer]));
    for (const { file } of fillSetup(content.setup, await openTemplates(content.setup), answers).files) file.bytes();
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
  }
}

test('damaged text opens whole or not at all', { timeout: TIME }, async () => {
  const property = fc.asyncProperty(fc.constantFrom(...LINKS), splices, async (link, edits) => {
    const result = await readLink(Buffer.from(spliced(Buffer.from(link), edits)).toString()).catch((error) => error);
    if (!(result instanceof LinkError)) expect(result).toEqual(await readLink(link));
  });
  await fc.assert(property, runs);
});

test('damaged compressed or inflated content gives no other error', { timeout: TIME }, async () => {
  const property = fc.asyncProperty(fc.constantFrom(...LINKS), splices, async (link, edits) => {
    const { body } = unseal(link);
    await check(seal({ locked: false, body: spliced(body, edits) }));
    await check(forge(spliced(await inflate(body), edits)));
  });
  await fc.assert(property, runs);
});

test('any value in any field of a setup, with any answer, gives no other error', { timeout: TIME }, async () => {
  const content = JSON.stringify(await readLink(LINKS[1]));
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('list', 'boolean', 'yaml', 'xml', '__proto__', 0, 7),
  );
  const answers = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('true', '1', 'postgres'));
  const property = fc.asyncProperty(fc.nat(160), values, answers, (nth, value, answer) => {
    let seen = 0;
    return check(forge(`${JSON.stringify(JSON.parse(content, (_, old) => (seen++ === nth ? value : old)))}\n`), answer);
  });
  await fc.assert(property, runs);
});
