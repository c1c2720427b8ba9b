// What can be told about a lens's values and text without running it.
import { isMap } from '../tree/index.js';
import { type Part, subpartsOf } from './lens.js';

/** The lens and all that is in it, each part once. */
export function everyPart(lens: Part): Set<Part> {
  const parts = new Set([lens]);
  for (const part of parts) for (const child of subpartsOf(part)) parts.add(child);
  return parts;
}

const isTransparent = ({ kind }: Part): boolean => kind === 'sequence' || kind === 'choice' || kind === 'optional';

const knownFields = new WeakMap<Part, readonly string[]>();

/** The fields that a lens adds to the enclosing record. */
export function fieldNamesOf(part: Part): readonly string[] {
  let names = knownFields.get(part);
  if (!names) {
    names = part.kind === 'field' ? [part.name] : isTransparent(part) ? subpartsOf(part).flatMap(fieldNamesOf) : [];
    knownFields.set(part, names);
  }
  return names;
}

export const hasFields = (part: Part): boolean => fieldNamesOf(part).length > 0;

/** Whether a lens is known to give a value that is no record of fields. */
export function givesBareValue(part: Part): boolean {
  if (part.kind === 'token') return !part.label;
  if (part.kind === 'repeat') return part.collect !== 'nothing';
  return isTransparent(part) && subpartsOf(part).some(givesBareValue);
}

/** Whether a value has nothing for a lens: it is undefined, or lacks all of the lens's fields. */
export const isAbsent = (part: Part, value: unknown): boolean =>
  value === undefined ||
  (hasFields(part) && isMap(value) && fieldNamesOf(part).every((name) => value[name] === undefined));

/** Whether an option leaves out none of the value's fields that its choice has to write. */
export const holdsAll = (option: Part, choice: Part, value: unknown): boolean =>
  !hasFields(option) ||
  !isMap(value) ||
  fieldNamesOf(choice).every((name) => value[name] === undefined || fieldNamesOf(option).includes(name));

/** The comment marker that a part writes where it has no text to keep. */
export const markerOf = (part: Part): string | undefined =>
  part.kind === 'skip' && part.role === 'comment' ? part.fallback.trim() || undefined : undefined;

export const writesComment = (part: Part): boolean =>
  markerOf(part) !== undefined || (isTransparent(part) && subpartsOf(part).some(writesComment));
