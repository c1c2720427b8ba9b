// The ambiguities that each kind of part can have, as queries for the search.
import type { ChoicePart, Part, RepeatPart, SequencePart } from '../lens/index.js';
import type { Automaton, Fragment } from './automaton.js';
import type { PartSpan } from './confirm.js';
import type { AutomatonRun, SearchGoal } from './search.js';

/** Why a text has two readings: a sequence or a repeat can cut it in two ways, or two options of a choice match it. */
export type Ambiguity = 'ambiguous-sequence' | 'ambiguous-repeat' | 'overlapping-choice';

/** Whether there is a text with two readings of some kind. */
export interface AmbiguityQuery {
  readonly kind: Ambiguity;
  readonly rule: SearchGoal['rule'];
  readonly sides: (automaton: Automaton) => readonly [Fragment] | readonly [Fragment, Fragment];
  /** How the first or the second run cuts the text. */
  readonly pieces: (run: AutomatonRun, from: number, side: number) => PartSpan[];
  readonly explain: (first: string, second: string) => string;
}

const twoWays = (first: string, second: string): string => `can be read as ${first} and as ${second}`;

export function queriesAbout(part: Part): AmbiguityQuery[] {
  switch (part.kind) {
    case 'sequence':
      return part.parts.length > 1 ? [splitOf(part)] : [];
    case 'repeat':
      return [emptinessOf(part.item, 'ambiguous-repeat'), ...(part.max > 1 ? [itemsOf(part)] : [])];
    case 'optional':
      return [emptinessOf(part.lens, 'overlapping-choice')];
    case 'choice':
      return part.options.flatMap((_, later) => part.options.slice(0, later).map((_, i) => overlapOf(part, i, later)));
    default:
      return [];
  }
}

function splitOf({ parts }: SequencePart): AmbiguityQuery {
  return {
    kind: 'ambiguous-sequence',
    rule: 'differ',
    sides: (automaton) => [
      (end) => parts.reduceRight((next, part, i) => automaton.marked(i, automaton.part(part))(next), end),
    ],
    pieces({ marks, to }) {
      const startOf = (index: number): number => marks.find(({ mark }) => mark >= index)?.at ?? to;
      return parts.map((part, i) => ({ part, from: startOf(i), to: startOf(i + 1) }));
    },
    explain: twoWays,
  };
}

function itemsOf(repeat: RepeatPart): AmbiguityQuery {
  return {
    kind: 'ambiguous-repeat',
    rule: 'differ',
    sides: (automaton) => [automaton.repeat(repeat, true)],
    pieces: ({ marks, to }) =>
      marks.map(({ mark, at }, i) => ({
        part: mark === 0 ? repeat.item : repeat.separator!,
        from: at,
        to: marks[i + 1]?.at ?? to,
      })),
    explain: twoWays,
  };
}

/** Nothing is read at the end of the text, so it is no fault to match the empty text only there, as a newline does. */
function emptinessOf(part: Part, kind: Ambiguity): AmbiguityQuery {
  return {
    kind,
    rule: 'same',
    sides: (automaton) => [automaton.part(part), automaton.beforeMore],
    pieces: ({ to }, from, side) => (side === 0 ? [{ part, from, to }] : []),
    explain: () => 'can be read as one empty item and as none',
  };
}

/** A choice is never reconsidered, so an option also hides a later one if it matches only the start of its text. */
function overlapOf({ options }: ChoicePart, earlier: number, later: number): AmbiguityQuery {
  const pair = [options[earlier]!, options[later]!] as const;
  return {
    kind: 'overlapping-choice',
    rule: 'prefix',
    sides: (automaton) => [automaton.part(pair[0]), automaton.part(pair[1])],
    pieces: ({ to }, from, side) => [{ part: pair[side]!, from, to }],
    explain: (first, second) => twoWays(`${first} by option ${earlier + 1}`, `${second} by option ${later + 1}`),
  };
}
