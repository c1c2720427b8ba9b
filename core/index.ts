import { type Document, type Entry, type Grammar, openFile, type OpenOptions } from './document/index.js';
import type { Lens } from './lens/index.js';
import type { Scalar, Value } from './tree/index.js';

/** What a lens's value is in a document: its data without methods, and the text of a token that gives an object. */
type Plain<T> = unknown extends T
  ? Value
  : T extends Scalar | undefined
    ? T
    : T extends readonly (infer Item)[]
      ? Plain<Item>[]
      : T extends Date | URL | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
        ? string
        : { [Key in keyof T as T[Key] extends (...rest: never[]) => unknown ? never : Key]: Plain<T[Key]> };

/** A file's bytes, or its text. */
type Content = Uint8Array | ArrayBuffer | string;

/**
 * Opens a config file with a lens or a grammar of your own, which also gives the document its type. Bad content gives
 * `problems`. It throws, with a `code`, only on an option that it cannot follow and on input past the size limit.
 */
export function open<T>(
  input: Content,
  options: OpenOptions & { readonly format: Lens<T> | Grammar<T> },
): Promise<Document<Plain<T>>>;
/**
 * Opens a config file in a built-in format, which is detected unless the options name it. Bad content gives `problems`.
 * It throws, with a `code`, only on an option that it cannot follow and on input past the size limit.
 */
export function open(input: Content, options?: OpenOptions): Promise<Document>;
export function open(input: Content, options?: OpenOptions): Promise<Document<unknown>> {
  return openFile(input, options);
}

export { type Edit, EditError, type Path, type Problem, type Value } from './tree/index.js';
export type { Document, Entry, OpenOptions };
export { compare, merge } from './api/index.js';
export type { Difference, Note } from './merge/index.js';
export type { FormatId } from './formats/index.js';
export type { Change } from './text/index.js';

export {
  type LinkContent,
  type LinkedFile,
  LinkError,
  type LinkOptions,
  makeLink,
  readLink,
  type Setup,
} from './share/index.js';
