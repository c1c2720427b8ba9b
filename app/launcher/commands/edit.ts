import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hostname, userInfo } from 'node:os';
import { fileURLToPath } from 'node:url';
import { fragmentOf } from '../../../core/share/index.js';
import { TOKEN_PREFIX } from '../../folder/served-listing.js';
import { CommandError, defineCommand } from '../command.js';
import { errorCodeOf } from '../disk/causes.js';
import { print } from '../output.js';
import { fileRoutes } from '../server/file-routes.js';
import { ReachableFiles } from '../server/reachable-files.js';
import { appServer } from '../server/server.js';

/** Fixed, because the browser keeps drafts by address. */
const DEFAULT_PORT = '4747';
const { env } = process;

function openBrowser(address: string): void {
  const [opener, ...flags] = { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] }[
    process.platform as string
  ] ?? ['xdg-open'];
  // The address is printed anyway, so a machine without a browser loses nothing.
  spawn(opener!, [...flags, address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

/** `sudo` drops the variables of ssh, so a machine without a display counts too. */
const isRemote = (): boolean =>
  Boolean(env.SSH_CONNECTION ?? env.SSH_TTY ?? (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY));

function userName(): string {
  try {
    return env.SUDO_USER ?? userInfo().username;
  } catch {
    // A container may run under an id that has no name.
    return 'USER';
  }
}

function forwardingLine(port: number): string {
  const [, , host = hostname(), sshPort = '22'] = env.SSH_CONNECTION?.split(' ') ?? [];
  return `ssh -L ${port}:127.0.0.1:${port} -N ${sshPort === '22' ? '' : `-p ${sshPort} `}${userName()}@${host}`;
}

/** Gives the port. With `orAny`, a free one is taken where the wanted one is in use. */
async function listen(server: Server, port: string, orAny: boolean): Promise<number> {
  try {
    await once(server.listen(Number(port), '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const isTaken = errorCodeOf(error) === 'EADDRINUSE';
    if (isTaken && orAny) return listen(server, '0', false);
    const cause = isTaken
      ? 'is already in use, perhaps by another Confweave'
      : `cannot be used (${errorCodeOf(error)})`;
    throw new CommandError(`Port ${port} ${cause}. Choose another with --port N, or a free one with --port 0.`, 1);
  }
}

export const command = defineCommand({
  usage: '[FILE|FOLDER|LINK…]',
  summary: 'Edit in the browser, served from 127.0.0.1',
  details: `Save writes back to the named files, the configs under a named folder, and what these include.
The printed address holds the token that gives access to them. On a server, the ssh line to reach it is printed too.`,
  flags: {
    port: { value: 'N', help: `The port to listen on (default ${DEFAULT_PORT}; 0 takes a free one)` },
    'no-open': { help: 'Do not open a browser' },
  },
  examples: ['confweave compose.yaml .env', 'confweave /etc/nginx'],
  async run(operands, options) {
    const { port = DEFAULT_PORT } = options;
    const app = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));
    if (!/^\d{1,5}$/.test(port) || Number(port) > 65535)
      throw new CommandError(`--port needs a number from 0 to 65535, not "${port}".`);
    if (!existsSync(app)) throw new CommandError('The app is not built. Run "npm run build" first.');
    if (operands.includes('-')) throw new CommandError('Standard input cannot be edited in the browser. Name a file.');

    const linkIn = (operand: string): string | undefined => (existsSync(operand) ? undefined : fragmentOf(operand));
    const paths = operands.filter((operand) => linkIn(operand) === undefined);
    const token = randomBytes(24).toString('base64url');
    const reach = paths.length > 0 ? await ReachableFiles.of(paths) : undefined;
    if (reach?.files.length === 0) throw new CommandError(`There is no config in ${paths.join(', ')}.`, 1);
    const server = appServer(app, reach && fileRoutes(reach, token));
    const taken = await listen(server, port, operands.length > 0 && options.port === undefined);

    const fragments = [
      ...(reach ? [`#${TOKEN_PREFIX}${token}`] : []),
      ...operands.flatMap((each) => linkIn(each) ?? []),
    ];
    const addresses = (fragments.length > 0 ? fragments : ['']).map((each) => `http://127.0.0.1:${taken}/${each}`);
    const lines = addresses.map((address) => `Confweave is at ${address}`);
    if (reach && isRemote()) lines.push(`From another machine, first run there:  ${forwardingLine(taken)}`);
    if (reach) lines.push('Save writes to the files until you stop this with Ctrl+C.');
    print(lines.join('\n'));
    // A signal then waits for a write that is under way.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) if (reach) process.on(signal, () => process.exit());
    if (!options['no-open']) addresses.forEach(openBrowser);
    return 0;
  },
});
