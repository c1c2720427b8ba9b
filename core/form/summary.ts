import { isSecret, MASK } from '../secrets/index.js';
import { visible } from '../text/index.js';
import { isScalar, type Value } from '../tree/index.js';

const MOST_PARTS = 12;

/** A value in a few words, for places that cannot edit it. */
export function summary(name: string, value: Value, secret = false): string {
  if (!isScalar(value)) {
    const entries = Object.entries(value);
    if (entries.length === 0) return Array.isArray(value) ? 'empty list' : 'empty section';
    const parts = entries.slice(0, MOST_PARTS).map(([key, held]) => {
      const text = summary(Array.isArray(value) ? name : key, held, secret);
      const inner = isScalar(held) ? text : `(${text})`;
      return Array.isArray(value) ? inner : held === null ? visible(key) : `${visible(key)}: ${inner}`;
    });
    return [...parts, ...(entries.length > MOST_PARTS ? ['…'] : [])].join(', ').slice(0, 400);
  }
  if (value === '' || value === null) return value === '' ? 'empty' : 'no value';
  return secret || isSecret(name, value) ? MASK : visible(String(value).slice(0, 200));
}
