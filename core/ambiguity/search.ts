// Looks for the shortest text that two runs through an automaton both accept, breadth first.
import type { CharSet } from 'refa';
import type { Automaton, State } from './automaton.js';
import { ALWAYS, type Formula } from './formulas.js';
import { EDGE, type Move, Runner } from './runner.js';

export interface SearchGoal {
  readonly starts: readonly [State, State];
  /** `differ`: the runs must cross different marks. `prefix`: the first may end before the second. */
  readonly rule: 'same' | 'differ' | 'prefix';
}

/** A text, as the characters that may stand at each position, with the context that its lookarounds need. */
export interface Witness {
  readonly sets: readonly CharSet[];
  readonly from: number;
  readonly runs: readonly [AutomatonRun, AutomatonRun];
}

export interface AutomatonRun {
  readonly marks: readonly { readonly mark: number; readonly at: number }[];
  readonly to: number;
}

interface Visit {
  readonly a: State;
  readonly b: State;
  readonly differs: boolean;
  readonly previous: number;
  readonly condition: Formula;
  readonly via?: { readonly visit: Visit; readonly moves: readonly [Move, Move]; readonly letters: number[] };
}

/** How many pairs of states are tried before the search gives up. */
const BUDGET = 100_000;

export function search(automaton: Automaton, { starts, rule }: SearchGoal): Witness | 'none' | 'too-large' {
  const runner = new Runner(automaton);
  const { conditions } = runner;
  const seen = new Map<number, Set<number>>();
  let tried = 0;
  const contexts = [...new Set([EDGE, ...runner.asPrevious])];
  let level: Visit[] = contexts.map((previous) => ({
    a: starts[0],
    b: starts[1],
    differs: rule !== 'differ',
    previous,
    condition: ALWAYS,
  }));

  while (level.length > 0) {
    const longer: Visit[] = [];
    for (const visit of level) {
      const { previous } = visit;
      for (const first of runner.moves(visit.a, previous)) {
        for (const second of runner.moves(visit.b, previous)) {
          if (first.ends !== second.ends && !(first.ends && rule === 'prefix')) continue;
          const differs = visit.differs || first.mark !== second.mark;
          if (second.ends && !differs) continue;
          const common = runner.common(first.letters, second.letters);
          if (common.size === 0) continue;
          const both = conditions.and(conditions.and(visit.condition, first.condition), second.condition);
          if (second.ends && runner.advance(both, previous, EDGE) === ALWAYS) return witnessOf(runner, visit);

          const [a, b] = [first.next, second.next];
          const pair = ((a.id * automaton.states.length + b.id) * 2 + Number(differs)) * 2 + Number(second.ends);
          const met = seen.get(pair) ?? seen.set(pair, new Set()).get(pair)!;
          for (const outcome of runner.outcomes(both, previous, common)) {
            if (met.has(outcome.id)) continue;
            met.add(outcome.id);
            if (++tried > BUDGET) return 'too-large';
            const via = { visit, moves: [first, second] as const, letters: outcome.letters };
            const next = { a, b, differs, previous: outcome.previous, condition: outcome.condition, via };
            // What follows the match does not add to its length.
            (second.ends ? level : longer).push(next);
          }
        }
      }
    }
    level = longer;
  }
  return 'none';
}

function witnessOf({ letters }: Runner, last: Visit): Witness {
  const steps: NonNullable<Visit['via']>[] = [];
  for (let { via } = last; via; via = via.visit.via) steps.unshift(via);
  const { previous } = steps[0]?.visit ?? last;
  const before = previous === EDGE ? [] : [letters[previous]!];
  const from = before.length;
  const runOf = (side: 0 | 1): AutomatonRun => ({
    marks: steps.flatMap(({ moves }, i) => {
      const { mark } = moves[side];
      return mark === undefined ? [] : [{ mark, at: from + i }];
    }),
    to: from + steps.filter(({ moves }) => !moves[side].ends).length,
  });
  const sets = steps.map((step) => step.letters.map((letter) => letters[letter]!).reduce((a, b) => a.union(b)));
  return { sets: [...before, ...sets], from, runs: [runOf(0), runOf(1)] };
}

/** Characters that read well in a message. A token's codec may take only digits, so those get a turn at the front. */
const PREFERENCES = ['abcxyz123ABC0-_.=, \n', '123045abcxyzABC-_.=, \n', 'ytnf123abc-_.=, \n'];

/** A few texts that fit a witness, the most readable first. */
export function examplesOfWitness({ sets }: Witness): string[] {
  const pick = (set: CharSet, liked: string): string =>
    [...liked].find((char) => set.has(char.charCodeAt(0))) ??
    String.fromCharCode((set.intersect({ min: 0x21, max: 0x7e }).ranges[0] ?? set.ranges[0]!).min);
  return [...new Set(PREFERENCES.map((liked) => sets.map((set) => pick(set, liked)).join('')))];
}
