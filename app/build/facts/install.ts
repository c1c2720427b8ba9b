// Runs a program that is installed under a prefix, in a folder of its own, and never as root.
import { spawn, spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import type { Fact } from '../../../core/programs/index.js';

const NOBODY = 65534;

/** What one version of a program says of its settings. */
export interface Survey {
  /** With the program's name: `PostgreSQL 15.14`. */
  readonly version: string;
  readonly facts: readonly Fact[];
}

export type Surveyor = (install: Install) => Survey | Promise<Survey>;

/** A value that no setting has among its choices. */
export const NONSENSE = 'zzqq';

export class Install {
  readonly folder = mkdtempSync(join(tmpdir(), 'confweave-facts-'));
  readonly #options;

  /** `prefix` is `/usr` for the system's own. Several may be given as in `PATH`. */
  constructor(readonly prefix: string) {
    chmodSync(this.folder, 0o777);
    const PATH = prefix.split(':').flatMap((each) => [join(each, 'bin'), join(each, 'sbin')]);
    const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    const env = { PATH: [...PATH, '/usr/bin', '/usr/sbin'].join(':'), HOME: this.folder, LC_ALL: 'C' };
    this.#options = { cwd: this.folder, env, ...user };
  }

  /** The first of these paths that exists under the prefix. */
  find(...paths: string[]): string | undefined {
    return paths.flatMap((path) => this.prefix.split(':').map((each) => join(each, path))).find(existsSync);
  }

  /** `said` has both of its outputs. */
  run(program: string, args: readonly string[], input = ''): { ok: boolean; out: string; said: string } {
    const options = { ...this.#options, input, encoding: 'utf8', maxBuffer: 1e9, timeout: 120_000 } as const;
    const { status, stdout, stderr, error } = spawnSync(program, args, options);
    if (status === null && error) throw error;
    return { ok: status === 0, out: stdout, said: stdout + stderr };
  }

  /** Like `run`, for a program that must succeed. */
  output(program: string, args: readonly string[], input = ''): string {
    const { ok, out, said } = this.run(program, args, input);
    if (!ok) throw new Error(`${program} failed: ${said}`);
    return out;
  }

  /** Starts a server that listens only on `socket`, asks it, and stops it. */
  async serving<T>(program: string, args: readonly string[], socket: string, ask: () => T): Promise<T> {
    const server = spawn(program, args, { ...this.#options, stdio: 'ignore' });
    const ended = new Promise((done) => server.once('close', done));
    try {
      for (let tries = 0; !existsSync(socket); tries++) {
        if (tries > 600 || server.exitCode !== null) throw new Error(`${program} did not start.`);
        await sleep(100);
      }
      return ask();
    } finally {
      server.kill();
      await ended;
    }
  }

  write(name: string, text: string): string {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }

  /** A manual page as plain text, a paragraph a line. */
  manual(page: string, section: number): string {
    const name = `${page}.${section}`;
    const source = this.find(`share/man/man${section}/${name}.gz`, `share/man/man${section}/${name}`);
    const formatted = this.find(`share/man/cat${section}/${name}`);
    if (!source && formatted) return readFileSync(formatted, 'utf8').replace(/.\x08/g, '');
    if (!source) throw new Error(`${this.prefix} has no manual page ${name}.`);
    const text = source.endsWith('.gz') ? gunzipSync(readFileSync(source)).toString() : readFileSync(source, 'utf8');
    return this.run('groff', ['-t', '-mandoc', '-Tascii', '-P-cbou', '-rLL=4000n', '-rHY=0'], text).out;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** A list as a fact has it. */
export const wordList = (words: readonly string[]): string | undefined => unique(words).join('|') || undefined;

/** The first group of a pattern that must match. */
export function found(pattern: RegExp, text: string): string {
  const match = pattern.exec(text);
  if (!match) throw new Error(`${pattern} is not in: ${text.slice(0, 300)}`);
  return match[1]!;
}
