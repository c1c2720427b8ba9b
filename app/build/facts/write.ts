// Asks a program about its settings, and writes core/programs/<id>/facts.ts. See docs/programs.md.
//   npx tsx app/build/facts/write.ts postgresql /usr/lib/postgresql/15 /opt/postgresql-18
import { writeFileSync } from 'node:fs';
import type { Fact } from '../../../core/programs/index.js';
import { apache } from './apache.js';
import { fstab } from './fstab.js';
import { git } from './git.js';
import { Install, type Survey, type Surveyor } from './install.js';
import { mergeSurveys } from './merge.js';
import { mysql } from './mysql.js';
import { nginx } from './nginx.js';
import { ssh, sshd } from './openssh.js';
import { php } from './php.js';
import { postgresql } from './postgresql.js';
import { redis } from './redis.js';
import { samba } from './samba.js';
import { sysctl } from './sysctl.js';
import { systemd } from './systemd.js';

const SURVEYORS: Record<string, Surveyor> = {
  ...{ apache, fstab, git, mysql, nginx, php, postgresql },
  ...{ redis, samba, ssh, sshd, sysctl, systemd },
};

function lineOf(fact: Fact): string {
  const known = Object.entries(fact).filter(([, value]) => value !== undefined);
  return `  { ${known.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join(', ')} },\n`;
}

const [id = '', ...prefixes] = process.argv.slice(2);
const surveyor = SURVEYORS[id];
if (!surveyor) {
  console.error(`Usage: write.ts ${Object.keys(SURVEYORS).join('|')} [PREFIX…]`);
  process.exit(2);
}

const surveys: Survey[] = [];
for (const prefix of prefixes.length > 0 ? prefixes : ['/usr']) {
  const install = new Install(prefix);
  try {
    surveys.push(await surveyor(install));
  } finally {
    install.remove();
  }
}
const factsFile = mergeSurveys(surveys).sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
const versions = surveys.map(({ version }) => version).join(' and ');
writeFileSync(
  new URL(`../../../core/programs/${id}/facts.ts`, import.meta.url),
  `// Written by app/build/facts/write.ts from ${versions}. Corrections go into settings.ts.
import type { Fact } from '../settings/fact.js';

// prettier-ignore
export const facts: readonly Fact[] = [\n${factsFile.map(lineOf).join('')}];\n`,
);
console.log(`${factsFile.length} settings from ${versions}`);
