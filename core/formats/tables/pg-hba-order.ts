// Where a new rule of pg_hba.conf takes effect: the first rule that matches a connection decides.
import type { OrderRule } from '../../syntax/index.js';

/** The leading bits of an IPv4 range, as `0` and `1`. */
function bitsOf(address: string): string | undefined {
  const [, ip, length] = /^([\d.]+)\/(\d+)$/.exec(address) ?? [];
  const octets = ip?.split('.').map((octet) => Number(octet).toString(2).padStart(8, '0'));
  return octets?.join('').slice(0, Number(length));
}

const coversNames = (wide: string, narrow: string): boolean =>
  narrow.split(',').every((name) => wide.split(',').includes(name) || (wide === 'all' && name !== 'replication'));

function coversAddress(wide: string, narrow: string): boolean {
  if (wide === narrow || wide === 'all') return true;
  if (/^::0?\/0$/.test(wide)) return narrow.includes(':');
  const bits = bitsOf(wide);
  return bits !== undefined && bitsOf(narrow)?.startsWith(bits) === true;
}

const COVERS = [
  (wide: string, narrow: string) => wide === narrow || (wide === 'host' && narrow !== 'local'),
  coversNames,
  coversNames,
  coversAddress,
];

/** Whether `test` holds for each of the fields that say which connections two rules match. */
function inEachField(one: string, other: string, test: (covers: boolean, isCovered: boolean) => boolean): boolean {
  const [left, right] = [one.split(' '), other.split(' ')];
  return COVERS.slice(0, left[0] === 'local' ? 3 : 4).every((covers, i) => {
    const [a = '', b = ''] = [left[i], right[i]];
    return test(covers(a, b), covers(b, a));
  });
}

export const ORDER: readonly OrderRule[] = [
  // Below a rule that takes all its connections, it would never be reached.
  { adding: /^(?:local|host)/, above: (sibling, added) => inEachField(sibling, added, (covers) => covers) },
  // One that keeps some out must come before all that let some of those in. One that keeps all out stays last.
  {
    adding: /^(?!\w+ all all (?:all |\S+\/0 )?reject$).* reject$/,
    above: (sibling, added) => !sibling.endsWith(' reject') && inEachField(sibling, added, (a, b) => a || b),
  },
];
