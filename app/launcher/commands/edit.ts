import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { defineCommand, Failure } from '../command.js';
import { print } from '../output.js';
import { appServer } from '../server.js';

/** Fixed, because the browser keeps drafts by address. */
const DEFAULT_PORT = '4747';

function openBrowser(address: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  // The address is printed anyway, so a machine without a browser loses nothing.
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export const command = defineCommand({
  usage: '',
  summary: 'Serves the Confweave editor on 127.0.0.1',
  flags: {
    port: { value: 'N', help: `The port to listen on (default ${DEFAULT_PORT}; 0 takes a free one)` },
    'no-open': { help: 'Do not open a browser' },
  },
  examples: ['confweave'],
  async run(_, { port = DEFAULT_PORT, 'no-open': noOpen }) {
    const folder = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));
    if (!/^\d{1,5}$/.test(port) || Number(port) > 65535)
      throw new Failure(`--port needs a number from 0 to 65535, not "${port}".`);
    if (!existsSync(folder)) throw new Failure('The app is not built. Run "npm run build" first.');
    const server = appServer(folder);
    await once(server.listen(Number(port), '127.0.0.1'), 'listening').catch(({ code, message }) => {
      const cause =
        code === 'EADDRINUSE' ? 'is already in use, perhaps by another Confweave' : `cannot be used (${message})`;
      throw new Failure(`Port ${port} ${cause}. Choose another with --port N, or a free one with --port 0.`);
    });
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    print(`Confweave is at ${address}`);
    if (!noOpen) openBrowser(address);
    return 0;
  },
});
