// MariaDB and MySQL. `--help --verbose` lists the options, and a new server on a Unix socket has their types and ranges.
import type { Fact } from '../../../core/programs/index.js';
import { found, type Install, type Survey, wordList } from './install.js';

const MARIADB = `SELECT variable_name, variable_type, numeric_min_value, numeric_max_value, enum_value_list, default_value
  FROM information_schema.system_variables`;
/** MySQL tells no types. A range shows a number. */
const MYSQL = `SELECT variable_name, IF(max_value = '0', '', 'INT'), min_value, max_value, NULL, NULL
  FROM performance_schema.variables_info`;

const nameOf = (option: string): string => option.toLowerCase().replaceAll('-', '_');

/** The options that a program lists, and the values that it has for them. */
function optionsOf(install: Install, program: string): Map<string, string | undefined> {
  const help = install.run(program, ['--no-defaults', '--verbose', '--help']).out;
  const values = new Map(
    [...help.slice(help.search(/^-{20,} /m)).matchAll(/^(\S+) +(.*)$/gm)].map(([, name, value]) => [
      nameOf(name!),
      value!,
    ]),
  );
  const names = [...help.matchAll(/^ {2}(?:-., )?--([\w-]+)/gm)].map(([, name]) => nameOf(name!));
  return new Map(names.map((name) => [name, values.get(name)]));
}

/** A size in the largest unit that holds it whole. */
function spelled(bytes: number): string {
  const power = [3, 2, 1].find((each) => bytes % 1024 ** each === 0)!;
  return `${bytes / 1024 ** power}${'KMG'[power - 1]}`;
}

function factOf(name: string, printed: string | undefined, row: readonly (string | undefined)[] = []): Fact {
  const [kind = '', min, max, list, own] = row;
  const isSwitch = kind === 'BOOLEAN' || /^(?:TRUE|FALSE)$/.test(printed ?? '');
  const type = isSwitch ? 'boolean' : kind.includes('INT') ? 'integer' : kind === 'DOUBLE' ? 'number' : undefined;
  const bound = (text: string | undefined) =>
    type === 'integer' && Math.abs(Number(text)) < 2 ** 31 - 1 ? Number(text) : undefined;
  const usual = (own ?? printed)
    ?.replace(/^TRUE$/, 'ON')
    .replace(/^FALSE$/, 'OFF')
    .replace(/^(\d+)\.0+$/, '$1');
  // A default that is a path, or that was worked out from this machine, holds nowhere else.
  const isOwn =
    usual === undefined ||
    /^\(|\/|^$|^.{60}|^\d{19}/.test(usual) ||
    (/(?:_file|_host|_index|log|_basename)$/.test(name) && !isSwitch && type === undefined);
  const isSize =
    type === 'integer' &&
    /_(?:size|packet|capacity)$/.test(name) &&
    Number(usual) % 1024 === 0 &&
    Number(usual) >= 8192;
  return {
    name,
    type: isSize ? 'size' : type,
    unit: isSize ? 'bytes' : undefined,
    choices: /^(?:ENUM|SET)$/.test(kind) ? wordList(list?.split(',').filter(Boolean) ?? []) : undefined,
    several: kind === 'SET' || undefined,
    min: bound(min),
    max: bound(max),
    default: isOwn ? undefined : isSize ? spelled(Number(usual)) : usual,
    contexts: 'server',
  };
}

export async function mysql(install: Install): Promise<Survey> {
  const isMaria = install.find('sbin/mariadbd', 'bin/mariadbd') !== undefined;
  const server = isMaria ? 'mariadbd' : 'mysqld';
  const [socket, own] = [`${install.folder}/socket`, ['--no-defaults', `--datadir=${install.folder}/data`]];
  if (isMaria) install.output('mkdir', ['data']);
  else install.output(server, [...own, '--initialize-insecure']);
  const closed = [
    '--skip-networking',
    '--skip-grant-tables',
    `--socket=${socket}`,
    ...(isMaria ? [] : ['--mysqlx=OFF']),
  ];
  const table = await install.serving(server, [...own, ...closed], socket, () =>
    install.output('mariadb', ['--no-defaults', `--socket=${socket}`, '-uroot', '-BNe', isMaria ? MARIADB : MYSQL]),
  );
  const cells = table.split('\n').map((line) => line.split('\t').map((cell) => (cell === 'NULL' ? undefined : cell)));
  const rows = new Map(cells.map(([name, ...row]) => [nameOf(name ?? ''), row]));
  const facts = [...optionsOf(install, server)].map(([name, value]) => factOf(name, value, rows.get(name)));
  if (isMaria) facts.push(...[...optionsOf(install, 'mariadb').keys()].map((name) => ({ name, contexts: 'client' })));
  const version = found(/Ver ([\d.]+)/, install.output(server, ['--version']));
  return { version: `${isMaria ? 'MariaDB' : 'MySQL'} ${version}`, facts };
}
