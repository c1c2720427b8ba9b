import { describe, expect, test } from 'vitest';
import { openFile } from '../../document/open.js';
import { closed, object } from '../testing/fixtures.js';
import { schemaBeside } from './beside.js';
import { Download } from './download.js';
import { requestFor } from './hosts.js';
import { kindsLacking } from './kubernetes.js';
import { loadSchema } from './load.js';
import { sourceAmong } from './local.js';
import { fetchSuggested } from './remote.js';
import { suggestSchema } from './suggest.js';

const GITHUB = 'raw.githubusercontent.com';
const WORKFLOW = 'on: push\njobs:\n  a:\n    runs-on: x\n';
const objectOf = (apiVersion, kind, more = '') =>
  `apiVersion: ${apiVersion}\nkind: ${kind}\nmetadata: {name: a}\n${more}`;
const POD = objectOf('v1', 'Pod');
const naming = (address, text = 'a: 1\n') => `# yaml-language-server: $schema=${address}\n${text}`;
const suggested = async (path, text) => suggestSchema(await openFile(text, { name: path }), path);

test.each([
  ['ci.yaml', WORKFLOW, 'GitHub workflow'],
  ['deployment.yaml', WORKFLOW, 'GitHub workflow'],
  ['/r/.github/workflows/new.yml', '', 'GitHub workflow'],
  ['ci.yaml', 'stages: [a]\nb: {stage: a, script: [x]}\n', 'GitLab CI'],
  ['ci.yaml', 'ci:\n  target: x\n', undefined],
  ['values.yaml', 'image: a\nservices:\n  web:\n    image: b\n', undefined],
  ['user-data.yaml', '#cloud-config\nhostname: a\n', 'cloud-init'],
  ['stack.yml', 'services:\n  web:\n    image: b\n', 'Compose'],
  ['compose.yaml', POD, 'Kubernetes 1.34'],
  ['prometheus.yml', 'apiVersion: 1\ndatasources: []\n', undefined],
  ['a.yaml', 'apiVersion: v1\nkind: Config\nclusters: []\n', undefined],
  ['a.yaml', objectOf('kustomize.config.k8s.io/v1beta1', 'Kustomization'), 'Kustomize'],
  ['a.yaml', objectOf('apps/v1', 'Deployment', '{{- if .Values.a }}\nspec: {}\n{{- end }}\n'), undefined],
  ['api.json', '{"openapi": "3.1.0", "info": {}}', 'OpenAPI 3.1'],
  ['composer.json.dist', '{}', 'Composer'],
  ['a.yaml', naming('none', WORKFLOW), undefined],
  ['a.json', '{"$schema": "http://json-schema.org/draft-07/schema#"}', undefined],
  ['a.yaml', naming('mine.json', WORKFLOW), 'mine.json'],
  ['biome.json', '{"$schema": "./node_modules/@biomejs/biome/configuration_schema.json"}', 'Biome'],
  ['a.yaml', naming(`https://${GITHUB}/o/r/pod.json`, POD), 'pod.json'],
  ['a.yaml', naming(`https://${GITHUB}/o/r/pod.json`, `${POD}---\n${objectOf('v1', 'Service')}`), 'Kubernetes 1.34'],
])('%s with %j gets %s', async (path, text, name) => expect((await suggested(path, text))?.name).toBe(name));

test.each([
  ['https://getcomposer.org/schema.json?a=1', `https://${GITHUB}/composer/composer/HEAD/res/composer-schema.json`],
  ['https://docs.renovatebot.com/renovate-schema.json', 'https://www.schemastore.org/renovate-43.json'],
  ['https://cdn.jsdelivr.net/gh/o/r@v2/a/s.json', `https://${GITHUB}/o/r/v2/a/s.json`],
  ['https://spec.openapis.org/oas/3.0/schema/1', `https://${GITHUB}/OAI/spec.openapis.org/HEAD/oas/3.0/schema/1`],
  ['https://getcomposer.org.example.com/schema.json', undefined],
])('%s is requested as %s', (address, request) => expect(requestFor(address)?.href).toBe(request));

describe('Kubernetes', () => {
  const kind = (group, name, spec) =>
    closed(
      { apiVersion: {}, kind: {}, metadata: { type: 'object' }, spec: closed(spec) },
      { 'x-kubernetes-group-version-kind': [{ group, version: 'v1', kind: name }] },
    );
  const FILES = {
    '_definitions.json': {
      definitions: {
        a: kind('apps', 'Deployment', { replicas: { type: 'integer', description: 'Pods' } }),
        b: kind('', 'Service', { type: { type: 'string' } }),
      },
    },
    'certificate_v1.json': object({ spec: object({ isCA: { type: 'boolean' } }) }),
  };

  async function fetched(...documents) {
    const asked = [];
    async function fetch(url) {
      const found = FILES[url.split('/').at(-1)];
      asked.push(new URL(url).pathname);
      return Response.json(found ?? {}, { status: found ? 200 : 404 });
    }
    const file = await openFile(documents.join('---\n'), { name: 'a.yaml' });
    const { source, failures } = await fetchSuggested(suggestSchema(file), new Download({ fetch }, GITHUB));
    const schema = await loadSchema(source);
    return { file, asked, source, failures, schema, paths: schema.validate(file).map(({ path }) => path.join('.')) };
  }

  test('each document has the schema of its kind, and one without a schema is left alone', async () => {
    const { file, asked, failures, schema, paths } = await fetched(
      objectOf('apps/v1', 'Deployment', 'spec: {replicas: x}\n'),
      objectOf('v1', 'Service', 'spec: {replicas: 1, type: null}\n'),
      objectOf('cert-manager.io/v1', 'Certificate', 'spec: {isCA: 1}\n'),
      objectOf('corp.example/v1', 'Deployment', 'spec: {replicas: x}\n'),
      objectOf('extensions/v1beta1', 'Deployment'),
      'apiVersion: v1\nkind: List\nitems: [{apiVersion: v1, kind: Service, spec: {type: 1}}]\n',
    );
    expect(asked.toSorted()).toEqual([
      '/datreeio/CRDs-catalog/main/cert-manager.io/certificate_v1.json',
      '/datreeio/CRDs-catalog/main/corp.example/deployment_v1.json',
      '/yannh/kubernetes-json-schema/master/v1.34.1-standalone-strict/_definitions.json',
    ]);
    expect(failures).toEqual([expect.stringContaining('corp.example')]);
    expect(paths).toEqual(['0.spec.replicas', '1.spec.replicas', '2.spec.isCA', '4.apiVersion', '5.items.0.spec.type']);
    expect([0, 1, 3].map((i) => schema.describe(file, [i, 'spec', 'replicas'])?.help)).toEqual([
      'Pods',
      undefined,
      undefined,
    ]);
  });

  test('a built-in kind that is added later needs no request', async () => {
    const { source } = await fetched(objectOf('v1', 'Service'));
    expect(kindsLacking(source.text, ['apps/v1 Deployment', 'a.example/v1 B'])).toEqual(['a.example/v1 B']);
  });

  test('it fails where no kind has a schema', async () => {
    await expect(fetched(objectOf('corp.example/v1', 'Thing'))).rejects.toMatchObject({ code: 'schema-network' });
  });
});

describe('among the open files', () => {
  const neighbour = (path, schema = { $schema: 'http://json-schema.org/schema#' }) => ({
    path,
    text: () => JSON.stringify(schema),
  });

  test.each([
    ['values.yaml', 'a: 1', ['values.schema.json'], 'values.schema.json'],
    ['/a/values-prod.yaml', 'a: 1', ['/b/values.schema.json', '/a/values.schema.json'], '/a/values.schema.json'],
    ['/a/values.yaml', 'a: 1', ['/b/values.schema.json'], undefined],
    ['values.yaml', 'a: 1', ['/a/values.schema.json', '/b/values.schema.json'], undefined],
    ['Chart.yaml', 'a: 1', ['values.schema.json'], undefined],
    ['values.yaml', naming('none'), ['values.schema.json'], undefined],
    ['/a/b/c.yaml', naming('../my%20s.json'), ['/a/b/my s.json', '/a/my s.json'], '/a/my s.json'],
    ['c.yaml', naming('../schemas/s.json'), ['s.json'], 's.json'],
    ['c.yaml', naming('https://example.com/s'), ['s.json'], 's.json'],
  ])('%s with %j beside %j gets %s', async (path, text, paths, expected) => {
    const file = await openFile(text, { name: path });
    expect(
      schemaBeside(
        file,
        path,
        paths.map((each) => neighbour(each)),
      )?.path,
    ).toBe(expected);
  });

  test('references lead to other open files, and no folder of the user is kept', async () => {
    const root = neighbour('/home/me/chart/s.json', object({ a: { $ref: '../port.json' }, b: { $ref: 'gone.json' } }));
    const source = await sourceAmong(root, [root, neighbour('/home/me/port.json', { type: 'integer' })]);
    const schema = await loadSchema(source);
    expect(schema.validate(await openFile('a: x', { format: 'yaml' }))).toHaveLength(1);
    expect(schema.missing).toEqual([expect.stringContaining('gone.json')]);
    expect(JSON.stringify(source)).not.toContain('home');
  });
});
