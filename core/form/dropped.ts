// What is lost when a value changes its kind.
import { equal, isMap, isScalar, type Value } from '../tree/index.js';
import { summary } from './summary.js';

/** The texts that a value holds, also as the keys of a map and as the halves of `NAME=value`. */
function textsIn(value: Value): string[] {
  if (Array.isArray(value)) return value.flatMap(textsIn);
  if (isMap(value))
    return Object.entries(value).flatMap(([key, held]) => [
      key,
      ...(isScalar(held) ? [`${key}=${String(held ?? '')}`] : []),
      ...textsIn(held),
    ]);
  const text = String(value ?? '');
  return [text, ...text.split(', '), ...(/^([^=]*)=(.*)$/s.exec(text)?.slice(1) ?? [])];
}

/** The parts of `old` that `next` no longer has, each in a few words and with secrets masked. */
export function droppedFrom(name: string, old: Value, next: Value): string[] {
  const kept = new Set(['', ...textsIn(next)]);
  const isKept = (value: Value): boolean =>
    isScalar(value) ? kept.has(String(value ?? '')) : Object.values(value).every(isKept);
  const map = Array.isArray(next) && isMap(next[0]) ? next[0] : next;

  if (Array.isArray(old)) return old.flatMap((item) => droppedFrom(name, item, next));
  if (!isMap(old)) return isKept(old) ? [] : [summary(name, old)];
  return Object.entries(old)
    .filter(([key, held]) => !(isMap(map) ? equal(map[key], held) : kept.has(key) && isKept(held)))
    .map(([key, held]) => (held === null ? key : `${key}: ${summary(key, held)}`));
}
