// The types of the three toolkit entry points, and the code in their pages of the manual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as confweave from '../index.js';
import { ROOT, runModule, typeErrors } from '../testing/compiler.js';
import * as lens from './lens.js';
import * as optics from './optics.js';
import * as spec from './spec.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const modules = { confweave, 'confweave/lens': lens, 'confweave/optics': optics, 'confweave/spec': spec };

/** A page's samples are one module. A comment `// → value` states what the expression before it gives. */
const samplesOf = (page) => [...read(page).matchAll(/^```ts\r?\n(.*?)^```/gms)].map(([, code]) => code).join('\n');
const CLAIM = /^(\S.*);\s+\/\/ → (.*)$/gm;

test('the compiler reports a wrong type, and an error that was expected in vain', () => {
  expect(typeErrors('core/wrong.ts', 'export const a: string = 1;\n// @ts-expect-error\na.length;')).toHaveLength(2);
});

test.each(['optics', 'spec', 'lens'])('confweave/%s infers the right types and rejects the wrong ones', (name) => {
  const path = `core/${name}/testing/inference.ts`;
  expect(typeErrors(path, read(path))).toEqual([]);
});

describe.each(['library', 'optics', 'spec', 'lens'])('docs/%s.md', (name) => {
  test('has samples that compile', () => {
    expect(typeErrors(`docs/${name}.ts`, samplesOf(`docs/${name}.md`))).toEqual([]);
  });

  test('has samples that give what they say', async () => {
    const samples = samplesOf(`docs/${name}.md`);
    expect.assertions(samples.split('→').length - 1);
    const checked = samples.replace(CLAIM, 'expect($1).toEqual($2);');
    await runModule(`import { expect } from 'vitest';\n${checked}`, { ...modules, vitest: { expect } });
  });
});
