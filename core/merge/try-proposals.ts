// Makes many text changes at once, and keeps those that read back as they should.
import { applyUnverified, type ConfigFile, equivalent } from '../document/index.js';
import type { Change } from '../text/index.js';
import { childOf, type DataEdit, EditError, isMap, type Path, putKey, type Step, type Value } from '../tree/index.js';

/** Changes to the text, and what they are to do to the data. Without an effect, they are to do nothing to it. */
export interface Proposal {
  readonly changes: readonly Change[];
  readonly effect?: DataEdit | undefined;
}

/** How many characters may be parsed in all while looking for the proposals that fail. Each attempt costs a parse. */
const BUDGET = 6_000_000;

/** Later indexes first, and what lies inside an item before the item, so that no edit shifts the path of another. */
function lastFirst(a: DataEdit, b: DataEdit): number {
  const rank = ({ op }: DataEdit): number => (op === 'set' ? 0 : 1);
  const index = ({ path }: DataEdit): number => (typeof path.at(-1) === 'number' ? (path.at(-1) as number) : -1);
  const isInsert = ({ op }: DataEdit): number => Number(op === 'insert');
  return rank(a) - rank(b) || b.path.length - a.path.length || index(b) - index(a) || isInsert(a) - isInsert(b);
}

/** An entry that gets a twin becomes the first of a list, so the other edits must look for it there. */
function besideNewTwins({ tree }: ConfigFile, edits: readonly DataEdit[]): DataEdit[] {
  const lists = edits.flatMap(({ op, path }) => (op === 'insert' ? [path.slice(0, -1)] : []));
  const singles = new Set(
    lists.filter((path) => (tree.find(path)?.kind ?? 'list') !== 'list').map((path) => JSON.stringify(path)),
  );
  if (singles.size === 0) return [...edits];
  return edits.map((edit) => {
    const isSingle = (length: number): boolean =>
      typeof edit.path[length] !== 'number' && singles.has(JSON.stringify(edit.path.slice(0, length)));
    return { ...edit, path: edit.path.flatMap((step, i) => (isSingle(i + 1) ? [step, 0] : [step])) };
  });
}

/** The file's value after edits whose paths all refer to the file as it is. */
export function valueAfterEdits(file: ConfigFile, given: readonly DataEdit[]): Value {
  const edits = besideNewTwins(file, given);
  const box: Value[] = [file.value];
  const put = (parent: Value, step: Step, value: Value): Value => {
    if (Array.isArray(parent)) parent[step as number] = value;
    else putKey(parent as Record<string, Value>, step as string, value);
    return value;
  };
  /** The collection that holds the end of a path. A single entry counts as a list of one, and XML's text as a map. */
  const holderAt = (path: Path): Value =>
    path.slice(0, -1).reduce<Value>((parent, step, i) => {
      const child = childOf(parent, step);
      if (typeof path[i + 1] === 'number')
        return Array.isArray(child) ? child : put(parent, step, child === undefined ? [] : [child]);
      const { textKey } = file.syntax;
      return isMap(child) ? child : put(parent, step, textKey && typeof child === 'string' ? { [textKey]: child } : {});
    }, box);

  // Of several insertions at one index, the last is made first.
  const ordered = [
    ...edits.filter(({ op }) => op !== 'insert'),
    ...edits.filter(({ op }) => op === 'insert').reverse(),
  ];
  for (const edit of ordered.sort(lastFirst)) {
    const [parent, step] = [holderAt([0, ...edit.path]), edit.path.at(-1) ?? 0];
    if (edit.op === 'set') put(parent, step, structuredClone(edit.value));
    else if (Array.isArray(parent))
      parent.splice(step as number, Number(edit.op === 'remove'), ...(edit.op === 'insert' ? [edit.value] : []));
    else Reflect.deleteProperty(parent as object, step);
  }
  return box[0]!;
}

function attempt(file: ConfigFile, proposals: readonly Proposal[]): ConfigFile | undefined {
  try {
    const next = applyUnverified(
      file,
      proposals.flatMap(({ changes }) => changes),
    ).file;
    const goal = valueAfterEdits(
      file,
      proposals.flatMap(({ effect }) => effect ?? []),
    );
    return next.tree.top.node.errors === 0 && equivalent(next.value, goal, file.syntax) ? next : undefined;
  } catch (error) {
    if (error instanceof EditError) return undefined;
    throw error;
  }
}

/** Applies as many of the proposals as work together, and says which those are. A set that fails is halved. */
export function tryProposals<P extends Proposal>(
  file: ConfigFile,
  all: readonly P[],
): { file: ConfigFile; made: readonly P[] } {
  let attempts = Math.max(8, BUDGET / Math.max(10_000, file.text.length));
  const nothing = { file, made: [] };

  function best(proposals: readonly P[]): { file: ConfigFile; made: readonly P[] } {
    if (proposals.length === 0 || attempts-- <= 0) return nothing;
    const whole = attempt(file, proposals);
    if (whole) return { file: whole, made: proposals };
    if (proposals.length === 1) return nothing;
    const [left, right] = [
      best(proposals.slice(0, proposals.length >> 1)),
      best(proposals.slice(proposals.length >> 1)),
    ];
    const made = [...left.made, ...right.made];
    const both = left.made.length > 0 && right.made.length > 0 && made.length < proposals.length && attempt(file, made);
    return both ? { file: both, made } : left.made.length >= right.made.length ? left : right;
  }

  return best(all);
}
