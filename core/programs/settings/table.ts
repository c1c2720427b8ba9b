import { type Fact, type Setting, type Stated, wordsOf } from './fact.js';

/** Whether a setting may stand in one of these contexts. Undefined stands for any. */
export const fits = (setting: Fact, contexts: readonly string[] | undefined): boolean =>
  !contexts || setting.contexts === undefined || wordsOf(setting.contexts).some((each) => contexts.includes(each));

/** A program's settings by name: its facts, what is stated besides, and the help. */
export class SettingTable {
  /** Those with help come first, in the order of the help. */
  readonly all: readonly Setting[];
  /** One name may be several settings, each in its own contexts. */
  readonly #byName = new Map<string, Setting[]>();

  constructor(
    private readonly fold: (name: string) => string,
    facts: readonly Fact[],
    stated: Stated,
    help: string,
  ) {
    for (const fact of facts) this.#add({ ...fact });
    for (const [key, more] of Object.entries(stated)) {
      const [, context, names] = /^(?:\[(.+?)\] )?(.*)$/s.exec(key)!;
      for (const name of wordsOf(names)) for (const each of this.#made(name, context)) Object.assign(each, more);
    }
    const helped = new Set<Setting>();
    let context: string | undefined;
    for (const line of help.split('\n').filter(Boolean)) {
      const [, header, names, text] = /^(?:\[(.*)\]|(.+?): (.+))$/.exec(line)!;
      if (header !== undefined) context = header || undefined;
      for (const setting of wordsOf(names).flatMap((name) => this.#made(name, context)))
        helped.add(Object.assign(setting, { help: text }));
    }
    this.all = [...new Set([...helped, ...[...this.#byName.values()].flat()])];
    for (const setting of this.all) {
      const [main] = setting.synonymOf === undefined ? [] : this.named(setting.synonymOf);
      if (main) Object.assign(setting, { ...main, ...setting });
    }
  }

  named(name: string): readonly Setting[] {
    return this.#byName.get(this.fold(name)) ?? [];
  }

  #add(setting: Setting): Setting {
    this.#byName.set(this.fold(setting.name), [...this.named(setting.name), setting]);
    return setting;
  }

  /** The settings of this name in these contexts. One is made if there is none. */
  #made(name: string, contexts: string | undefined): Setting[] {
    const found = this.named(name).filter((each) => fits(each, contexts === undefined ? contexts : wordsOf(contexts)));
    return found.length > 0 ? found : [this.#add({ name, contexts })];
  }
}
