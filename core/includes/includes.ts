import type { ConfigFile } from '../document/index.js';
import { type IncludeRules, PROGRAMS, programWithId } from '../programs/index.js';
import { type FileSet, openAs } from './file-set.js';
import { InForce } from './in-force.js';
import { IncludeReader } from './reader.js';

const rulesOf = async (program: string | undefined): Promise<IncludeRules | undefined> =>
  (await programWithId(program)?.loadIncludes?.())?.includeRules;

/** Follows includes and drop-ins among some files. It remembers what it has read, so a change needs a new one. */
export class Includes {
  readonly #readers = new Map<string, Promise<IncludeReader | undefined>>();

  constructor(private readonly files: FileSet) {}

  /**
   * A file among those that its program reads. Undefined where nothing is known of how that reads files. The main file
   * is looked for where the program mostly has it, and then among `others`; failing that, this file is taken for it.
   */
  async around(path: string, file: ConfigFile, others: readonly string[] = []): Promise<InForce | undefined> {
    const real = this.#realPath(path);
    if (real === undefined) return undefined;
    const own = file.certain ? await rulesOf(file.program) : undefined;
    // A file that shows no such program may still be included by one.
    const all = own ? [own] : await Promise.all(PROGRAMS.map(({ id }) => rulesOf(id)));
    const usual = new Set(all.flatMap((rules) => rules?.mainFiles?.(path) ?? []));
    const mains = [...usual, ...(usual.has(path) ? [] : others)].filter((main) => main !== path);
    for (const main of own ? [...mains, path] : mains) {
      const reader = await this.#reader(main, own && (usual.has(main) || main === path) ? file : undefined);
      if (reader?.read.has(real) || reader?.hidden.has(real)) return new InForce(reader, real);
    }
    return undefined;
  }

  /** What a file leads to when it is taken for the main one: each path with its real path, and how they are read. */
  async from(path: string): Promise<Pick<IncludeReader, 'reached' | 'identity'> | undefined> {
    return this.#reader(path, undefined);
  }

  #realPath(path: string): string | undefined {
    try {
      return this.files.realPath(path);
    } catch {
      return undefined;
    }
  }

  #reader(main: string, like: ConfigFile | undefined): Promise<IncludeReader | undefined> {
    const key = `${like?.program} ${main}`;
    // A file that may be the main one, and cannot be read, is none that could be used.
    if (!this.#readers.has(key))
      this.#readers.set(
        key,
        this.#read(main, like).catch(() => undefined),
      );
    return this.#readers.get(key)!;
  }

  /** `like` is a file of the program that is expected, for a main file that is not there or does not show its own. */
  async #read(main: string, like: ConfigFile | undefined): Promise<IncludeReader | undefined> {
    const real = this.files.realPath(main);
    const found = real === undefined ? undefined : await openAs(this.files.read(real), main);
    const shows = found?.certain && (!like || found.format === like.format) && (await rulesOf(found.program));
    const { origin, program } = (shows ? found : like) ?? {};
    const rules = await rulesOf(program);
    return origin && rules && new IncludeReader(this.files, rules, origin, main).run(found);
  }
}
