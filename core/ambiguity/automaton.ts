// Lenses as finite automata. refa parses the patterns, but its own automata have no lookarounds, and every line
// format needs them, if only for the end of the text.
import { CharSet, type Element, JS, type NoParent } from 'refa';
import type { Part, RepeatPart } from '../lens/index.js';
import { isForeign } from './foreign.js';

export type State = { readonly id: number } & (
  | { readonly kind: 'char'; readonly set: CharSet; readonly next: State }
  | { readonly kind: 'fork'; readonly ways: State[] }
  /** Where a piece begins, for telling two readings apart. */
  | { readonly kind: 'mark'; readonly mark: number; readonly next: State }
  | { readonly kind: 'ahead'; readonly body: State; readonly negate: boolean; readonly next: State }
  | { readonly kind: 'behind'; readonly set: CharSet; readonly negate: boolean; readonly next: State }
  /** The match is over, and any text may follow. */
  | { readonly kind: 'end' }
);

/** What an automaton cannot follow exactly. */
export type Obstacle = 'recursion' | 'closing-name' | 'indent' | 'pattern' | 'large-count';

type Unnumbered<S> = S extends unknown ? Omit<S, 'id'> : never;
/** Builds the states for something, given the state that comes after it. */
export type Fragment = (next: State) => State;
type Alternatives = readonly { readonly elements: readonly NoParent<Element>[] }[];

const LAST_UNIT = 0xffff;
export const ANY = CharSet.all(LAST_UNIT);
const BLANKS = CharSet.fromCharacters(LAST_UNIT, [9, 32]);
const SURROGATES = [0xd800, 0xdc00].map((min) => ANY.intersect({ min, max: min + 0x3ff }));
/** Larger counts are not written out. */
const MOST_COPIES = 32;

const parsed = new WeakMap<RegExp, Alternatives | undefined>();

function parse(pattern: RegExp): Alternatives | undefined {
  if (!parsed.has(pattern)) {
    try {
      const options = { assertions: 'parse', backreferences: 'unknown', maxBackreferenceWords: 100 } as const;
      parsed.set(pattern, JS.Parser.fromLiteral(pattern).parse(options).expression.alternatives);
    } catch {
      parsed.set(pattern, undefined);
    }
  }
  return parsed.get(pattern);
}

/**
 * Where a lens cannot be modelled exactly, a `generous` automaton accepts more than the lens does, and any other less.
 */
export class Automaton {
  readonly states: State[] = [];
  readonly end = this.#add({ kind: 'end' });
  readonly obstacles = new Set<Obstacle>();
  readonly #entered: Part[] = [];

  constructor(private generous: boolean) {}

  part(part: Part): Fragment {
    return (next) => this.#part(part, next);
  }

  marked(mark: number, fragment: Fragment): Fragment {
    return (next) => this.#add({ kind: 'mark', mark, next: fragment(next) });
  }

  /** With `mark`, each item is marked 0 and each separator 1. */
  repeat({ item, separator, until, min, max }: RepeatPart, mark = false): Fragment {
    const piece = (part: Part, index: number): Fragment =>
      mark ? this.marked(index, this.part(part)) : this.part(part);
    const one: Fragment = until ? (next) => this.#ahead(this.part(until), true, piece(item, 0)(next)) : piece(item, 0);
    if (!separator || max === 0) return (next) => this.#times(one, min, max, next);
    const more: Fragment = (next) => piece(separator, 1)(one(next));
    const some: Fragment = (next) => one(this.#times(more, Math.max(0, min - 1), max - 1, next));
    return (next) => (min > 0 ? some(next) : this.#fork(some(next), next));
  }

  literal(text: string): Fragment {
    const sets = text.split('').map((unit) => CharSet.fromCharacter(LAST_UNIT, unit.charCodeAt(0)));
    return (next) => sets.reduceRight((after, set) => this.#char(set, after), next);
  }

  /** The empty text, anywhere but at the end. */
  readonly beforeMore: Fragment = (next) => this.#ahead((end) => this.#char(ANY, end), false, next);

  readonly atEnd: Fragment = (next) => this.#ahead((end) => this.#char(ANY, end), true, next);

  #part(part: Part, next: State): State {
    switch (part.kind) {
      case 'skip':
        return isForeign(part.remark) ? this.#fork() : this.#pattern(part.pattern, next);
      case 'token':
        return part.pattern instanceof RegExp ? this.#pattern(part.pattern, next) : this.#part(part.pattern, next);
      case 'sequence':
        return part.parts.reduceRight((after, each) => this.#part(each, after), next);
      case 'choice':
        return this.#fork(...part.options.map((option) => this.#part(option, next)));
      case 'optional':
        return this.#fork(this.#part(part.lens, next), next);
      case 'repeat':
        return this.repeat(part)(next);
      case 'field':
      case 'convert':
        return this.#part(part.lens, next);
      case 'echo':
        return this.#guess('closing-name', () => this.#anyOf(ANY, next));
      case 'deeper':
        return this.#guess('indent', () => this.#char(BLANKS, this.#anyOf(BLANKS, next)));
      case 'lazy': {
        if (this.#entered.includes(part.get())) return this.#guess('recursion', () => this.#anyOf(ANY, next));
        this.#entered.push(part.get());
        const start = this.#part(part.get(), next);
        this.#entered.pop();
        return start;
      }
    }
  }

  #pattern(pattern: RegExp, next: State): State {
    const alternatives = parse(pattern);
    return alternatives ? this.#either(alternatives, next) : this.#guess('pattern', () => this.#anyOf(ANY, next));
  }

  #either(alternatives: Alternatives, next: State): State {
    const ways = alternatives.map(({ elements }) =>
      elements.reduceRight((after, each) => this.#element(each, after), next),
    );
    return ways.length === 1 ? ways[0]! : this.#fork(...ways);
  }

  #element(element: NoParent<Element>, next: State): State {
    switch (element.type) {
      case 'CharacterClass': {
        const { characters } = element;
        const plain = this.#char(characters.resize(LAST_UNIT), next);
        if ((characters.ranges.at(-1)?.max ?? 0) <= LAST_UNIT) return plain;
        const pair = (): State => this.#char(SURROGATES[0]!, this.#char(SURROGATES[1]!, next));
        return this.#fork(plain, this.#guess('pattern', pair));
      }
      case 'Alternation':
        return this.#either(element.alternatives, next);
      case 'Quantifier':
        return this.#times((after) => this.#either(element.alternatives, after), element.min, element.max, next);
      case 'Assertion': {
        const { alternatives, negate } = element;
        if (element.kind === 'ahead') return this.#ahead((end) => this.#either(alternatives, end), negate, next);
        const [only, ...others] = alternatives.flatMap(({ elements }) => elements);
        if (only?.type !== 'CharacterClass' || others.length > 0 || alternatives.length > 1)
          return this.#guess('pattern', () => next);
        return this.#add({ kind: 'behind', set: only.characters.resize(LAST_UNIT), negate, next });
      }
      case 'Unknown':
        return this.#guess('pattern', () => this.#anyOf(ANY, next));
    }
  }

  #times(once: Fragment, min: number, max: number, next: State): State {
    if (min > MOST_COPIES) return this.#guess('large-count', () => this.#times(once, MOST_COPIES, Infinity, next));
    if (max > MOST_COPIES && max < Infinity) {
      this.obstacles.add('large-count');
      return this.#times(once, min, this.generous ? Infinity : MOST_COPIES, next);
    }
    let start = next;
    if (max === Infinity) {
      const ways = [next];
      const loop = this.#add({ kind: 'fork', ways });
      ways.unshift(once(loop));
      start = min > 0 ? ways[0]! : loop;
    } else {
      for (let count = min; count < max; count++) start = this.#fork(once(start), next);
    }
    for (let count = max === Infinity ? 1 : 0; count < min; count++) start = once(start);
    return start;
  }

  #ahead(fragment: Fragment, negate: boolean, next: State): State {
    // To accept too much on the whole, what must not follow has to accept too little.
    const { generous } = this;
    this.generous = generous !== negate;
    const body = fragment(this.end);
    this.generous = generous;
    return this.#add({ kind: 'ahead', body, negate, next });
  }

  #guess(obstacle: Obstacle, atMost: () => State): State {
    this.obstacles.add(obstacle);
    return this.generous ? atMost() : this.#fork();
  }

  #anyOf(set: CharSet, next: State): State {
    return this.#times((after) => this.#char(set, after), 0, Infinity, next);
  }

  #char(set: CharSet, next: State): State {
    return this.#add({ kind: 'char', set, next });
  }

  #fork(...ways: State[]): State {
    return this.#add({ kind: 'fork', ways });
  }

  #add(unnumbered: Unnumbered<State>): State {
    const state = { ...unnumbered, id: this.states.length };
    this.states.push(state);
    return state;
  }
}
