import { PairMap } from './pair-map.js';

/** A boolean function of numbered facts. Equal functions are the same number, so a search can tell that it is in a loop. */
export type Formula = number;

export const NEVER: Formula = 0;
export const ALWAYS: Formula = 1;

interface Branch {
  readonly fact: number;
  readonly yes: Formula;
  readonly no: Formula;
}

/** Conditions as reduced, ordered binary decision diagrams. */
export class Formulas {
  readonly #branches: Branch[] = [NEVER, ALWAYS].map((leaf) => ({ fact: Infinity, yes: leaf, no: leaf }));
  readonly #ids = new Map<string, Formula>();
  readonly #both = new PairMap<Formula, Formula, Formula>();
  readonly #chosen = new Map<string, Formula>();

  fact(fact: number): Formula {
    return this.#branch(fact, ALWAYS, NEVER);
  }

  and(a: Formula, b: Formula): Formula {
    if (a === ALWAYS || b === ALWAYS) return a === ALWAYS ? b : a;
    return this.#both.get(a, b) ?? this.#both.set(a, b, this.choose(a, b, NEVER));
  }

  or(a: Formula, b: Formula): Formula {
    return this.choose(a, ALWAYS, b);
  }

  not(a: Formula): Formula {
    return this.choose(a, NEVER, ALWAYS);
  }

  /** The first fact that a condition asks about, and what is left of it for either answer. */
  split(condition: Formula): Branch {
    return this.#branches[condition]!;
  }

  /** If `test` then `yes`, else `no`. */
  choose(test: Formula, yes: Formula, no: Formula): Formula {
    if (test === ALWAYS || yes === no) return yes;
    if (test === NEVER) return no;
    if (yes === ALWAYS && no === NEVER) return test;
    const key = `${test} ${yes} ${no}`;
    let result = this.#chosen.get(key);
    if (result === undefined) {
      const fact = Math.min(this.split(test).fact, this.split(yes).fact, this.split(no).fact);
      const given = (answer: 'yes' | 'no'): Formula => {
        const rest = (each: Formula): Formula => (this.split(each).fact === fact ? this.split(each)[answer] : each);
        return this.choose(rest(test), rest(yes), rest(no));
      };
      this.#chosen.set(key, (result = this.#branch(fact, given('yes'), given('no'))));
    }
    return result;
  }

  #branch(fact: number, yes: Formula, no: Formula): Formula {
    if (yes === no) return yes;
    const key = `${fact} ${yes} ${no}`;
    if (!this.#ids.has(key)) this.#ids.set(key, this.#branches.push({ fact, yes, no }) - 1);
    return this.#ids.get(key)!;
  }
}
