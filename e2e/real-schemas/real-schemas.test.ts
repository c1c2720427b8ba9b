// Real schemas and files are other people's, so they lie beside the checkout. `.ci/run` runs this where they do.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openFile } from '../../core/document/open.js';
import { KNOWN_SCHEMAS } from '../../core/schema/sources/known.js';
import { loadSchema } from '../../core/schema/sources/load.js';
import { suggestSchema } from '../../core/schema/sources/suggest.js';

const SHARED = new URL('../../../shared/', import.meta.url);
const read = (path) => readFileSync(new URL(path, SHARED), 'utf8');

/** The maps whose keys the user makes up. */
const FREE_FORM = new Set(['environment', 'labels', 'options', 'driver_opts', 'env', 'with', 'paths']);

function pathsIn(slot) {
  return FREE_FORM.has(slot.step) ? [] : slot.children().flatMap((child) => [child.path, ...pathsIn(child)]);
}

const set = (path, value) => ({ op: 'set', path, value });
const compose = (service) => [
  set(['services', service, 'imgae'], 'x'),
  set(['services', service, 'ports'], 80),
  set(['services', service, 'cgroup'], 'hots'),
];
const workflow = (job) => [
  set(['jobs', job, 'timeout-minuets'], 5),
  set(['jobs', job, 'steps', 0, 'name'], ['x']),
  set(['permissions'], { contents: 'raed' }),
];
const tsconfig = () => [
  set(['compilerOptions', 'strict'], 'yes'),
  set(['compilerOptions', 'target'], 'es1999'),
  set(['compilerOptions', 'noImplicitRetruns'], true),
];

describe('real schemas', () => {
  describe.each([
    ['compose-spec', 'yaml/mailcow-dockerized/docker-compose.yml', compose],
    ['compose-spec', 'yaml/eshoponweb/docker-compose.override.yml', compose],
    ['github-workflow', 'yaml/server-configs-nginx/lint.yml', workflow],
    ['tsconfig', 'json/gogs/tsconfig.app.json', tsconfig],
    ['tsconfig', 'json/release-script/tsconfig.json', tsconfig],
  ])('%s with %s', (schemaName, name, plant) => {
    const both = () =>
      Promise.all([loadSchema(read(`schemas/${schemaName}.json`)), openFile(read(`corpus/${name}`), { name })]);

    test('every key finds its schema', async () => {
      const [schema, file] = await both();
      const paths = pathsIn(file.tree.root);
      expect(schema.faults).toEqual([]);
      expect(paths.length).toBeGreaterThan(5);
      expect(paths.filter((path) => !schema.describe(file, path))).toEqual([]);
    });

    test('three planted mistakes give three messages', async () => {
      const [schema, file] = await both();
      const before = schema.validate(file);
      expect(before.filter(({ severity }) => severity === 'error')).toEqual([]);
      const edits = plant(Object.keys(file.value.services ?? file.value.jobs ?? {})[0]);
      const after = schema.validate(edits.reduce((each, edit) => each.apply(edit), file));
      expect(after).toHaveLength(before.length + 3);
      for (const { path } of edits)
        expect(after.filter((mistake) => mistake.path.join().startsWith(path.join()))).toHaveLength(1);
    });

    test('it is the schema that is suggested', async () => {
      const [, file] = await both();
      expect(suggestSchema(file).address).toContain(schemaName);
    });
  });

  test('the known schemas are where the catalog has them, or where its entry leads', () => {
    const listed = new Set(JSON.parse(read('schemas/catalog.json')).schemas.map(({ url }) => url));
    const others = KNOWN_SCHEMAS.filter(({ address }) => !listed.has(address)).map(({ name }) => name);
    expect(others).toEqual(['CircleCI', 'OpenAPI 3.0', 'OpenAPI 3.1', 'OpenAPI 3.2']);
  });
});
