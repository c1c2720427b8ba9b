// Checks for untrusted data, from links and setup files. Each gives a fresh copy that holds only what was checked.
import { type FormatId, isFormatId } from '../formats/index.js';
import { CHARSET_NAMES } from '../text/index.js';
import { isMap, LIMITS, type Path, showPath, type Step } from '../tree/index.js';
import { LinkError } from './error.js';

/** Throws a `LinkError` that names `at` if the input is not a `T`. */
export type Shape<T> = (input: unknown, at: Path) => T;

export function invalid(at: Path, fault: string): never {
  throw new LinkError('link-invalid', `At ${showPath(at).slice(0, 200)}: ${fault}.`);
}

export const satisfying =
  <T>(expected: string, test: (input: unknown) => boolean): Shape<T> =>
  (input, at) =>
    test(input) ? (input as T) : invalid(at, `expected ${expected}`);

export const string = satisfying<string>('text', (input) => typeof input === 'string');
export const flag = satisfying<boolean>('true or false', (input) => typeof input === 'boolean');
export const finiteNumber = satisfying<number>('a number', Number.isFinite);
export const count = satisfying<number>('a whole number', (input) => Number.isSafeInteger(input) && Number(input) >= 0);

export const enumOf = <const T>(...allowed: T[]): Shape<T> =>
  satisfying(allowed.map((each) => JSON.stringify(each)).join(' or '), (input) => allowed.includes(input as T));

export const orMissing =
  <T>(inner: Shape<T>): Shape<T | undefined> =>
  (input, at) =>
    input === undefined ? undefined : inner(input, at);

export const array =
  <T>(item: Shape<T>, least: number, most: number): Shape<T[]> =>
  (input, at) =>
    Array.isArray(input) && input.length >= least && input.length <= most
      ? Array.from(input, (each, i) => item(each, [...at, i]))
      : invalid(at, `expected a list of ${least} to ${most} items`);

/** An unknown key is refused, so that a misspelled one in a handwritten setup does not go unnoticed. */
export const record =
  <T>(fields: { readonly [K in keyof T]-?: Shape<T[K]> }): Shape<T> =>
  (input, at) => {
    if (!isMap(input)) invalid(at, 'expected an object');
    const stray = Object.keys(input).find((key) => !Object.hasOwn(fields, key));
    if (stray !== undefined) invalid([...at, stray], 'there is no such field');
    const members = Object.entries<Shape<unknown>>(fields).map(([key, field]) => [
      key,
      field(input[key], [...at, key]),
    ]);
    return Object.fromEntries(members.filter(([, member]) => member !== undefined)) as T;
  };

const step: Shape<Step> = (input, at) => (typeof input === 'string' ? input : count(input, at));
export const keyPath: Shape<Path> = array(step, 0, LIMITS.depth);

export const isFileName = (name: unknown): boolean =>
  typeof name === 'string' && /^(?!\.\.?$)[^/\\\p{Cc}]{1,255}$/u.test(name);
export const fileName = satisfying<string>('a file name without folders', isFileName);

/** A name that this release does not know may be one that a later release added. */
const known =
  <T>(kind: string, test: (name: string) => boolean): Shape<T> =>
  (input, at) => {
    const name = string(input, at);
    if (!test(name))
      throw new LinkError('link-newer', `This version does not know the ${kind} "${name.slice(0, 40)}".`);
    return name as T;
  };

export const formatId = known<FormatId>('format', isFormatId);
export const charsetName = known<string>('encoding', (name) => CHARSET_NAMES.includes(name));

/** A JSON Schema as it was opened. Nothing that it refers to is fetched. */
export interface SchemaText {
  /** What the schema is shown as. */
  readonly name: string;
  /** Its JSON or YAML. */
  readonly text: string;
  /** The address that it came from. */
  readonly url?: string | undefined;
  /** The texts of the documents that it refers to, by address. */
  readonly parts?: Readonly<Record<string, string>> | undefined;
}

const texts: Shape<Record<string, string>> = (input, at) =>
  isMap(input)
    ? Object.fromEntries(Object.entries(input).map(([key, member]) => [key, string(member, [...at, key])]))
    : invalid(at, 'expected an object');

export const schemaText = record<SchemaText>({
  name: string,
  text: string,
  url: orMissing(string),
  parts: orMissing(texts),
});

export function parseUntrustedJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new LinkError('link-invalid', `It is not JSON: ${(error as Error).message}`);
  }
}
