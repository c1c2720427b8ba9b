// Texts at and past the limits, in every format. The tests and the benchmark share them.
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

const flat = (entry, head = '') => ({ entry, wrap: (body) => head + body });
const assignments = (head) => flat((key, value) => `${key} = ${value}\n`, head);
const directives = (head) => flat((key, value) => `${key} ${value}\n`, head);
const json = {
  entry: (key, value) => `"${key}": "${value}",\n`,
  wrap: (body) => `{\n${body}}\n`,
  comment: '//',
  nest: (depth) => '['.repeat(depth) + ']'.repeat(depth),
  list: (count) => `[${'1,'.repeat(count)}1]`,
};

const blocks = (entry, open, close, comment = '#') => ({
  ...flat(entry),
  comment,
  nest: (depth) => open.repeat(depth) + close.repeat(depth),
});

/** How each format writes one entry, a file of entries, and what else it has of nesting, lists and comments. */
const WRITERS = {
  ini: assignments('[s]\n'),
  mysql: assignments('[s]\n'),
  'php-ini': { ...assignments('[s]\n'), comment: ';' },
  systemd: assignments('[s]\n'),
  gitconfig: assignments('[s]\n'),
  dotenv: flat((key, value) => `${key}=${value}\n`),
  properties: assignments(),
  keyvalue: assignments(),
  postgresql: assignments(),
  redis: directives(),
  ssh: directives('Host h\n'),
  interfaces: directives('iface eth0 inet static\n'),
  nginx: {
    ...flat((key, value) => `${key} ${value};\n`),
    nest: (depth) => 'a {\n'.repeat(depth) + '}\n'.repeat(depth),
  },
  apache: { ...directives(), nest: (depth) => '<A b>\n'.repeat(depth) + '</A>\n'.repeat(depth) },
  hosts: flat((key, value) => `::1 ${key}${value}\n`),
  // Each field of a table counts as an entry, so 50,000 of these lines would be past the limit.
  fstab: { ...flat((key, value) => `${key} /${value} a\n`), most: 40_000 },
  crontab: flat((key, value) => `@daily ${key} ${value}\n`),
  json,
  json5: json,
  yaml: {
    ...flat((key, value) => `${key}: ${value}\n`),
    nest: (depth) => `${'- '.repeat(depth)}a\n`,
    list: (count) => '- 1\n'.repeat(count),
  },
  toml: {
    ...flat((key, value) => `${key} = "${value}"\n`),
    nest: (depth) => `a = ${'['.repeat(depth)}${']'.repeat(depth)}\n`,
    list: (count) => `a = [${'1,'.repeat(count)}]\n`,
  },
  xml: {
    entry: (key, value) => `<${key}>${value}</${key}>\n`,
    wrap: (body) => `<r>\n${body}</r>\n`,
    nest: (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth),
    list: (count) => `<r>${'<a/>'.repeat(count)}</r>`,
  },
  plist: {
    // So many keys would be past the limit on size first.
    bulky: true,
    entry: (key, value) => `<key>${key}</key><string>${value}</string>\n`,
    wrap: (body) => `<plist><dict>\n${body}</dict></plist>\n`,
    nest: (depth) => `<plist>${'<array>'.repeat(depth)}${'</array>'.repeat(depth)}</plist>`,
    list: (count) => `<array>${'<a/>'.repeat(count)}</array>`,
  },
  php: {
    ...flat((key, value) => `$${key} = '${value}';\n`, '<?php\n'),
    nest: (depth) => `<?php $a = ${'['.repeat(depth)}${']'.repeat(depth)};`,
    list: (count) => `<?php $a = [${'1,'.repeat(count)}];`,
  },
  ruby: blocks((key, value) => `${key} '${value}'\n`, 'a do\n', 'end\n'),
  dovecot: blocks((key, value) => `${key} = ${value}\n`, 'a {\n', '}\n'),
  bind: blocks((key, value) => `${key} ${value};\n`, 'a {\n', '};\n', '//'),
  hcl: blocks((key, value) => `${key} = "${value}"\n`, 'a {\n', '}\n'),
  haproxy: flat((key, value) => `    ${key} ${value}\n`, 'backend b\n'),
  tmux: flat((key, value) => `set -g ${key} ${value}\n`),
  'pg-hba': { ...flat((key, value) => `local ${key} ${value} peer\n`), most: 35_000 },
  requirements: flat((key, value) => `${key}==1.${value}\n`),
  shell: flat((key, value) => `${key}=${value}\n`),
  dockerfile: flat((key, value) => `ENV ${key}=${value}\n`, 'FROM a\n'),
};

export const FORMATS = Object.keys(WRITERS);

const laughs = {
  yaml: `a0: &a0 [x, x]\n${times(30, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`)}`,
  xml: `<!DOCTYPE r [<!ENTITY a0 "x">${times(30, (i) => `<!ENTITY a${i + 1} "&a${i};&a${i};">`)}]><r>&a30;</r>`,
};

/** Each text that passes a limit, as `[name, code, make]`. */
export function pastLimits(format) {
  const { entry, wrap, nest, list, bulky } = WRITERS[format];
  return [
    ['6 MB', 'limit-size', () => wrap(entry('k', 'v'.repeat(6e6)))],
    !bulky && ['210,000 keys', 'limit-entries', () => wrap(times(210_000, (i) => entry(`k${i}`, 'v')))],
    list && ['a list of 1,200,000', 'limit-entries', () => list(1_200_000)],
    nest && ['210 levels', 'limit-depth', () => nest(210)],
    nest && ['100,000 levels', 'limit-depth', () => nest(100_000)],
    laughs[format] && ['a billion values', 'limit-expansion', () => laughs[format]],
  ].filter(Boolean);
}

/** Each text that is within the limits but invites quadratic work, as `[name, make]`. `make` takes a share of its size. */
export function withinLimits(format) {
  const { entry, wrap, comment = '#', most = 50_000 } = WRITERS[format];
  const lines = (make) => (share) => wrap(entry('first', 'v') + times(most * share, make));
  const commented = (line) => (/xml|plist/.test(format) ? `<!-- ${line.trim()} -->\n` : `${comment} ${line}`);
  const conditions = lines((i) => (i % 2 === 0 ? `{{ if .a }}\n${entry(`k${i}`, 'v')}` : '{{ end }}\n'));
  const minified = (share) => lines((i) => entry(`k${i}`, 'v'))(share).replaceAll(/(?<!php)\n/g, '');
  return [
    ...(/json|xml|plist|php$|nginx/.test(format) ? [['50,000 keys on one line', minified]] : []),
    ['a line of 2 MB', (share) => wrap(entry('first', 'v') + entry('k', 'v'.repeat(2e6 * share)))],
    ['50,000 keys', lines((i) => entry(`k${i}`, 'v'))],
    ['50,000 repeats', lines(() => entry('k', 'v'))],
    ['50,000 bad lines', lines(() => '="<\\u]\n')],
    ...(/yaml|^ini/.test(format) ? [['25,000 conditions of a template', conditions]] : []),
    ['50,000 commented-out keys', lines((i) => commented(entry(`k${i}`, 'v')))],
  ];
}
