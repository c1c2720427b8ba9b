// Finds the commented-out entry that an `enable` means.
import { type Disabled, disabledPartsOf, type Enabling, enablingOf, findDisabled } from '../comments/index.js';
import type { Source } from '../syntax/index.js';
import type { Change } from '../text/index.js';
import { editValue, isMap, type Path, refuse, showPath, type Value, valueAt } from '../tree/index.js';
import type { Write } from './write.js';

export function planEnable(source: Source, path: Path, nth: number): Write {
  const fold = source.syntax.fold ?? ((key: string) => key);
  const [parent, missing] = source.tree.descend(path.slice(0, -1));
  const wanted = [...parent.path, ...missing, ...path.slice(-1)];
  const isWanted = (candidate: Path | undefined): boolean =>
    candidate?.length === wanted.length &&
    candidate.every((step, i) =>
      typeof step === 'string' ? fold(step) === fold(String(wanted[i])) : step === wanted[i],
    );
  // The path that disabled one of several twins ends in its index, and enables it again.
  const matches = ({ path, effect }: Disabled): boolean =>
    isWanted(path) || isWanted(effect?.op === 'set' ? [...path, 0] : effect?.path);

  const disabled = findDisabled(source);
  const direct = disabled.filter(matches);
  const holds = (each: Disabled): boolean =>
    each.path.length < wanted.length && isWanted([...each.path, ...wanted.slice(each.path.length)]);
  const parts = direct[nth] ? [] : disabled.filter(holds).flatMap((each) => disabledPartsOf(source, each));
  const part = parts.filter((each) => isWanted(each.path))[nth - direct.length];
  if (part) return writeOrRefuse(enablingOf(source, part), part.whole);
  const entry = direct[nth] ?? findDisabled(source, true).filter(matches)[nth];
  if (entry) {
    const { changes, effect } = writeOrRefuse(enablingOf(source, entry), entry);
    if (source.syntax.repeats !== 'parts' || effect.op !== 'set' || !isMap(effect.value)) return { changes, effect };
    return withMembers(changes, effect, subtablesOf(entry, disabled));
  }

  // A table that is only implied by its members comes back with them.
  const implied = nth === 0 && source.syntax.repeats === 'parts' && !source.tree.find(path);
  const isMember = (each: Disabled): boolean =>
    each.path.length > wanted.length && isWanted(each.path.slice(0, wanted.length));
  const members = implied ? findDisabled(source, true).filter(isMember) : [];
  if (members.length > 0) return withMembers([], { path: wanted, value: {} }, members);
  return refuse(
    'not-found',
    `There is no commented-out ${showPath(path)}${nth > 0 ? ` number ${nth + 1}` : ''} in this file.`,
  );
}

function writeOrRefuse({ changes, effect }: Enabling, { path }: Disabled): Write {
  if (!effect) refuse('exists', `${showPath(path)} is already set. Remove or disable that one first.`);
  return { changes, effect };
}

/** A table comes back with the tables inside it that stand elsewhere in the file, each of them once. */
function subtablesOf(table: Disabled, disabled: readonly Disabled[]): Disabled[] {
  const startsAlike = ({ path }: Disabled): boolean => table.path.every((step, i) => step === path[i]);
  const tables = disabled.filter((each) => startsAlike(each) && each.effect?.op === 'set');
  if (tables.filter(({ path }) => path.length === table.path.length).length > 1) return [];
  return tables.filter(
    ({ path, nth, value }) =>
      (nth === 0 || Array.isArray(value)) && valueAt(table.value, path.slice(table.path.length)) === undefined,
  );
}

function withMembers(
  changes: readonly Change[],
  { path, value: start }: { path: Path; value: Value },
  members: readonly Disabled[],
): Write {
  const value = members.reduce<Value>((table, member) => {
    const below = member.path.slice(path.length);
    const earlier = valueAt(table, below);
    const joined = Array.isArray(earlier) && Array.isArray(member.value) ? [...earlier, ...member.value] : member.value;
    return editValue(table, { op: 'set', path: below, value: joined });
  }, start);
  return {
    changes: [...changes, ...members.flatMap(({ commented }) => commented.enable())],
    effect: { op: 'set', path, value },
  };
}
