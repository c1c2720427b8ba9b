import { type CompiledPattern, compilePattern } from './program.js';

const MOST_STEPS = 1_000_000;
const STEPS_PER_CHARACTER = 200;

/**
 * The steps that a schema's patterns may still take. Each text adds steps by its length, so the total work stays
 * linear.
 */
export class StepBudget {
  steps = MOST_STEPS;
}

/**
 * A schema's regular expression, run with a bound on its work. It never tries one fork twice at one position, so
 * `(a+)+$` takes linear time. What is still slow, such as nested backreferences, runs out of steps.
 */
export class Pattern {
  readonly #program: CompiledPattern;
  /** The length of the shortest text that it gave up on. It does not try one as long again. */
  #tooLong = Infinity;

  /** Throws if `source` is not a valid pattern. */
  constructor(
    readonly source: string,
    private readonly allowance = new StepBudget(),
  ) {
    this.#program = compilePattern(source);
  }

  get size(): number {
    return this.#program.code.length;
  }

  /** Whether it matches anywhere in `text`; undefined if it gave up. */
  test(text: string): boolean | undefined {
    if (text.length >= this.#tooLong) return undefined;
    const earned = STEPS_PER_CHARACTER * (text.length + 1) + Math.min(2 * this.size, 10_000);
    this.allowance.steps = Math.min(MOST_STEPS, Math.max(0, this.allowance.steps) + earned);
    const tried = new Set<number>();
    let found = false;
    for (let at = 0; !found && at <= text.length && this.allowance.steps > 0; at += this.#width(text, at)) {
      found = this.#run(text, 0, at, [], tried) !== undefined;
    }
    if (this.allowance.steps > 0) return found;
    this.#tooLong = text.length;
    return undefined;
  }

  #width(text: string, at: number): number {
    return this.#program.unicode && (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
  }

  /** The registers after a match from instruction `pc` and offset `at`. */
  #run(text: string, pc: number, at: number, saved: number[], tried: Set<number>): number[] | undefined {
    const { code, hasBackreferences: recalls } = this.#program;
    const others: [pc: number, at: number, saved: number[]][] = [];
    while (--this.allowance.steps > 0) {
      const instruction = code[pc++]!;
      let holds = true;
      switch (instruction.op) {
        case 'match':
          return saved;
        case 'jump':
          pc = instruction.to;
          break;
        case 'fork': {
          const state = at * code.length + pc;
          holds = recalls || !tried.has(state);
          if (!recalls) tried.add(state);
          if (holds) others.push([instruction.second, at, saved]);
          pc = instruction.first;
          break;
        }
        case 'assert':
          instruction.test.lastIndex = at;
          holds = instruction.test.test(text);
          break;
        case 'char': {
          const from = instruction.backward ? at - this.#width(text, at - 2) : at;
          instruction.test.lastIndex = from;
          holds = from >= 0 && instruction.test.test(text);
          at = instruction.backward ? from : instruction.test.lastIndex;
          break;
        }
        case 'look': {
          const inside = this.#run(text, pc, at, saved, new Set());
          holds = (inside === undefined) === instruction.negate;
          saved = inside ?? saved;
          pc = instruction.after;
          break;
        }
        case 'save':
          saved = saved.slice();
          saved[instruction.register] = at;
          break;
        case 'forget':
          saved = saved.slice();
          for (const register of instruction.registers) saved[register] = 0;
          this.allowance.steps -= instruction.registers.length >> 4;
          break;
        case 'recall': {
          const held = text.slice(saved[instruction.register] ?? 0, saved[instruction.register + 1] ?? 0);
          holds = instruction.backward ? text.endsWith(held, at) : text.startsWith(held, at);
          at += instruction.backward ? -held.length : held.length;
          this.allowance.steps -= held.length >> 4;
        }
      }
      if (holds) continue;
      if (others.length === 0) return undefined;
      [pc, at, saved] = others.pop()!;
    }
    return undefined;
  }
}
