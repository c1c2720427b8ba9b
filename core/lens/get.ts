import { positionsIn } from '../text/index.js';
import { isScalar, locate, putKey } from '../tree/index.js';
import { hasFields } from './analysis.js';
import { LensError } from './error.js';
import { type Lens, type Part, partOf, type RepeatPart } from './lens.js';
import { itemMatchesIn, labelMatchIn, type Match, Tracer } from './trace.js';

/** Reads the whole text, or throws a `LensError`. */
export function get<T>(lens: Lens<T>, text: string): T {
  return valueOf(traceAll(partOf(lens), text), text) as T;
}

export function traceAll(lens: Part, text: string): Match {
  const tracer = new Tracer(text);
  if (tracer.match(lens, 0) !== text.length) throw new LensError(locate(text, [tracer.explain(lens, 0)])[0]!);
  return tracer.out[0]!;
}

/** The value of a match; undefined if it stores nothing. A `plain` one is data: no conversions, and only scalar tokens. */
export function valueOf(match: Match, text: string, plain = false): unknown {
  const { part, children } = match;
  const inner = (child: Match | undefined): unknown => child && valueOf(child, text, plain);
  switch (part.kind) {
    case 'token':
      if (part.label) return undefined;
      return plain && !isScalar(match.value) ? text.slice(match.from, match.to) : match.value;
    case 'sequence': {
      const values = children.map(inner).filter((value) => value !== undefined);
      // A record stays one even if all of its fields are optional and absent.
      if (values.length === 0 && part.parts.filter(hasFields).length > 1) return {};
      return values.length > 1
        ? values.reduce((record, more) => ({ ...(record as object), ...(more as object) }))
        : values[0];
    }
    case 'field': {
      const value = inner(children[0]);
      return value === undefined ? {} : { [part.name]: value };
    }
    case 'convert':
      return plain ? inner(children[0]) : part.to(inner(children[0]) as never);
    case 'repeat':
      return collect(part, itemMatchesIn(match), inner, text);
    default:
      return inner(children[0]);
  }
}

function collect(part: RepeatPart, items: readonly Match[], read: (item: Match) => unknown, text: string): unknown {
  if (part.collect === 'nothing') return undefined;
  if (part.collect === 'list') return items.map(read).filter((value) => value !== undefined);
  const groups = new Map<string, unknown[]>();
  for (const item of items) {
    const label = labelMatchIn(item);
    if (!label) continue;
    const key = String(label.value);
    if (groups.has(key) && part.collect === 'map') {
      throw new LensError({
        code: 'repeated-label',
        message: `"${key}" stands here a second time.`,
        ...positionsIn(text)(label.from),
      });
    }
    if (!groups.get(key)?.push(read(item))) groups.set(key, [read(item)]);
  }
  const record: Record<string, unknown> = {};
  for (const [key, values] of groups) putKey(record, key, values.length > 1 ? values : values[0]);
  return record;
}
