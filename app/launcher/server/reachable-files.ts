// The files that the server may read and write. They are fixed when it starts, so nothing that it is sent can add one.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import type { Identity } from '../../../core/detect/index.js';
import { FolderTally, identifyConfig, Includes, isSkippedFolder, mayBeConfig } from '../../../core/includes/index.js';
import { folderOf, programWithId } from '../../../core/programs/index.js';
import { CommandError } from '../command.js';
import { causeOf, errorCodeOf } from '../disk/causes.js';
import { DiskFiles, toDiskPath, toSetPath } from '../disk/disk-files.js';
import { readLimited } from '../disk/read.js';

export interface ReachableFile {
  /** As it was named or found. */
  readonly path: string;
  /** With every link followed. */
  readonly real: string;
  readonly named: boolean;
  identity?: Identity | undefined;
}

interface Named {
  readonly path: string;
  readonly real: string;
  readonly isFolder: boolean;
}

const LEADS_OUT = 'It is a link that leads out of the folder.';

const isInside = (path: string, folder: string): boolean => path === folder || path.startsWith(`${folder}/`);

function look(operand: string): Named {
  try {
    const stats = statSync(operand);
    if (!stats.isDirectory() && !stats.isFile()) throw new Error('It is not a regular file.');
    if (stats.isFile()) readLimited(operand);
    else readdirSync(operand);
    const [path, real] = [operand, realpathSync(operand)].map((each) => toSetPath(each).replace(/\/$/, ''));
    return { path: path!, real: real!, isFolder: stats.isDirectory() };
  } catch (error) {
    const isWord = /^[a-z]+$/.test(operand) && errorCodeOf(error) === 'ENOENT';
    const hint = isWord ? ' Nor is it a command: confweave --help lists those.' : '';
    throw new CommandError(`${operand} cannot be read. ${causeOf(error)}${hint}`);
  }
}

/** The disk without the links that lead out of a named folder. It keeps each path that it had to refuse. */
class FencedFiles extends DiskFiles {
  readonly refused = new Map<string, string>();

  constructor(private readonly named: readonly Named[]) {
    super();
  }

  override realPath(path: string): string | undefined {
    try {
      const real = super.realPath(path);
      const inFolder = this.named.some(
        (each) => each.isFolder && (isInside(path, each.path) || isInside(path, each.real)),
      );
      if (real !== undefined && inFolder && !this.named.some((each) => isInside(real, each.real)))
        throw new Error(LEADS_OUT);
      return real;
    } catch (error) {
      this.refused.set(path, (error as Error).message);
      throw error;
    }
  }
}

export class ReachableFiles {
  /** By real path. */
  readonly #files = new Map<string, ReachableFile>();
  readonly #named: readonly Named[];
  readonly #disk: FencedFiles;
  /** Further paths of the files, each with the one under which it is listed. */
  readonly links = new Map<string, string>();

  private constructor(operands: readonly string[]) {
    this.#named = operands.map(look);
    this.#disk = new FencedFiles(this.#named);
  }

  /** The named files, the configs under the named folders, and what these include. Throws `CommandError`. */
  static async of(operands: readonly string[]): Promise<ReachableFiles> {
    const reach = new ReachableFiles(operands);
    const tally = new FolderTally();
    for (const { path, real, isFolder } of reach.#named) if (!isFolder) reach.#add({ path, real, named: true });
    for (const [i, folder] of reach.#named.entries())
      if (folder.isFolder)
        await reach.#addFolder(folder, tally).catch((error: unknown) => {
          throw new CommandError(`${operands[i]} was not opened. ${causeOf(error)}`);
        });
    await reach.#addIncluded();
    return reach;
  }

  get files(): ReachableFile[] {
    return [...this.#files.values()];
  }

  /** Paths that are not served, each with the reason. */
  get refused(): ReadonlyMap<string, string> {
    return this.#disk.refused;
  }

  get hasFolder(): boolean {
    return this.#named.some(({ isFolder }) => isFolder);
  }

  get home(): string {
    return this.#disk.home;
  }

  /** The innermost folder that holds all that was named. */
  get root(): string {
    const folders = this.#named.map(({ path, isFolder }) => (isFolder ? path : folderOf(path)));
    let root = folders[0]!;
    while (!folders.every((folder) => isInside(folder, root))) root = folderOf(root);
    return root;
  }

  #add(file: ReachableFile): ReachableFile {
    const known = this.#files.get(file.real) ?? file;
    this.#files.set(file.real, known);
    if (known.path !== file.path) this.links.set(file.path, known.path);
    return known;
  }

  async #addFolder({ path, real }: Named, tally: FolderTally): Promise<void> {
    const [folders, files, links]: [string[], string[], string[]] = [[''], [], []];
    for (const folder of folders) {
      const entries = this.#attempt(path + folder, () =>
        readdirSync(toDiskPath(real + folder), { withFileTypes: true }),
      );
      for (const entry of entries ?? []) {
        if (entry.isDirectory() && !isSkippedFolder(entry.name)) folders.push(`${folder}/${entry.name}`);
        if (!entry.isFile() && !entry.isSymbolicLink()) continue;
        tally.addFile();
        (entry.isFile() ? files : links).push(`${folder}/${entry.name}`);
      }
    }
    for (const file of files) await this.#addIfConfig(path + file, real + file, tally);
    // Links come last, so that a file is listed under its own name.
    for (const link of links) {
      const target = this.#attempt(path + link, () => this.#disk.realPath(path + link));
      if (target !== undefined) await this.#addIfConfig(path + link, target, tally);
    }
  }

  async #addIfConfig(path: string, real: string, tally: FolderTally): Promise<void> {
    if (this.#files.has(real)) return void this.#add({ path, real, named: false });
    const onDisk = toDiskPath(real);
    const bytes = this.#attempt(path, () =>
      mayBeConfig(path, statSync(onDisk).size) ? readLimited(onDisk) : undefined,
    );
    const identity = bytes && (await identifyConfig(path, bytes));
    if (!bytes || !identity) return;
    tally.addConfig(bytes.length);
    this.#add({ path, real, named: false, identity });
  }

  #attempt<T>(path: string, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.#disk.refused.set(path, causeOf(error));
      return undefined;
    }
  }

  async #addIncluded(): Promise<void> {
    const includes = new Includes(this.#disk);
    for (const { path, real, identity } of this.files) {
      if (identity && !programWithId(identity.program)?.loadIncludes) continue;
      const found = await includes.from(path);
      for (const [each, target] of found?.reached ?? []) {
        const file = this.#add({ path: each, real: target, named: false });
        if (target !== real) file.identity = found!.identity;
      }
    }
  }
}
