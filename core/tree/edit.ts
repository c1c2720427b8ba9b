import { childOf, isMap, type Path, putKey, type Step, type Value } from './value.js';

/** A request to change the data at a path. `V` is what may be given as a value. */
export type Edit<V = Value> =
  /** Adds the key and its parents where they are missing. */
  | { readonly op: 'set'; readonly path: Path; readonly value: V }
  /** Takes the entry away, with all that it holds. */
  | { readonly op: 'remove'; readonly path: Path }
  /** The path ends in an index. Where names may repeat, a single entry counts as a list of one. */
  | { readonly op: 'insert'; readonly path: Path; readonly value: V }
  /** Gives the entry another key, and keeps its value. */
  | { readonly op: 'rename'; readonly path: Path; readonly key: string }
  /** `to` is the entry's index afterwards, among the items of its list or the keys of its map. */
  | { readonly op: 'move'; readonly path: Path; readonly to: number }
  /** Comments the entry out. */
  | { readonly op: 'disable'; readonly path: Path }
  /** `nth` (default 0) picks among commented-out entries of one name. */
  | { readonly op: 'enable'; readonly path: Path; readonly nth?: number };

/** An edit that has a meaning on plain data. */
export type DataEdit = Exclude<Edit, { op: 'disable' | 'enable' }>;

/** Why an edit was refused. docs/library.md explains each. */
type EditErrorCode =
  | 'bad-edit'
  | 'bad-path'
  | 'bad-value'
  | 'not-found'
  | 'exists'
  | 'cannot-hold'
  | 'unencodable'
  | 'no-comments'
  | 'shared-line'
  | 'inherited'
  | 'repeated-key'
  | 'unreadable'
  | 'template'
  | 'unread-inside'
  | 'not-read-back'
  | 'limit-size'
  | 'limit-depth'
  | 'limit-entries'
  | 'limit-expansion';

/** An edit was refused, and the document is unchanged. The message says why, in the user's terms. */
export class EditError extends Error {
  override readonly name = 'EditError';

  /** Why it was refused. The code is stable; the wording of `message` is not. */
  readonly code: EditErrorCode;

  /** A user's own codec may refuse with a code of its own. */
  constructor(code: EditErrorCode | (string & {}), message: string) {
    super(message);
    this.code = code as EditErrorCode;
  }
}

export function refuse(code: EditErrorCode, message: string): never {
  throw new EditError(code, message);
}

/** Refuses a value or key that the format has no way to write. */
export function cannotHold(message: string): never {
  throw new EditError('cannot-hold', message);
}

/** `value` wrapped in the maps and lists that `path` names. */
export const nest = (path: Path, value: Value): Value =>
  path.reduceRight<Value>((inner, step) => (typeof step === 'number' ? [inner] : { [step]: inner }), value);

/** What an edit does to plain data. The input is not changed, and the edit's path is taken to be valid. */
export function editValue(value: Value | undefined, edit: DataEdit): Value {
  const [step, ...rest] = edit.path;
  if (step === undefined) return 'value' in edit ? edit.value : null;
  if (rest.length > 0) return withChild(value, step, editValue(childOf(value, step), { ...edit, path: rest }));
  if (edit.op === 'set') return withChild(value, step, edit.value);

  const entries: [string, Value][] = Object.entries(typeof value === 'object' ? (value ?? {}) : {});
  const index = typeof step === 'number' ? step : entries.findIndex(([key]) => key === step);
  if (edit.op === 'insert') entries.splice(index, 0, ['', edit.value]);
  else if (edit.op === 'rename') entries[index]![0] = edit.key;
  else if (edit.op === 'move') entries.splice(edit.to, 0, ...entries.splice(index, 1));
  else entries.splice(index, 1);
  return typeof step === 'number' ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

function withChild(parent: Value | undefined, step: Step, child: Value): Value {
  if (typeof step === 'number') return (Array.isArray(parent) ? parent : []).toSpliced(step, 1, child);
  const copy = isMap(parent) ? { ...parent } : {};
  putKey(copy, step, child);
  return copy;
}
