// Redis. `CONFIG GET *` of a new server on a Unix socket has the names, and its complaints about bad values the types.
import type { Fact } from '../../../core/programs/index.js';
import { found, type Install, NONSENSE, type Survey, wordList } from './install.js';

/** What this script sets, or what depends on where it runs. */
const OWN = /^(?:port|unixsocket|dir)$/;

function valuesOf(complaint: (value: string) => string): Partial<Fact> {
  const said = complaint(NONSENSE);
  const listed = /must be one of the following: (.*)/.exec(said)?.[1]?.split(', ');
  if (listed)
    return {
      choices: wordList(listed),
      several: !/must be one of|wrong number/.test(complaint(`${listed[0]} ${listed[0]}`)) || undefined,
    };
  if (/'yes' or 'no'/.test(said)) return { type: 'boolean' };
  const type = /a memory value/.test(said) ? 'size' : /into an integer/.test(said) ? 'integer' : undefined;
  if (!type) return {};
  const beyond = [type === 'size' ? '0' : '-99999999999', '9223372036854775807'].map(complaint).join('');
  const [min, max] = (/between (-?\d+) and (\d+)/.exec(beyond)?.slice(1) ?? []).map((text) =>
    Math.abs(Number(text)) < 2 ** 31 - 1 ? Number(text) : undefined,
  );
  return { type, min, max, unit: type === 'size' ? 'bytes' : undefined };
}

export async function redis(install: Install): Promise<Survey> {
  const socket = `${install.folder}/socket`;
  const listing = await install.serving('redis-server', ['--port', '0', '--unixsocket', socket], socket, () =>
    install.output('redis-cli', ['-s', socket, '--json', 'CONFIG', 'GET', '*']),
  );
  const facts = Object.entries(JSON.parse(listing) as Record<string, string>).map(([name, usual]): Fact => {
    // The last line is no directive, so the server never starts.
    const values = valuesOf((value) =>
      install.run('redis-server', ['-'], `${name} ${value}\n${NONSENSE} a b\n`).said.replace(/Bad directive.*/, ''),
    );
    const current = name.replace('slave', 'replica').replace('ziplist', 'listpack');
    const synonymOf = current !== name && listing.includes(`"${current}"`) ? current : undefined;
    return {
      name,
      ...values,
      default: OWN.test(name) || usual.length > 60 ? undefined : usual || undefined,
      synonymOf,
    };
  });
  return { version: `Redis ${found(/v=([\d.]+)/, install.output('redis-server', ['--version']))}`, facts };
}
