import { expect, test } from 'vitest';
import { disable, examplesOf, insert, move, remove, set } from '../formats/testing/examples.js';
import { reparsingLaw } from '../formats/testing/laws.js';

const CONDITIONAL = '[s]\na = 1\n{% if big %}\nb = 2\n{% else %}\nb = 3\n{% endif %}\n';

test.each([
  ['ini', CONDITIONAL, { s: { a: '1', b: ['2', '3'] } }, [3, 5, 7]],
  ['properties', '{{ $a := .Env.A }}\nb={{ $a }}\n', { b: '{{ $a }}' }, [1, 2]],
  ['dotenv', '{# a\nB=2 #}\nC=<%= c %>\n', { C: '<%= c %>' }, [1, 3]],
  ['systemd', '[S]\n@WATCHDOG@\nA=1\n', { S: { A: '1' } }, [2]],
  [
    'nginx',
    's {\n  {{ if .A }}\n  listen {{ .P }} ssl;\n  {{ end }}\n}\n',
    { s: { listen: '{{ .P }} ssl' } },
    [2, 3, 4],
  ],
  ['apache', '<% if a %>\nListen 80\n<% end %>\n', { Listen: '80' }, [1, 3]],
  ['interfaces', '%for v in vlans:\nauto v${v}\n%endfor\n', { auto: 'v${v}' }, [1, 3]],
  ['systemd', '[S]\nA=b \\\n{% if c %}\n  -c \\\n{% endif %}\n  -d\n', { S: { A: 'b  {% if c %}' } }, [2, 4, 5, 6]],
  ['hosts', '::1 {{ name }}\n::2 b\n', [{ address: '::2', hostname: 'b' }], [1]],
])('a %s template keeps its rows and names the cause', async (format, text, value, lines) => {
  const file = await examplesOf(format).open(text);
  expect(file.value).toEqual(value);
  expect(file.problems.map(({ code, line }) => [code, line])).toEqual(lines.map((line) => ['template', line]));
});

test.each([
  ['json', '{ "a": {{ a }} }'],
  ['toml', 'a = {{ a }}\n'],
  ['xml', '<a <%= b %>/>'],
])('a %s template names the cause', async (format, text) =>
  expect((await examplesOf(format).open(text)).problems[0].code).toBe('template'),
);

test('a value of a template can be changed', async () => {
  await examplesOf('ini').writes(CONDITIONAL, set(['s', 'b', 1], '4'), CONDITIONAL.replace('3', '4'));
  await examplesOf('nginx').writes('a {{ b }};\n', set(['a'], '{{ b }} c'), 'a {{ b }} c;\n');
});

test.each([
  set(['s', 'c'], '1'),
  insert(['s', 'b', 1], '1'),
  move(['s', 'a'], 1),
  remove(['s']),
  disable(['s']),
  set(['s'], 'x'),
])('%j is refused, since it could change what the template does', (edit) =>
  examplesOf('ini').refuses(CONDITIONAL, edit, 'template'),
);

test.each([
  ['gitconfig', 'a = {{ b | default("c") }}\n', '{{ b | default(c) }}x'],
  ['ini', 'a = {{ b | default("c ; d") }}\n', 'x'],
  ['php-ini', 'a = {{ b }}\n', '{{ b | default("c") }}'],
])("%s's quoting is kept away from the tag in %j", (format, text, value) =>
  examplesOf(format).refuses(text, set(['a'], value), 'template'),
);

test('a line is added where it stays outside every condition', () =>
  examplesOf('ini').writes(`${CONDITIONAL}c = 4\n`, set(['s', 'd'], '5'), `${CONDITIONAL}c = 4\nd = 5\n`));

const CHART = `{{- if .on }}
name: {{ include "a" . }}-b
labels: {{- include "c" . | nindent 2 }}
  tier: web
notes:
  {{- toYaml .notes | nindent 2 }}
{{- if .big }}
size: 9
{{- else }}
size: 1
{{- end }}
ports:
  - port: 80
{{- end }}
`;

test.each([
  [
    'yaml',
    CHART,
    {
      name: '{{ include "a" . }}-b',
      labels: { tier: 'web' },
      notes: null,
      'size (branch 1)': 9,
      size: 1,
      ports: [{ port: 80 }],
    },
  ],
  [
    'json',
    '{\n{% if a %}\n"a": {{ a | to_json }},\n{% endif %}\n"b": "{{ b["c"] }}"\n}',
    { a: '{{ a | to_json }}', b: '{{ b["c"] }}' },
  ],
  ['toml', '{% for a in b %}\n[{{ a }}]\nc = 1\n{% endfor %}\n', { '{{ a }}': { c: 1 } }],
  ['python', '{% if a %}\nA = {{ a }}\n{% endif %}\nB = 1\n', { A: '{{ a }}', B: 1 }],
])('a %s template has only notes, and shows its values', async (format, text, value) => {
  const file = await examplesOf(format).open(text);
  expect(file.value).toEqual(value);
  expect(new Set(file.problems.map(({ severity, code }) => `${severity} ${code}`))).toEqual(
    new Set(['warning template']),
  );
});

test.each([
  [set(['size (branch 1)'], 8), 'size: 9', 'size: 8'],
  [set(['name'], '{{ include "a" . }}-c'), '}}-b', '}}-c'],
  [set(['name'], 'a: b'), '{{ include "a" . }}-b', '"a: b"'],
  [set(['ports', 0, 'name'], 'http'), 'port: 80', 'port: 80\n    name: http'],
])('a chart takes %j', (edit, before, after) => examplesOf('yaml').writes(CHART, edit, CHART.replace(before, after)));

test.each([set(['notes'], 'a'), set(['size'], '{{ a }}'), set(['more'], 1), move(['ports'], 0)])(
  'a chart refuses %j',
  (edit) => examplesOf('yaml').refuses(CHART, edit, 'template'),
);

test('a mistake beside a tag in quotes stays an error', () =>
  examplesOf('json').reports('{ "a": "{{ b }}" "c": 1 }', [['syntax', 1]]));

test('typing in a template gives the tree of a full parse', () =>
  reparsingLaw(
    examplesOf('yaml').open,
    [CHART, 'a: 1\nb: "{{ c }}"\nd:\n  - e\n'],
    ['{{', '}}', '"', '\n', ' ', 'a', ''],
  ));
