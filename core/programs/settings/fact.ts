/** Words with `|` between them, as in `'yes|no'`. */
type Words = string;

export const wordsOf = (words: Words | undefined): string[] => (words === undefined ? [] : words.split('|'));

/**
 * What is known of one setting. A value is right if it is among `choices` or `also`, or is of the `type`.
 * With neither choices nor a type, any value is.
 */
export interface Fact {
  readonly name: string;
  /** One of the program's `types`; `text`, where `choices` are only examples; or `block`, for a group of settings. */
  readonly type?: string;
  readonly choices?: Words;
  /** Values that are taken too, and are not worth offering. */
  readonly also?: Words;
  /** Whether the value is several choices, between blanks or commas. */
  readonly several?: boolean;
  readonly min?: number;
  readonly max?: number;
  /** What a bare number counts. */
  readonly unit?: string;
  readonly default?: string;
  /** Where it may stand. Anywhere, if this is left out. */
  readonly contexts?: Words;
  /** The name under which the program's manual has it. */
  readonly synonymOf?: string;
  /** It still works, and its makers advise against it. */
  readonly deprecated?: boolean;
  /** It no longer works. The text ends the sentence "It was removed…", as in `in PostgreSQL 13`, or is empty. */
  readonly removed?: string;
  /** What took the place of a removed setting. */
  readonly successor?: string;
  readonly secret?: boolean;
  /** How versions of the program differ, in whole sentences. */
  readonly note?: string;
  /** The page of the manual that has it. */
  readonly page?: string;
}

/**
 * What the manual says and the program cannot be asked, by name. A key is one name or several, as `Words`, and with
 * `[context] ` before it holds only there. It adds to what the program said, and may name settings that it did not.
 */
export type Stated = Readonly<Record<string, Omit<Fact, 'name'>>>;

/** A setting with all that is known of it. */
export interface Setting extends Fact {
  readonly help?: string;
}
