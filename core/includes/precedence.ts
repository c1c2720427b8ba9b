// Which of the assignments of one name count.
import { winnerAmong } from '../document/index.js';
import { isListed } from '../text/index.js';
import { putKey, type Value, type ValueMap } from '../tree/index.js';
import type { IncludeLine } from './directives.js';
import type { IncludeReader } from './reader.js';
import type { Assignment, MergedSection } from './section.js';

/** The assignment that overrides another. With `error`, the program refuses the two together. */
export interface Override {
  readonly by: Assignment;
  readonly how: 'first' | 'last' | 'error' | 'reset';
}

const isEmpty = ({ place }: Assignment): boolean => place.node.value === '';
const isSame = (a: Assignment, b: Assignment): boolean => a.source === b.source && a.place.from === b.place.from;

export class Precedence {
  /** The sections that also apply where others do, each with the test for those. */
  readonly #covers: [MergedSection, (key: string) => boolean][] = [];
  readonly #rivals = new Map<MergedSection, Map<string, Assignment[]>>();

  constructor(
    private readonly reader: IncludeReader,
    /** The conditional includes that are taken to hold. */
    private readonly holds: (condition: IncludeLine) => boolean,
  ) {
    for (const section of [reader.top, ...[...reader.top.sections.values()].flat()]) {
      const test = reader.rules.covering?.(section.key);
      if (test) this.#covers.push([section, test]);
    }
  }

  /** By name, all that is assigned where a section applies, in the order in which it is taken. */
  #rivalsIn(section: MergedSection): Map<string, Assignment[]> {
    let rivals = this.#rivals.get(section);
    if (rivals) return rivals;
    this.#rivals.set(section, (rivals = new Map()));
    const others = this.#covers.filter(([other, covers]) => other !== section && covers(section.key));
    for (const { assignments } of [section, ...others.map(([other]) => other)])
      for (const [name, all] of assignments) {
        const active = all.filter(({ condition }) => !condition || this.holds(condition));
        if (active.length > 0) rivals.set(name, active.concat(rivals.get(name) ?? []));
      }
    for (const all of rivals.values()) all.sort((a, b) => a.order - b.order);
    return rivals;
  }

  /** Undefined where the assignment counts in `section`. */
  overrideOf(assignment: Assignment, section = assignment.section): Override | undefined {
    const { place, name, order } = assignment;
    const { origin, rules } = this.reader;
    const rivals = this.#rivalsIn(section);
    const all = rivals.get(name) ?? [assignment];
    const how = winnerAmong(origin, place.node, { ...place.parent!.node, key: assignment.section.key });
    const by = how === 'last' ? all.at(-1)! : how === 'error' && all[0] === assignment ? all[1] : all[0];
    if (how) return by && by !== assignment && (how === 'error' || !isSame(by, assignment)) ? { by, how } : undefined;

    const family = isEmpty(assignment) ? undefined : rules.resets?.(place.node.key!);
    if (family === undefined) return undefined;
    const kin = family === '' ? all : [...rivals].flatMap(([other, its]) => (isListed(other, family) ? its : []));
    const reset = kin.findLast((other) => other.order > order && isEmpty(other));
    return reset && { by: reset, how: 'reset' };
  }

  /** The assignments of one name that count in a section. One that only drops others is left out. */
  inForce(section: MergedSection, name: string): Assignment[] {
    const all = this.#rivalsIn(section).get(name) ?? [];
    const counting = all.filter((each) => (this.overrideOf(each, section)?.how ?? 'error') === 'error');
    const [first] = counting;
    if (first && winnerAmong(this.reader.origin, first.place.node, { ...first.place.parent!.node, key: section.key }))
      return [first];
    return counting.filter((each) => !isEmpty(each) || this.reader.rules.resets?.(each.place.node.key!) === undefined);
  }

  /** The key under which `valueOf` has a name. */
  spelling(section: MergedSection, name: string): string | undefined {
    return this.#rivalsIn(section).get(name)?.[0]!.place.node.key;
  }

  /** A section as plain data, with only what is in force. A name that counts several times is a list. */
  valueOf(section: MergedSection): ValueMap {
    const map: ValueMap = {};
    const put = (key: string, values: Value[]): void => putKey(map, key, values.length === 1 ? values[0]! : values);
    for (const name of this.#rivalsIn(section).keys())
      put(
        this.spelling(section, name)!,
        this.inForce(section, name).map(({ place }) => place.node.value),
      );
    for (const twins of section.sections.values())
      put(
        twins[0]!.key,
        twins.map((twin) => this.valueOf(twin)),
      );
    return map;
  }
}
