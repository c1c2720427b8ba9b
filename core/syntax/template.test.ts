import { expect, test } from 'vitest';
import { disable, examplesOf, insert, move, remove, set } from '../formats/testing/examples.js';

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
