import type { Node } from '../../tree/index.js';
import type { Setting } from './fact.js';
import type { Rules, SettingScope, Surroundings } from './rules.js';
import { fits, SettingTable } from './table.js';
import { TypoFinder } from './typos.js';

const ANYWHERE: SettingScope = {};

/** Finds the setting that a key stands for. */
export class Lookup {
  readonly table: SettingTable;
  #typos: TypoFinder | undefined;
  readonly #offered = new Map<string, readonly Setting[]>();

  constructor(readonly rules: Rules) {
    this.table = new SettingTable(rules.fold ?? ((name) => name), rules.facts, rules.stated ?? {}, rules.help);
  }

  scope(keys: readonly string[], file: Surroundings): SettingScope | undefined {
    return this.rules.scope ? this.rules.scope(keys, file) : ANYWHERE;
  }

  /** The setting of this name that fits the scope. If none does, one that belongs elsewhere. */
  find(key: string, { contexts }: SettingScope, isBlock = false, parent?: Node): Setting | undefined {
    const names = this.rules.namesFor?.(key, { isBlock, parent }) ?? [key];
    const named = names.flatMap((name) => this.table.named(name));
    const alike = named.filter(({ type }) => (type === 'block') === isBlock);
    return alike.find((setting) => fits(setting, contexts)) ?? (this.rules.where && alike[0]);
  }

  /** The settings that are worth adding to a scope, the most used first. */
  offered({ contexts }: SettingScope): readonly Setting[] {
    const id = String(contexts);
    if (!this.#offered.has(id)) {
      const current = this.table.all.filter(
        ({ name, type, removed, synonymOf }) =>
          type !== 'block' && removed === undefined && synonymOf === undefined && !name.includes('*'),
      );
      this.#offered.set(
        id,
        current.filter((setting) => fits(setting, contexts)),
      );
    }
    return this.#offered.get(id)!;
  }

  /** The name of which an unknown one is a misspelling. */
  meant(name: string, { contexts }: SettingScope, isBlock: boolean): string | undefined {
    const { all } = this.table;
    this.#typos ??= new TypoFinder(all.map((setting) => setting.name));
    return this.#typos.meant(name, `${contexts} ${isBlock}`, () =>
      all
        .filter((each) => each.removed === undefined && (each.type === 'block') === isBlock && fits(each, contexts))
        .flatMap((each) => this.rules.spelledLike?.(each.name, name) ?? each.name),
    );
  }
}
