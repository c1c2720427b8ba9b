import { isSecret, MASK } from '../secrets/index.js';
import { visible } from '../text/index.js';
import { isScalar, type Value } from '../tree/index.js';

/** A value in a few words, for places that cannot edit it. */
export function summary(name: string, value: Value, secret = false): string {
  if (!isScalar(value)) {
    const count = Object.keys(value).length;
    if (Array.isArray(value) && count > 0 && value.every(isScalar))
      return value.map((item) => summary(name, item, secret)).join(', ');
    return `${count} ${Array.isArray(value) ? 'item' : 'setting'}${count === 1 ? '' : 's'}`;
  }
  if (value === '' || value === null) return value === '' ? 'empty' : 'no value';
  return secret || isSecret(name, value) ? MASK : visible(String(value).slice(0, 200));
}
