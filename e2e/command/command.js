// Runs the built command on files of the test's own. CONFWEAVE_CLI names an installed one instead.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = process.env.CONFWEAVE_CLI ?? fileURLToPath(new URL('../../dist/launcher/cli.js', import.meta.url));

/** A temporary folder, and the servers that were started in it. */
export class Sandbox {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'confweave-')));
  #servers = [];

  path = (name) => join(this.root, name);
  read = (name) => fs.readFileSync(this.path(name), 'utf8');

  /** Makes files by their names. `@` in a text stands for the folder, and `{ link }` makes a symbolic link. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      if (typeof content.link === 'string') fs.symlinkSync(content.link, this.path(name));
      else fs.writeFileSync(this.path(name), content.replaceAll?.('@/', `${this.root}/`) ?? content);
    }
  }

  /** `args` is a list, or a line that is split at its blanks. */
  run(args, options = {}) {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [options.cli ?? CLI, ...(args.split?.(' ') ?? args)],
      {
        cwd: this.root,
        encoding: 'utf8',
        ...options,
      },
    );
    return { status, stdout, stderr };
  }

  /** Starts the editor on a free port. `before` is a command that runs it, such as one that sets a limit. */
  async serve(args, { before = [], ...options } = {}) {
    const [program, ...rest] = [...before, process.execPath, options.cli ?? CLI, ...args, '--port', '0', '--no-open'];
    const server = spawn(program, rest, { cwd: this.root, stdio: ['ignore', 'pipe', 'inherit'], ...options });
    this.#servers.push(server);
    const [said] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const [address, origin, token] = /(http:\S+?)\/(?:#files=(\S+)|#\S+)?$/m.exec(said);
    const stop = () => server.kill() && once(server, 'exit');
    return { address, origin, token, output: String(said), stop };
  }

  remove() {
    for (const server of this.#servers) server.kill();
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}

/** A fixture, for Playwright's `test.extend`. */
// eslint-disable-next-line no-empty-pattern
export async function box({}, use) {
  const sandbox = new Sandbox();
  await use(sandbox);
  sandbox.remove();
}
