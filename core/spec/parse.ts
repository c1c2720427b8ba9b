import type { Slot } from '../tree/index.js';
import { type BindingData, isRequired } from './bindings.js';
import type { SectionScope } from './scope.js';

/** `defaults` with what the scope says. Problems are reported to the scope. */
export function parseParts(scope: SectionScope, parts: readonly BindingData[], defaults: unknown): unknown {
  scope.expectOnly(parts.flatMap(({ name }) => name ?? []));
  return parts.reduce((value, part) => part.lens.modify(value, (held) => parsePart(scope, part, held)), defaults);
}

export function parseItem(scope: SectionScope, part: BindingData, item: Slot): unknown {
  if (part.kind === 'field') return scope.decode(part.name, item, part.codec);
  const inner = scope.enter(part.name, [item]);
  return inner && parseParts(inner, part.parts, deepCopy(part.defaults));
}

function parsePart(scope: SectionScope, part: BindingData, fallback: unknown): unknown {
  const { presence } = part;
  if (presence === 'repeated')
    return scope
      .lists(part.name)
      .flatMap(({ items }) => items.map((item) => parseItem(scope, part, item)))
      .filter((item) => item !== undefined);
  if (part.kind === 'field') {
    const value = isRequired(part) ? scope.requiredField(part.name, part.codec) : scope.field(part.name, part.codec);
    return value === undefined && presence !== 'maybe' ? fallback : value;
  }
  const inner = isRequired(part) ? scope.requiredSection(part.name!) : scope.section(part.name!);
  if (presence === 'maybe') return inner && parseParts(inner, part.parts, deepCopy(part.defaults));
  return inner ? parseParts(inner, part.parts, fallback) : whenAbsent(part, fallback);
}

/** What a part reads as where the file has nothing of it. */
function whenAbsent(part: BindingData, fallback: unknown): unknown {
  if (part.presence === 'repeated') return [];
  if (part.presence === 'maybe') return undefined;
  if (part.kind === 'field') return fallback;
  return part.parts.reduce((value, inner) => inner.lens.modify(value, (held) => whenAbsent(inner, held)), fallback);
}

/** A parsed value shares no list or plain record with the defaults, so changing it in place cannot change them. */
export function deepCopy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(deepCopy) as T;
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, deepCopy(member)])) as T;
}
