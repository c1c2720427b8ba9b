// Tries every way to read a short text with the real patterns and codecs, so that no finding rests on a guess.
import type { Part, RepeatPart } from '../lens/index.js';
import { indentAt, skipBlanks } from '../text/index.js';
import { isForeign } from './foreign.js';

/** A position in the text, and the label of the entry that is being read there. */
interface Point {
  readonly at: number;
  readonly label: string;
}

export interface PartSpan {
  readonly part: Part;
  readonly from: number;
  readonly to: number;
}

const distinct = (points: readonly Point[]): Point[] => [
  ...new Map(points.map((point) => [`${point.at} ${point.label}`, point])).values(),
];

/** Whether each piece of the text can be read by its part. */
export function confirm(text: string, pieces: readonly PartSpan[]): boolean {
  const active: [Part, number][] = [];

  function matches({ source, flags }: RegExp, at: number): number[] {
    const lengths = Array.from({ length: text.length - at + 1 }, (_, length) => length);
    return lengths
      .map((length) => at + length)
      .filter((to) => {
        const exact = new RegExp(String.raw`(?:${source})(?=[^]{${text.length - to}}(?![^]))`, flags);
        exact.lastIndex = at;
        return exact.test(text);
      });
  }

  function ends(part: Part, start: Point): Point[] {
    const { at, label } = start;
    const upTo = (to: number): Point => ({ at: to, label });
    switch (part.kind) {
      case 'skip':
        return isForeign(part.remark) ? [] : matches(part.pattern, at).map(upTo);
      case 'token': {
        const { pattern } = part;
        const tos = pattern instanceof RegExp ? matches(pattern, at) : ends(pattern, start).map((end) => end.at);
        return tos.flatMap((to) => {
          const value = part.codec.decode(text.slice(at, to));
          return value === undefined ? [] : [{ at: to, label: part.label ? String(value) : label }];
        });
      }
      case 'echo': {
        const word = part.of(label).toLowerCase();
        return text.toLowerCase().startsWith(word, at) ? [upTo(at + word.length)] : [];
      }
      case 'deeper': {
        const to = skipBlanks(text, at);
        return to - at > indentAt(text, 0).length ? [upTo(to)] : [];
      }
      case 'sequence':
        return part.parts.reduce((points, each) => after(each, points), [start]);
      case 'choice':
        return distinct(part.options.flatMap((option) => ends(option, start)));
      case 'optional':
        return distinct([start, ...ends(part.lens, start)]);
      case 'field':
      case 'convert':
        return ends(part.lens, start);
      case 'repeat':
        return repeated(part, start);
      case 'lazy': {
        if (active.some(([lazy, from]) => lazy === part && from === at)) return [];
        active.push([part, at]);
        const found = ends(part.get(), start);
        active.pop();
        return found;
      }
    }
  }

  const after = (part: Part, points: readonly Point[]): Point[] =>
    distinct(points.flatMap((point) => ends(part, point)));

  function repeated({ item, separator, until, min, max }: RepeatPart, start: Point): Point[] {
    const found: Point[] = [];
    let points = [start];
    for (let count = 0; points.length > 0 && count <= Math.min(max, min + text.length); count++) {
      if (count >= min) found.push(...points);
      const starts = separator && count > 0 ? after(separator, points) : points;
      const open = starts.filter((point) => !until || ends(until, point).length === 0);
      points = after(item, open).map(({ at }) => ({ at, label: start.label }));
    }
    return distinct(found);
  }

  let points: Point[] = [{ at: pieces[0]?.from ?? 0, label: '' }];
  for (const { part, from, to } of pieces) {
    const starts = points.map(({ label }) => ({ at: from, label }));
    points = after(part, starts).filter(({ at }) => at === to);
  }
  return points.length > 0;
}
