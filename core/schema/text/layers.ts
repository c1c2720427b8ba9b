// One description of a setting from several sources. Each fact is the first layer's that knows it.
import { type ConfigFile, winnerAmong } from '../../document/index.js';
import type { Settings } from '../../programs/index.js';
import type { Path, Value } from '../../tree/index.js';
import type { Description, Guide } from '../guide/guide.js';

/**
 * Merges two descriptions. Types and choices all come from one of them, or a schema's free text could get a program's
 * choices.
 */
function over(upper: Description | undefined, lower: Description | undefined): Description | undefined {
  if (!upper || !lower) return upper ?? lower;
  const shaped = upper.choices.length > 0 || upper.types.some((type) => type !== 'string');
  const { types, choices, exhaustive, units } = shaped ? upper : lower;
  const known = Object.fromEntries(Object.entries(upper).filter(([, fact]) => fact !== undefined));
  const [secret, deprecated] = [upper.secret || lower.secret, upper.deprecated || lower.deprecated];
  return { ...lower, ...known, types, choices, exhaustive, units, secret, deprecated };
}

class Layers implements Guide {
  constructor(
    private readonly settings: Settings,
    private readonly schema: Guide | undefined,
  ) {}

  describe(file: ConfigFile, path: Path): Description | undefined {
    return over(this.schema?.describe(file, path), this.#fromProgram(file, path));
  }

  absent(file: ConfigFile, path: Path): readonly string[] {
    return this.schema?.absent(file, path) ?? [];
  }

  addable(file: ConfigFile, path: Path): readonly string[] {
    const map = file.tree.find(path);
    const isFree = (name: string): boolean => {
      const place = map?.get(name)?.place;
      return !place || !winnerAmong(file.origin, place.node, place.parent!.node);
    };
    const names = this.settings.namesAt({ tree: file.tree, name: file.origin.name }, path).filter(isFree);
    return [...new Set([...this.absent(file, path), ...names])];
  }

  search(file: ConfigFile, query: string): readonly Path[] {
    const nameAt = (path: Path) => this.settings.at(file.tree, path)?.name;
    const found = this.settings.search({ tree: file.tree, name: file.origin.name }, query);
    // One that is commented out has a row of its own, which the search of the rows finds.
    const commented = new Set(found.length > 0 ? file.disabled.map(({ path }) => nameAt(path)) : []);
    return found.filter((path) => !commented.has(nameAt(path)));
  }

  starter(file: ConfigFile, path: Path): Value {
    if (this.schema?.describe(file, path)) return this.schema.starter(file, path);
    const known = this.settings.at(file.tree, path);
    return known?.type === 'object' ? {} : (known?.default ?? known?.choices?.[0] ?? '');
  }

  inBranch(file: ConfigFile, path: Path, branch: number): Value {
    return this.schema ? this.schema.inBranch(file, path, branch) : (file.get(path) ?? null);
  }

  #fromProgram(file: ConfigFile, path: Path): Description | undefined {
    const known = this.settings.at(file.tree, path);
    if (!known) return undefined;
    const { type, choices = [], secret = false } = known;
    return { ...known, types: [type], choices, secret, required: false };
  }
}

const made = new WeakMap<Settings, WeakMap<Guide | Settings, Guide>>();

/** All that describes a file's settings, as one guide. The same schema and program give the same object. */
export function guideFor({ origin: { settings } }: ConfigFile, schema?: Guide): Guide | undefined {
  if (!settings) return schema;
  if (!made.has(settings)) made.set(settings, new WeakMap());
  const guides = made.get(settings)!;
  if (!guides.has(schema ?? settings)) guides.set(schema ?? settings, new Layers(settings, schema));
  return guides.get(schema ?? settings);
}
