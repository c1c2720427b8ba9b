// From the text in a field to a new version of the file.
import { applyEdit, type ConfigFile, type Revision, verifyEdit } from '../document/index.js';
import type { Description } from '../schema/index.js';
import { type Change, replacement, type Span } from '../text/index.js';
import { EditError, exactInteger, type Path, type Place, refuse, type Scalar, type Value } from '../tree/index.js';

/** How typed text becomes a value in a format that has types. `any` takes numbers and booleans for what they look like. */
export type ReadAs = 'string' | 'number' | 'any';

const NUMBER = /^[+-]?(?:(?:0|[1-9](?:_?\d)*)(?:\.\d+)?(?:e[+-]?\d+)?|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;

/** Some formats take these for numbers, and people write file modes so. */
const ZERO_LED = /^0\d+$/;

export function readNumber(text: string): number | bigint | undefined {
  if (!NUMBER.test(text)) return undefined;
  const digits = text.replaceAll('_', '');
  if (/^[+-]?\d+$/.test(digits)) return exactInteger(BigInt(digits));
  return Number.isFinite(Number(digits)) ? Number(digits) : undefined;
}

export function readingFor(file: ConfigFile, value: Scalar, description?: Description): ReadAs {
  const types = description?.types ?? [];
  if (file.syntax.leaves === 'text') return 'string';
  if (types.length > 0 && types.every((type) => type === 'string' || type === 'null')) return 'string';
  if (typeof value === 'string')
    return types.some((type) => type === 'number' || type === 'integer' || type === 'boolean') ? 'any' : 'string';
  return (typeof value === 'number' || typeof value === 'bigint') && !types.includes('string') ? 'number' : 'any';
}

export function readTyped(text: string, reading: ReadAs): Scalar {
  if (reading === 'string') return text;
  const number = readNumber(reading === 'number' ? text.trim() : text);
  if (number !== undefined) return number;
  if (reading === 'number' && ZERO_LED.test(text)) return Number(text);
  if (reading === 'number')
    throw new EditError(
      'bad-value',
      text.trim() === '' ? 'A number is needed here.' : `"${text}" is not a complete number.`,
    );
  return text === 'true' || text === 'false' ? text === 'true' : text;
}

/** Whether a value is text that could be mistaken for a number or a boolean, in a format that tells them apart. */
export const isLookalike = (file: ConfigFile, value: Scalar): boolean =>
  file.syntax.leaves === 'typed' &&
  typeof value === 'string' &&
  (NUMBER.test(value) || ZERO_LED.test(value) || /^(?:true|false|null)$/i.test(value));

/** What a field shows. A number appears as the file spells it, so that `1.10` and `0x1F` stay what they are. */
export function shownAt(file: ConfigFile, path: Path): string | undefined {
  const slot = file.tree.find(path);
  if (slot?.kind !== 'scalar') return undefined;
  const { node, valueSpan } = slot.sources[0]!;
  const spelled = typeof node.value === 'number' ? file.text.slice(valueSpan.from, valueSpan.to) : '';
  return NUMBER.test(spelled) || ZERO_LED.test(spelled) ? spelled : String(node.value ?? '');
}

/** Sets a value from typed text. A number with a point or a prefix is written as typed, where the format allows. */
export function writeTyped(file: ConfigFile, path: Path, text: string, reading: ReadAs): Revision<ConfigFile> {
  if (text === shownAt(file, path)) return { file, steps: [] };
  // Blanks separate a table's fields, so none can be empty: a cleared one is gone.
  if (text === '' && file.syntax.columns)
    return file.tree.find(path) ? applyEdit(file, { op: 'remove', path }) : { file, steps: [] };
  const value = readTyped(text, reading);
  const revision = applyEdit(file, { op: 'set', path, value });
  const slot = revision.file.tree.find(path);
  const plain = /^-?\d+$/.test(text) && !ZERO_LED.test(text);
  if (typeof value !== 'number' || plain || !slot || shownAt(revision.file, path) === text) return revision;

  const spelled = proved(revision.file, replacement(slot.place.valueSpan, text.trim()), slot.path, value);
  if (spelled) return { file: spelled.file, steps: [...revision.steps, ...spelled.steps] };
  return ZERO_LED.test(text) ? refuse('bad-value', 'In this format a number cannot start with 0.') : revision;
}

const afterKey = ({ keySpan, valueSpan }: Place): Span => ({ from: keySpan.to, to: valueSpan.to });

/** Spells a value as a sibling spells the same value, if that reads back. */
export function spelledLike(file: ConfigFile, path: Path, sibling: Path): Revision<ConfigFile> {
  const { from, to } = afterKey(file.tree.find(sibling)!.place);
  const change = replacement(afterKey(file.tree.find(path)!.place), file.text.slice(from, to));
  return proved(file, change, path, file.get(path)!) ?? { file, steps: [] };
}

/** Gives a scalar its old value back, in the very text that `original` had for it where that still fits. */
export function restore(file: ConfigFile, original: ConfigFile, path: Path, value: Value): Revision<ConfigFile> {
  const [old, now] = [original.tree.find(path), file.tree.find(path)];
  if (old?.kind === 'scalar' && now?.kind === 'scalar' && !old.inherited && !now.inherited) {
    const { from, to } = afterKey(old.place);
    const spelled = proved(file, replacement(afterKey(now.place), original.text.slice(from, to)), now.path, value);
    if (spelled) return spelled;
  }
  return applyEdit(file, { op: 'set', path, value });
}

/** Puts quotes round a string that is written without any, if that leaves its value as it is. */
export function withQuotes(file: ConfigFile, path: Path, quote: string): Revision<ConfigFile> {
  const { node, valueSpan } = file.tree.find(path)!.place;
  const bare = file.text.slice(valueSpan.from, valueSpan.to) === node.value;
  return (
    (bare && proved(file, replacement(valueSpan, quote + node.value + quote), path, node.value)) || { file, steps: [] }
  );
}

/** The revision that a change makes, if it sets this value and does nothing else. */
function proved(file: ConfigFile, change: Change, path: Path, value: Value): Revision<ConfigFile> | undefined {
  try {
    const next = file.change([change]);
    verifyEdit(file, next, { op: 'set', path, value });
    return { file: next, steps: [[change]] };
  } catch (error) {
    if (error instanceof EditError) return undefined;
    throw error;
  }
}
