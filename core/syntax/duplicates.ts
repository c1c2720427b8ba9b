import type { NameList } from '../text/index.js';

/** What becomes of a name that is set more than once. Sections of one name always add up. */
export interface Duplicates {
  /** Which of the values counts, or `error` where the file is then refused. */
  readonly wins: 'first' | 'last' | 'error';
  /** Names of one setting, in lower case. One that starts with `!` is a switch with the opposite sense. */
  readonly synonyms?: readonly (readonly string[])[];
  /** The names whose values add up. */
  readonly addUp?: NameList;
  /** For a program whose modules decide: only these names, and those set to `on` or `off`, are known not to add up. */
  readonly only?: NameList;
  /** Sections in which every name adds up, by the first word of their key. */
  readonly addUpIn?: NameList;
  /** Names that begin a group of settings without a section. Nothing is known of a map that has one. */
  readonly groupedBy?: NameList;
  /**
   * Which entries compete: by default those of one written section. With `same-name`, those of all sections of one
   * name. With `file`, sections are only headings, except for those in `ownScope`.
   */
  readonly scope?: 'same-name' | 'file';
  readonly ownScope?: NameList;
}
