// PostgreSQL, from `pg_settings` of a new cluster. In single-user mode it listens nowhere.
import { readFileSync } from 'node:fs';
import type { Fact } from '../../../core/programs/index.js';
import { found, type Install, type Survey, wordList } from './install.js';

interface Row {
  readonly name: string;
  readonly vartype: 'bool' | 'enum' | 'integer' | 'real' | 'string';
  readonly unit: string | null;
  readonly category: string;
  readonly min_val: string | null;
  readonly max_val: string | null;
  readonly enumvals: readonly string[] | null;
  readonly boot_val: string | null;
}

/** Spellings that `pg_settings` does not list. */
const HIDDEN = 'on off true false yes no 1 0 debug info archive hot_standby fatal panic log error'.split(' ');
/** The page of the manual, by how the category starts. */
const PAGES: Record<string, string> = {
  ...{ Autovacuum: 'autovacuum', Client: 'client', Connections: 'connection', Developer: 'developer' },
  ...{ Error: 'error-handling', File: 'file-locations', Lock: 'locks', Query: 'query', Replication: 'replication' },
  ...{ Reporting: 'logging', Process: 'logging', Resource: 'resource', Statistics: 'statistics' },
  ...{ Version: 'compatible', Write: 'wal', Vacuuming: 'vacuum' },
};
const LARGER: Record<string, readonly [string, number]> = {
  ...{ B: ['kB', 1024], kB: ['MB', 1024], MB: ['GB', 1024] },
  ...{ ms: ['s', 1000], s: ['min', 60], min: ['h', 60], h: ['d', 24] },
};

/** An amount in the largest unit that holds it whole. */
function spelled(amount: number, unit: string): string {
  if (amount <= 0) return String(amount);
  if (unit === '8kB') return spelled(amount * 8, 'kB');
  const larger = LARGER[unit];
  return larger && amount % larger[1] === 0 ? spelled(amount / larger[1], larger[0]) : amount + unit;
}

function factOf(row: Row, takes: (value: string) => boolean): Fact {
  const { name, vartype, unit, enumvals, boot_val: usual } = row;
  const type = unit
    ? unit.endsWith('B')
      ? 'size'
      : 'time'
    : { bool: 'boolean', integer: 'integer', real: 'number' }[vartype as string];
  const bound = (text: string | null) => (text === null || Math.abs(Number(text)) > 1e15 ? undefined : Number(text));
  return {
    name,
    type,
    choices: wordList(enumvals ?? []),
    also: enumvals ? wordList(HIDDEN.filter((word) => !enumvals.includes(word) && takes(word))) : undefined,
    min: bound(row.min_val),
    max: bound(row.max_val),
    unit: unit ?? undefined,
    default: unit ? spelled(Number(usual), unit) : usual || undefined,
    page: PAGES[found(/^([A-Za-z]+)/, row.category)],
  };
}

export function postgresql(install: Install): Survey {
  install.output('initdb', ['-D', 'data', '--no-sync', '--locale=C']);
  const query = `COPY (SELECT row_to_json(s) FROM (SELECT name, vartype, unit, category, min_val, max_val, enumvals, boot_val FROM pg_settings WHERE context <> 'internal') s) TO '${install.folder}/rows';\n`;
  install.output('postgres', ['--single', '-D', 'data', 'postgres'], query);
  const lines = readFileSync(`${install.folder}/rows`, 'utf8').replaceAll('\\\\', '\\').trim().split('\n');
  const facts = lines.map((line) => {
    const row = JSON.parse(line) as Row;
    return factOf(
      row,
      (value) => install.run('postgres', ['-C', row.name, '-D', 'data', '-c', `${row.name}=${value}`]).ok,
    );
  });
  return { version: `PostgreSQL ${found(/ ([\d.]+)/, install.output('postgres', ['--version']))}`, facts };
}
