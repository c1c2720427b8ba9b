import type { DialectOf, FormatId, Signs } from '../formats/index.js';
import type { Duplicates, Expansion, OrderRule } from '../syntax/index.js';
import type { NameList } from '../text/index.js';
import type { Caution } from './caution.js';

/**
 * How a program's files are known, before its data is loaded. Its file exports this as `about`, beside its `data`.
 * Its `extensions` are not enough by themselves: they let its signs overrule the format that usually has them.
 */
export interface ProgramAbout extends Signs {
  readonly id: string;
  /** As it stands in a sentence: "sshd uses the first one". */
  readonly label: string;
  readonly format: FormatId;
  /**
   * Whether it is taken to read a file of its format that shows no program's names or signs. `always` is for a format
   * that is one program's own. With `unnamed`, only a text that has no name and is given the format.
   */
  readonly assumed?: 'always' | 'unnamed';
}

/** What is known of a program. Where something is left out, nothing is said about it. */
export interface ProgramData<Id extends FormatId = FormatId> {
  /** How it reads its format, where programs differ. */
  readonly dialect?: DialectOf<Id>;
  /** `add-up` where no name overrules another, or nothing is known. By default the format's rule holds. */
  readonly duplicates?: Duplicates | 'add-up';
  /** The settings that read other files. For a section, the first word of its key. */
  readonly includes?: NameList;
  /** Where a new entry must stand to take effect. */
  readonly order?: readonly OrderRule[];
  /** What its `$` or `%` means. */
  readonly expansion?: Expansion;
  readonly cautions?: readonly Caution[];
}
