// Steps through an automaton one character at a time. A lookahead becomes a condition on the text that is still
// to come: fact number n is that the automaton would accept a start of that text from state n.
import { CharBase, type CharSet } from 'refa';
import { ANY, type Automaton, type State } from './automaton.js';
import { ALWAYS, type Formula, Formulas, NEVER } from './formulas.js';
import { PairMap } from './pair-map.js';

/** Characters that no pattern tells apart are one letter, an index into `letters`. This is the start or end of the text. */
export const EDGE = -1;

type Letters = ReadonlySet<number>;

/** What is known after any one of some letters. Equal knowledge has the same `id`. */
interface Transition {
  readonly id: number;
  readonly letters: number[];
  readonly previous: number;
  readonly condition: Formula;
}

/** A way to the next character, or to the end of the match, and the last mark on that way. */
export interface Move {
  readonly ends: boolean;
  readonly letters: Letters;
  readonly next: State;
  readonly mark: number | undefined;
  readonly condition: Formula;
}

export class Runner {
  readonly conditions = new Formulas();
  readonly letters: readonly CharSet[];
  /** For each letter, the first one that every lookbehind treats alike, or `EDGE`. */
  readonly asPrevious: readonly number[];
  readonly #base: CharBase;
  readonly #lettersOf = new Map<CharSet, Set<number>>();
  readonly #moves = new Map<number, Move[]>();
  readonly #common = new PairMap<Letters, Letters, Letters>();
  readonly #outcomes = new PairMap<Letters, number, Transition[]>();
  readonly #advanced = new Map<number, Formula>();

  constructor(private readonly automaton: Automaton) {
    const { states } = automaton;
    this.#base = new CharBase(new Set([ANY, ...states.flatMap((state) => ('set' in state ? [state.set] : []))]));
    this.letters = this.#base.sets;
    const behind = states.flatMap((state) => (state.kind === 'behind' ? [this.#split(state.set)] : []));
    const looks = this.letters.map((_, letter) => behind.map((set) => Number(set.has(letter))).join(''));
    this.asPrevious = looks.map((look) => (look.includes('1') ? looks.indexOf(look) : EDGE));
  }

  moves(from: State, previous: number): readonly Move[] {
    const key = this.#key(from.id, previous);
    let moves = this.#moves.get(key);
    if (!moves) this.#moves.set(key, (moves = this.#explore(from, previous)));
    return moves;
  }

  common(a: Letters, b: Letters): Letters {
    return this.#common.get(a, b) ?? this.#common.set(a, b, new Set([...a].filter((letter) => b.has(letter))));
  }

  /** The letters that do not break the condition, grouped by what they leave of it. */
  outcomes(before: Formula, previous: number, letters: Letters): readonly Transition[] {
    const key = this.#key(before, previous);
    const known = this.#outcomes.get(letters, key);
    if (known) return known;
    const groups = new Map<number, Transition>();
    for (const letter of letters) {
      const [condition, last] = [this.advance(before, previous, letter), this.asPrevious[letter]!];
      if (condition === NEVER) continue;
      const id = this.#key(condition, last);
      if (!groups.get(id)?.letters.push(letter)) groups.set(id, { id, letters: [letter], previous: last, condition });
    }
    return this.#outcomes.set(letters, key, [...groups.values()]);
  }

  /** What a condition asks of the rest of the text once `letter` is read. After `EDGE`, that is a plain yes or no. */
  advance(condition: Formula, previous: number, letter: number): Formula {
    if (condition === ALWAYS || condition === NEVER) return condition;
    const key = this.#key(this.#key(condition, previous), letter);
    let result = this.#advanced.get(key);
    if (result === undefined) {
      const { conditions } = this;
      const { fact, yes, no } = conditions.split(condition);
      const holds = this.moves(this.automaton.states[fact]!, previous)
        .filter((move) => move.ends || move.letters.has(letter))
        .map((move) =>
          conditions.and(this.advance(move.condition, previous, letter), move.ends ? ALWAYS : this.#accepts(move.next)),
        )
        .reduce((a, b) => conditions.or(a, b), NEVER);
      result = conditions.choose(holds, this.advance(yes, previous, letter), this.advance(no, previous, letter));
      this.#advanced.set(key, result);
    }
    return result;
  }

  #explore(from: State, previous: number): Move[] {
    const { conditions } = this;
    const moves: Move[] = [];
    const seen = new Set<string>();
    const visit = (state: State, mark: number | undefined, condition: Formula): void => {
      const key = `${state.id} ${mark} ${condition}`;
      if (condition === NEVER || seen.has(key)) return;
      seen.add(key);
      if (state.kind === 'fork') {
        for (const way of state.ways) visit(way, mark, condition);
      } else if (state.kind === 'mark') {
        visit(state.next, state.mark, condition);
      } else if (state.kind === 'ahead') {
        const follows = this.#accepts(state.body);
        visit(state.next, mark, conditions.and(condition, state.negate ? conditions.not(follows) : follows));
      } else if (state.kind === 'behind') {
        if (this.#split(state.set).has(previous) !== state.negate) visit(state.next, mark, condition);
      } else if (state.kind === 'char') {
        moves.push({ ends: false, letters: this.#split(state.set), next: state.next, mark, condition });
      } else {
        moves.push({ ends: true, letters: this.#split(ANY), next: state, mark: undefined, condition });
      }
    };
    visit(from, undefined, ALWAYS);
    return moves;
  }

  #accepts(state: State): Formula {
    return state.kind === 'end' ? ALWAYS : this.conditions.fact(state.id);
  }

  #split(set: CharSet): Set<number> {
    let letters = this.#lettersOf.get(set);
    if (!letters) this.#lettersOf.set(set, (letters = new Set(this.#base.split(set))));
    return letters;
  }

  #key(number: number, letter: number): number {
    return number * (this.letters.length + 1) + letter + 1;
  }
}
