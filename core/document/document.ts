import type { FormatId } from '../formats/index.js';
import type { Change } from '../text/index.js';
import type { Edit, Path, Problem, Scalar, Value } from '../tree/index.js';

/** What an edit takes: plain data, whatever its declared type. Anything else is refused with `bad-value`. */
export type Input = Scalar | object;

/** A setting, or a group of them, as the file has it. */
export interface Entry {
  /** For a commented-out entry, the path that `enable` takes. */
  readonly path: Path;
  /** Its plain data, with all that it holds. */
  readonly value: Value;
  /** Whether it is commented out. */
  readonly disabled: boolean;
  /** For a commented-out entry, the `nth` that `enable` takes. */
  readonly nth?: number;
  /** What the file's comments say about it. */
  readonly help: string | undefined;
  /** The values that are known to suit it. Others may too. */
  readonly choices: readonly Scalar[] | undefined;
  /** What holds where it is not set, if that is known. */
  readonly default: Value | undefined;
  /** Whether it seems to be, or to hold, a secret. */
  readonly secret: boolean;
  /** Its first line, counted from 1. */
  readonly line: number;
  /** Where it starts in `text`. */
  readonly from: number;
  /** Where it ends in `text`. */
  readonly to: number;
}

/** One version of a config file. It never changes: every edit gives the next document. */
export interface Document<T = Value> {
  /** `text` where no format fits, and `custom` for a file that was opened with a lens. */
  readonly format: FormatId | 'custom';
  /** The program that reads the file, such as `sshd`, where its name or its text shows that. */
  readonly program: string | undefined;
  /** False where the format is a guess that nothing in the name or the text confirms. */
  readonly certain: boolean;
  /** Decoded, without a byte order mark, and with the line ends as they were. */
  readonly text: string;
  /** Plain data, built anew for each read. To change the file, keep one, change that and pass it to `update`. */
  readonly value: T;
  /** In text order. */
  readonly problems: readonly Problem[];

  /** The plain data at a path, or undefined. Keys match as in an edit, and it costs that value rather than the file. */
  get(path: Path): Value | undefined;
  /** Every setting and group in file order, live or commented out. */
  entries(): Entry[];
  /** The document with this edit, and no other byte changed. Throws `EditError` if it would not read back as asked. */
  apply(edit: Edit<Input>): Document<T>;
  /** Like `apply`, from a whole new value. What is equal keeps its text, and keys keep their order. */
  update(value: Input): Document<T>;
  /** The document after changes to its text, whose offsets all refer to this text. It may have new problems. */
  change(changes: readonly Change[]): Document<T>;
  /** The text in the encoding it came in. Throws `EditError` if a text change brought in what that cannot hold. */
  bytes(): Uint8Array;
}
