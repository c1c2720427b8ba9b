import type { NameList } from '../text/index.js';

/**
 * How files are known by their name and text. Names are matched in lower case, and without endings such as `.example`.
 * It is copied into the catalog as it is written, so it may hold only literals.
 */
export interface Signs {
  /** What follows the last dot of a name. */
  readonly extensions?: NameList;
  /** A name without its folders. */
  readonly names?: RegExp;
  /** A whole path, with `/` before each folder. */
  readonly paths?: RegExp;
  /** A line that files of other kinds hardly ever have. */
  readonly signs?: RegExp;
  /** The same, for lines that start with one of these words. */
  readonly keywords?: NameList;
}

/** What a format says about itself, before it is loaded. Its file exports this as `about`, beside its `syntax`. */
export interface FormatAbout extends Signs {
  readonly id: string;
  readonly label: string;
  /** What a new, empty file is called. */
  readonly fileName: string;
  /** How a text begins that is of this format, whatever it is called. */
  readonly opening?: RegExp;
  /** How a file with this format's name may begin, although that is another format's `opening`. */
  readonly mayOpenWith?: RegExp;
  /** A usual line. A name is doubted where few lines are such, and a guess needs nearly all to be. */
  readonly lines?: RegExp;
  /** A format that reads such a text too and is detected for it, where the page and the command prefer this one. */
  readonly refines?: { readonly format: string; readonly signs: RegExp };
  /** Set where keys and values hold brackets, commas and the like by design, so those are no sign of another syntax. */
  readonly punctuated?: boolean;
  /** Set where a file may be given this format by its text alone. */
  readonly guess?: Guess;
}

interface Guess {
  /** A line that speaks for this format against others whose `lines` fit too. One is needed, or this `share` of all. */
  readonly typical: RegExp;
  readonly share?: number;
  /** A line that rules the guess out. */
  readonly never?: RegExp;
  /** A commented-out setting, without its marker, for files that have nothing else. */
  readonly commented?: RegExp;
  /** Set for formats that people paste by hand, where one mistake does not rule the guess out. */
  readonly forgiving?: boolean;
  /** Set for formats that take nearly any line. They are tried last. */
  readonly lastResort?: boolean;
}
