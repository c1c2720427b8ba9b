import type { ConfigFile } from '../../document/index.js';
import type { Finding, Path, Scalar, Value } from '../../tree/index.js';

export type ValueType = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'object' | 'array';

/** What a schema or a program's data says about one value. All of its text is plain text. */
export interface Description {
  readonly title?: string | undefined;
  readonly help?: string | undefined;
  /** The types that are allowed; empty where any is. */
  readonly types: readonly ValueType[];
  readonly choices: readonly Scalar[];
  /** Whether nothing but `choices` is allowed. */
  readonly exhaustive: boolean;
  readonly default?: Value | undefined;
  readonly minimum?: number | undefined;
  readonly maximum?: number | undefined;
  /** What a bare number counts, such as `seconds`. */
  readonly unit?: string | undefined;
  /** The suffixes that an amount may have. */
  readonly units?: readonly string[] | undefined;
  /** How versions of the program differ. */
  readonly note?: string | undefined;
  /** The address of its place in the program's manual. */
  readonly link?: string | undefined;
  readonly required: boolean;
  readonly secret: boolean;
  readonly deprecated: boolean;
  /** The alternatives of a `oneOf` or `anyOf`, where there is a real choice, and the one that the value follows. */
  readonly branches?: { readonly labels: readonly string[]; readonly current: number } | undefined;
}

/** What the form asks about settings. Each call costs its path, not the file, because rows ask on every keystroke. */
export interface Guide {
  /** Undefined where the schema knows nothing of this path. The path need not exist in the file. */
  describe(file: ConfigFile, path: Path): Description | undefined;
  /** The keys that the schema names for the map at `path`, and that the file does not set. */
  absent(file: ConfigFile, path: Path): readonly string[];
  /** The keys that may be added to the map at `path`, the most used first, where these are more than `absent`. */
  addable?(file: ConfigFile, path: Path): readonly string[];
  /** Settings that the file does not mention, by their names and their help. Each is the path at which to add it. */
  search?(file: ConfigFile, query: string): readonly Path[];
  /** What to write when the user adds this key or list item: its default, or else an empty value of its type. */
  starter(file: ConfigFile, path: Path): Value;
  /** The value at `path` in the shape of another branch, with what still fits kept. */
  inBranch(file: ConfigFile, path: Path, branch: number): Value;
}

/** A place where the file goes against its schema. `path` names the row that shows it. */
export interface Mistake extends Finding {
  readonly path: Path;
}
