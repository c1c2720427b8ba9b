import { type Finding, keysIn, type Path, type Slot, type Tree } from '../../tree/index.js';
import type { Setting } from './fact.js';
import { Lookup } from './lookup.js';
import { FileReview } from './review.js';
import type { Rules, SettingScope, Surroundings } from './rules.js';
import { searchSettings } from './search.js';
import { fits } from './table.js';
import { choicesOf, kindOf } from './value-fault.js';

const MOST_FOUND = 12;
/** How many of a file's maps are tried as the place for a new setting. */
const MOST_PLACES = 60;

/** What a program's data says of one setting. */
interface Explanation {
  /** As the manual has it, also for a synonym. */
  readonly name: string;
  readonly help: string | undefined;
  readonly type: 'boolean' | 'integer' | 'number' | 'string' | 'object';
  readonly choices: readonly string[] | undefined;
  /** Whether the choices are all that it takes, but for other spellings of them. */
  readonly exhaustive: boolean;
  readonly default: string | undefined;
  readonly minimum: number | undefined;
  readonly maximum: number | undefined;
  readonly unit: string | undefined;
  readonly units: readonly string[] | undefined;
  readonly secret: boolean | undefined;
  readonly deprecated: boolean;
  readonly note: string | undefined;
  readonly link: string | undefined;
}

/** A parsed file and its name. */
interface NamedTree {
  readonly tree: Tree;
  readonly name: string;
}

const surroundingsOf = ({ tree, name }: NamedTree): Surroundings => ({ name, top: tree.top.node });

/** What is known of one program's settings. Nothing is built until it is first asked. */
export class Settings {
  #built: Lookup | undefined;

  constructor(readonly rules: Rules) {}

  get #lookup(): Lookup {
    return (this.#built ??= new Lookup(this.rules));
  }

  get all(): readonly Setting[] {
    return this.#lookup.table.all;
  }

  /** The setting at a path, which need not be in the file. It costs the path. */
  at(tree: Tree, path: Path): Explanation | undefined {
    const keys = keysIn(path);
    const key = keys.pop();
    const scope = key === undefined ? undefined : this.#lookup.scope(keys, surroundingsOf({ tree, name: '' }));
    if (key === undefined || !scope) return undefined;
    const place = tree.find(path)?.place;
    const find = (isBlock: boolean) => this.#lookup.find(key, scope, isBlock, place?.parent?.node);
    const setting = place ? find(place.node.kind !== 'scalar') : (find(false) ?? find(true));
    return setting && this.#explain(setting);
  }

  /** The warnings for a file. It costs the file. */
  review(file: NamedTree): readonly Finding[] {
    return new FileReview(this.#lookup, file.tree, surroundingsOf(file)).findings;
  }

  /** The names that fit the map at a path, the most used first. */
  namesAt(file: NamedTree, path: Path): readonly string[] {
    const scope = file.tree.naming.columns ? undefined : this.#lookup.scope(keysIn(path), surroundingsOf(file));
    return scope ? [...new Set(this.#lookup.offered(scope).map(({ name }) => name))] : [];
  }

  /** Settings that the file does not set, by their names and their help. Each is the path at which it would stand. */
  search(file: NamedTree, query: string): Path[] {
    if (file.tree.naming.columns) return [];
    const found = searchSettings(this.#lookup.offered({}), query);
    const { places, present } = found.length > 0 ? this.#survey(file) : { places: [], present: new Set() };
    const paths = new Map<string, Path>();
    for (const setting of found.filter((each) => !present.has(each))) {
      const home = this.rules.home?.(setting);
      const parent = places.find(({ scope }) => fits(setting, scope.contexts))?.slot.path ?? (home && [home]);
      if (parent) paths.set(JSON.stringify([parent, setting.name]), [...parent, setting.name]);
      if (paths.size === MOST_FOUND) break;
    }
    return [...paths.values()].filter((path) => !file.tree.find(path));
  }

  /** The maps that take settings, the outermost first but the bare ones last, and the settings that they have. */
  #survey(file: NamedTree): { places: { slot: Slot; scope: SettingScope }[]; present: Set<Setting> } {
    const places: { slot: Slot; scope: SettingScope; bare: boolean }[] = [];
    const present = new Set<Setting>();
    const maps = [file.tree.root];
    for (const slot of maps) {
      const scope = this.#lookup.scope(keysIn(slot.path), surroundingsOf(file));
      const entries = slot.children().flatMap((child) => child.occurrences());
      const own = entries.filter(({ kind }) => kind === 'scalar');
      if (maps.length < MOST_PLACES) maps.push(...entries.filter(({ kind }) => kind === 'map').slice(0, MOST_PLACES));
      if (!scope || scope.unchecked) continue;
      places.push({ slot, scope, bare: own.length === 0 && !scope.contexts });
      for (const { place } of own) {
        const setting = this.#lookup.find(place.node.key ?? '', scope);
        if (setting) present.add(this.#lookup.find(setting.synonymOf ?? setting.name, scope) ?? setting);
      }
    }
    return { places: places.sort((a, b) => Number(a.bare) - Number(b.bare)), present };
  }

  #explain(setting: Setting): Explanation {
    const { type, several, removed, successor, synonymOf } = setting;
    const kind = kindOf(this.rules, setting);
    const choices = choicesOf(this.rules, setting);
    const plain = setting.choices === undefined;
    const numeric = plain ? kind?.numeric : undefined;
    const notes = [
      removed !== undefined && `Removed ${removed || `from ${this.rules.label}`}.`,
      successor !== undefined && `See ${successor}.`,
      synonymOf !== undefined && `Another name for ${synonymOf}.`,
      setting.note,
    ];
    return {
      name: synonymOf ?? setting.name,
      help: setting.help,
      type: type === 'block' ? 'object' : kind?.words && plain ? 'boolean' : (numeric ?? 'string'),
      choices: choices.length > 0 ? choices : undefined,
      exhaustive: choices.length > 0 && !several && (type === undefined || kind?.words !== undefined),
      default: setting.default,
      minimum: setting.min,
      maximum: setting.max,
      unit: setting.unit,
      units: kind?.units,
      secret: setting.secret,
      deprecated: removed !== undefined || (setting.deprecated ?? false),
      note: notes.filter(Boolean).join(' ') || undefined,
      link: removed === undefined ? this.rules.link({ ...setting, name: synonymOf ?? setting.name }) : undefined,
    };
  }
}
