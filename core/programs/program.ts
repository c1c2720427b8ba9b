import type { DialectOf, FormatId, Signs } from '../formats/index.js';
import type { Duplicates } from '../syntax/index.js';
import type { NameList } from '../text/index.js';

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
  readonly order?: readonly OrderRule[];
}

/** Where a new entry must stand to take effect. Both patterns are matched against a key, a blank and the value. */
export interface OrderRule {
  readonly adding: RegExp;
  /** It goes above the first sibling that matches. */
  readonly above: RegExp;
}
