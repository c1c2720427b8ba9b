import type { Node } from '../../tree/index.js';
import type { Fact, Setting, Stated } from './fact.js';
import type { ValueKind } from './value-kinds.js';

/** As much of a file as decides what its names mean. */
export interface Surroundings {
  /** Empty where it is not known. */
  readonly name: string;
  readonly top: Node;
}

/** What the entries of one map are to the program. */
export interface SettingScope {
  /** The contexts that it may be. Any, if this is left out: a file may be included anywhere. */
  readonly contexts?: readonly string[];
  /** Its settings are explained, and nothing is warned of. */
  readonly unchecked?: boolean;
}

/** How a program reads its settings. Each program's `settings.ts` gives these to `Settings`. */
export interface Rules {
  /** As it stands in a sentence. */
  readonly label: string;
  /** What the program itself said, as `app/build/facts` wrote it down. */
  readonly facts: readonly Fact[];
  readonly stated?: Stated;
  /**
   * A line `name: help` for each setting, the most used first. `a|b: help` serves two. After a line `[context]`, the
   * names are those of that context, up to a line `[]`.
   */
  readonly help: string;
  readonly types: Readonly<Record<string, ValueKind>>;
  link(setting: Setting): string | undefined;

  /** Makes two spellings of one name equal. By default they must be the same. */
  fold?(name: string): string;
  /** Whether a choice must be written in the same letter case. */
  readonly exactChoices?: boolean;
  /** The names under which a key may be listed, the likeliest first. By default it is the key itself. */
  namesFor?(key: string, entry: { readonly isBlock: boolean; readonly parent: Node | undefined }): readonly string[];
  /** A listed name as it would be written in place of `key`, where that has parts of its own, such as a device. */
  spelledLike?(name: string, key: string): string;
  /** What stands below these keys. Undefined where that is not the program's settings. By default, anything. */
  scope?(keys: readonly string[], file: Surroundings): SettingScope | undefined;
  /** A context as it follows "belongs", such as `in [Unit]`. Without it, no setting is said to be misplaced. */
  where?(context: string): string;
  /** The section that is made for a setting, where the file has none that it fits. */
  home?(setting: Setting): string | undefined;
  /** Whether a key that is not listed may well be meant as it is. */
  tolerates?(key: string, file: Surroundings): boolean;
  /** Values that the program takes for any setting, or that it only learns when it runs, such as systemd's `%i`. */
  readonly unchecked?: RegExp;
  /** Other ways in which the program takes a choice. */
  takesChoice?(text: string, choices: readonly string[]): boolean;
  /** Values with which a removed setting does no harm. */
  readonly harmless?: RegExp;
  /** The names of its sections, where one that nearly matches is taken for a typo. */
  readonly sections?: readonly string[];
}
