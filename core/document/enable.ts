// Finds the commented-out entry that an `enable` means.
import { type Disabled, type DisabledPart, findDisabled, partsOf } from '../comments/index.js';
import type { Source } from '../syntax/index.js';
import { lineStart } from '../text/index.js';
import { editValue, nest, type Path, refuse, showPath, type Value, valueAt } from '../tree/index.js';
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
  const parts = direct[nth] ? [] : disabled.filter(holds).flatMap((each) => partsOf(source, each));
  const part = parts.filter((each) => isWanted(each.path))[nth - direct.length];
  if (part) return enablePart(source, part, parts);
  const entry = direct[nth] ?? findDisabled(source, true).filter(matches)[nth];
  if (entry) return enableWhole(entry);

  // A table that is only implied by its members comes back with them.
  const implied = nth === 0 && source.syntax.repeats === 'parts' && !source.tree.find(path);
  const isMember = (each: Disabled): boolean =>
    each.path.length > wanted.length && isWanted(each.path.slice(0, wanted.length));
  const members = implied ? findDisabled(source, true).filter(isMember) : [];
  if (members.length > 0) return enableMembers(wanted, members);
  return refuse(
    'not-found',
    `There is no commented-out ${showPath(path)}${nth > 0 ? ` number ${nth + 1}` : ''} in this file.`,
  );
}

function enableWhole({ path, effect, commented }: Disabled): Write {
  if (!effect) refuse('exists', `${showPath(path)} is already set. Remove or disable that one first.`);
  return { changes: commented.enable(), effect };
}

/** Enables one entry of a commented-out section, with the lines that open and close the section. The rest stays off. */
function enablePart({ text }: Source, part: DisabledPart, all: readonly DisabledPart[]): Write {
  const { whole } = part;
  const { changes, effect } = enableWhole(whole);
  const frame = new Set(part.frame.map((at) => lineStart(text, at)));
  const isEnabled = (at: number): boolean =>
    frame.has(lineStart(text, at)) || (lineStart(text, part.from) <= at && at <= part.to);
  const related = ({ path }: DisabledPart): boolean =>
    path.every((step, i) => i >= part.path.length || step === part.path[i]);
  const alone = !all.some((other) => other.whole === whole && !related(other) && isEnabled(other.from));
  if (!alone || !whole.commented.byLine || !('value' in effect) || effect.value !== whole.value)
    return { changes, effect };
  const value = nest(part.path.slice(whole.path.length), part.value);
  return {
    changes: changes.filter(({ from }) => from < lineStart(text, whole.from) || isEnabled(from)),
    effect: { ...effect, value },
  };
}

function enableMembers(path: Path, members: readonly Disabled[]): Write {
  const value = members.reduce<Value>((table, member) => {
    const below = member.path.slice(path.length);
    const earlier = valueAt(table, below);
    const joined = Array.isArray(earlier) && Array.isArray(member.value) ? [...earlier, ...member.value] : member.value;
    return editValue(table, { op: 'set', path: below, value: joined });
  }, {});
  return { changes: members.flatMap(({ commented }) => commented.enable()), effect: { op: 'set', path, value } };
}
