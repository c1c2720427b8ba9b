// Lenses from paths of names: literal ones, which the compiler checks, and computed ones, which are checked when made.
import { fieldLens } from './fields.js';
import { nearest } from './nearest.js';
import type { Lens } from './optic.js';
import { failure, type Result, success } from './result.js';

/** The names by which a path may go on from `S`. A path does not lead into a list. */
type Names<S> = [S] extends [readonly unknown[]] ? never : [S] extends [object] ? keyof S & string : never;

/** The type at the end of a dotted path. */
type At<S, Path> = Path extends `${infer Step}.${infer Rest}` ? At<S[Step & keyof S], Rest> : S[Path & keyof S];

/** The path itself if it is valid; otherwise the valid paths at the step that failed, for the compiler to list. */
type Checked<S, Path, Done extends string = ''> = Path extends `${infer Step}.${infer Rest}`
  ? Step extends Names<S>
    ? Checked<S[Step], Rest, `${Done}${Step}.`>
    : `${Done}${Names<S>}`
  : `${Done}${Path extends Names<S> ? Path : Names<S>}`;

const along = <S, A>(names: readonly string[]): Lens<S, A> =>
  names
    .map((name) => fieldLens<Record<string, unknown>, string>(name) as Lens<unknown, unknown>)
    .reduce((outer, inner) => outer.compose(inner)) as Lens<S, A>;

/** A lens from a dotted path that the compiler checks: `path<Config>().to('server.port')`. */
export function path<S extends object>(): {
  /** The lens to a field, by the names that lead to it with dots between them. A wrong name is a type error. */
  to<Path extends string>(names: Path extends Checked<S, Path> ? Path : Checked<S, Path>): Lens<S, At<S, Path>>;
} {
  return { to: (names) => along(names.split('.')) };
}

/** A type guard for each type at which a path may end, under a name of your choice. */
type Guards = Readonly<Record<string, (value: unknown) => boolean>>;
/** The type that a guard tests for. */
type Guarded<Guard> = Guard extends (value: unknown) => value is infer T ? T : unknown;

/** A lens with the name of its leaf type. Testing `type` narrows `lens`. */
export type Leaf<S, Leaves> = {
  [Name in keyof Leaves]: { readonly type: Name; readonly lens: Lens<S, Guarded<Leaves[Name]>> };
}[keyof Leaves];

/** Why `resolvePath` gave no lens. */
export interface PathError {
  /** A step matches no field or several, the path goes on past a leaf, or it ends before one. */
  readonly code: 'unknown-name' | 'ambiguous-name' | 'past-leaf' | 'not-a-leaf';
  /** The same as a sentence. Its wording may change. */
  readonly message: string;
  /** The index of the step that is wrong; the path's length where one more is needed. */
  readonly index: number;
  /** The step that is wrong, or undefined where one more is needed. */
  readonly step: string | undefined;
  /** The valid name that is most like the step. */
  readonly nearest: string | undefined;
}

/** The options of `resolvePath`. */
export interface PathOptions {
  /** Whether a step means a field. A field of exactly that name is always preferred. */
  readonly match?: (step: string, field: string) => boolean;
}

/** The types at which a path may end by default. */
const PRIMITIVES = {
  string: (value: unknown) => typeof value === 'string',
  number: (value: unknown) => typeof value === 'number',
  boolean: (value: unknown) => typeof value === 'boolean',
};

/** A lens from names that are only known at run time, for every value that has the fields of `example`. */
export function resolvePath<S extends object, Leaves extends Guards>(
  example: S,
  steps: readonly string[],
  options: PathOptions & { readonly leaves: Leaves },
): Result<Leaf<S, Leaves>, PathError>;
/** The same, with `string`, `number` and `boolean` as the leaves. */
export function resolvePath<S extends object>(
  example: S,
  steps: readonly string[],
  options?: PathOptions,
): Result<Leaf<S, typeof PRIMITIVES>, PathError>;
export function resolvePath(
  example: object,
  steps: readonly string[],
  { match = () => false, leaves = PRIMITIVES }: PathOptions & { readonly leaves?: Guards } = {},
): Result<unknown, PathError> {
  const names: string[] = [];
  const leafType = (value: unknown): string | undefined => Object.keys(leaves).find((type) => leaves[type]!(value));
  const fieldsOf = (value: unknown): string[] =>
    typeof value !== 'object' || value === null || Array.isArray(value) ? [] : Object.keys(value);
  const refuse = (code: PathError['code'], complaint: string, near?: string): Result<never, PathError> => {
    const message = `${names.join('.') || 'The top level'} ${complaint}.${near ? ` Did you mean "${near}"?` : ''}`;
    return failure({ code, message, index: names.length, step: steps[names.length], nearest: near });
  };

  let value: unknown = example;
  for (const step of steps) {
    const type = names.length > 0 ? leafType(value) : undefined;
    if (type !== undefined) return refuse('past-leaf', `is of type ${type}, so it has no "${step}"`);
    const fields = fieldsOf(value);
    const [name, rival] = fields.includes(step) ? [step] : fields.filter((field) => match(step, field));
    if (name === undefined) return refuse('unknown-name', `has no "${step}"`, nearest(step, fields));
    if (rival !== undefined) return refuse('ambiguous-name', `has both "${name}" and "${rival}" for "${step}"`, name);
    names.push(name);
    value = (value as Record<string, unknown>)[name];
  }
  const type = names.length > 0 ? leafType(value) : undefined;
  if (type === undefined) return refuse('not-a-leaf', `is none of ${Object.keys(leaves).join(', ')}`);
  return success({ type, lens: along(names) });
}
