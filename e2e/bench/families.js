// One format of each further family, beside itself at a tenth of the size.
import { open } from '../../dist/core/index.js';
import { elapsed, race, retained } from './measure.js';
import { header, quantile, ratio } from './report.js';

const SETTINGS = 40_000;
const SECTION = 20;

const sections = (entry, open, close = '', head = '', tail = '') => ({
  head,
  tail,
  section: (name, keys) => open(name) + keys.map(entry).join('') + close,
});
const flat = (entry, head = '') => sections(entry, () => '', '', head);

/** How each format writes some settings. Every value starts as `value`. */
const FORMATS = {
  dovecot: sections(
    (key) => `  ${key} = value\n`,
    (name) => `service ${name} {\n`,
    '}\n',
  ),
  bind: sections(
    (key) => `\t${key} value;\n`,
    (name) => `zone "${name}" {\n`,
    '};\n',
  ),
  hcl: sections(
    (key) => `  ${key} = "value"\n`,
    (name) => `resource "t" "${name}" {\n`,
    '}\n',
  ),
  haproxy: sections(
    (key) => `    ${key} value\n`,
    (name) => `backend ${name}\n`,
  ),
  php: sections(
    (key) => `    '${key}' => 'value',\n`,
    (name) => `  '${name}' => [\n`,
    '  ],\n',
    '<?php\nreturn [\n',
    '];\n',
  ),
  python: flat((key) => `${key} = 'value'\n`),
  plist: sections(
    (key) => `\t\t<key>${key}</key>\n\t\t<string>value</string>\n`,
    (name) => `\t<key>${name}</key>\n\t<dict>\n`,
    '\t</dict>\n',
    '<plist>\n<dict>\n',
    '</dict>\n</plist>\n',
  ),
  tmux: flat((key) => `set -g ${key} value\n`),
  'pg-hba': { ...flat((key) => `local ${key} value peer\n`), most: 30_000 },
  requirements: flat((key) => `${key}==1.0+value\n`),
  shell: flat((key) => `${key}=value\n`),
  dockerfile: flat((key) => `ENV ${key}=value\n`, 'FROM a\n'),
};

function textOf({ head, tail, section }, count) {
  const keysOf = (nth) => Array.from({ length: SECTION }, (_, i) => `option_${nth * SECTION + i}`);
  return head + Array.from({ length: count / SECTION }, (_, nth) => section(`s${nth}`, keysOf(nth))).join('') + tail;
}

/** The median time of a key that is typed into a value in the middle of the text. */
async function timeOfKey(first) {
  let doc = first;
  const from = doc.text.indexOf('value', doc.text.length / 2) + 1;
  const times = [];
  for (let i = 0; i < 100; i++) times.push(await elapsed(() => (doc = doc.change([{ from, to: from, insert: 'a' }]))));
  return quantile(times);
}

export async function benchFamilies({ named }) {
  header(`The further families, in Node ${process.versions.node}`);
  for (const [format, layout] of Object.entries(FORMATS).filter(([id]) => named?.includes(id) ?? true)) {
    const { most = SETTINGS } = layout;
    const jobs = [most, most / 10]
      .map((count) => Buffer.from(textOf(layout, count)))
      .map((bytes) => () => open(bytes, { format }));
    const [large, small] = await race(jobs, 3);
    ratio(`${format}: time of open, ten times the size`, large, small, 13);
    ratio(`${format}: memory of open, ten times the size`, await retained(jobs[0]), await retained(jobs[1]), 13, 'MB');
    const docs = [await jobs[0](), await jobs[1]()];
    if (docs[1].problems.some(({ severity }) => severity === 'error'))
      throw new Error(`The ${format} text has errors.`);
    const keys = [await timeOfKey(docs[0]), await timeOfKey(docs[1])];
    ratio(`${format}: a key, ten times the size`, ...keys, 13);
    ratio(`${format}: a key, against open`, keys[0], large, 0.05);
  }
}
