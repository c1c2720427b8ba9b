// A user's lens as a format. What a built-in grammar states about itself is here read from the lens.
import {
  everyPart,
  type Lens,
  lensOf,
  markerOf,
  type Part,
  partOf,
  type RepeatPart,
  subpartsOf,
} from '../lens/index.js';
import { followersIn } from './followers.js';
import { grammar, type GrammarOptions, type GrammarSyntax } from './grammar.js';

export function customSyntax(lens: Lens, options: GrammarOptions = {}): GrammarSyntax {
  const comments = [...new Set([...everyPart(partOf(lens))].flatMap((part) => markerOf(part) ?? []))];
  const syntax = grammar(lensOf(withLines(partOf(lens))), { leaves: 'typed', comments, ...options });
  return { ...syntax, variants: true };
}

/** Whether every match ends with a line end, or else is empty. A recursive lens is taken to where it recurs. */
function endsLine(part: Part, within: readonly Part[] = []): boolean {
  if (part.kind === 'skip') return part.role === 'newline';
  if (within.includes(part)) return true;
  const ends = (child: Part): boolean => endsLine(child, [...within, part]);
  const children = subpartsOf(part);
  if (part.kind !== 'sequence') return children.length > 0 && children.every(ends);
  // A line end that may be missing only counts after one that is always there.
  const sure = children.findLastIndex((child) => !mayBeAbsent(child));
  return children.length > 0 && children.slice(Math.max(0, sure)).every(ends);
}

const mayBeAbsent = (part: Part): boolean =>
  part.kind === 'field'
    ? mayBeAbsent(part.lens)
    : part.kind === 'optional' || (part.kind === 'repeat' && part.min === 0);

const hasLines = (part: Part): part is RepeatPart =>
  part.kind === 'repeat' && (part.lines || (part.collect !== 'nothing' && !part.separator && endsLine(part.item)));

/** A copy in which collections of whole lines say so, and are therefore edited as lines and step over a bad one. */
function withLines(root: Part): Part {
  const followers = followersIn(root, hasLines);
  const copies = new Map<Part, Part>();
  const copy = (part: Part): Part => {
    if (!copies.has(part)) copies.set(part, rebuild(part));
    return copies.get(part)!;
  };
  function rebuild(part: Part): Part {
    switch (part.kind) {
      case 'sequence':
        return { ...part, parts: part.parts.map(copy) };
      case 'choice':
        return { ...part, options: part.options.map(copy) };
      case 'field':
      case 'optional':
      case 'convert':
        return { ...part, lens: copy(part.lens) };
      case 'lazy':
        return { ...part, get: () => copy(part.get()) };
      case 'repeat':
        // One that was made as lines says itself where it ends.
        return {
          ...part,
          item: copy(part.item),
          lines: hasLines(part),
          followers: part.lines ? undefined : followers.get(part),
        };
      default:
        return part;
    }
  }
  return copy(root);
}
