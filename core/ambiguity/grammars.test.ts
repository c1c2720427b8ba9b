import { expect, test } from 'vitest';
import { loadSyntax } from '../detect/index.js';
import { FORMATS } from '../formats/index.js';
import { PROGRAMS } from '../programs/index.js';
import { check } from './check.js';

// The check takes seconds for a grammar whose brackets nest, so it runs on the line formats and one with blocks.
const CHECKED =
  `apache caddyfile crontab dotenv fstab gitconfig haproxy hosts ini interfaces keyvalue mysql nginx php-ini
  postgresql properties redis ssh systemd`.split(/\s+/);

// Each format as its usual program has it, and the dialect that differs most from its format.
const identities = [
  ...FORMATS.filter(({ id }) => CHECKED.includes(id)).map(({ id }) => ({
    format: id,
    program: PROGRAMS.find((each) => each.format === id && each.assumed)?.id,
  })),
  { format: 'ini', program: 'samba' },
];
const formats = await Promise.all(
  identities.map(async (identity) => ({ id: identity.format, ...identity, ...(await loadSyntax(identity)).syntax })),
);

// docs/lens.md states the same.
const PROVED = ['postgresql', 'redis', 'hosts', 'fstab'];
const UNDECIDED = { apache: ['closing-name'] };

test.each(formats.filter(({ lens }) => lens))('the $id grammar for $program is checked', ({ id, lens }) => {
  const { verdict, findings, unknown } = check(lens);
  if (PROVED.includes(id)) expect(verdict).toBe('ok');
  expect([...new Set(unknown.map(({ reason }) => reason))]).toEqual(UNDECIDED[id] ?? []);

  // Greed and the order of options settle a text with two readings. Nothing makes up for these two faults.
  expect(findings.filter(({ kind }) => kind === 'bad-default')).toEqual([]);
  expect(findings.filter(({ kind, text }) => kind === 'ambiguous-repeat' && text === '')).toEqual([]);
});
