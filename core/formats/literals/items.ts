// Edits on the items between commas, with what code adds to those of JSON: tuples, semicolons and returned collections.
import {
  commaAfter,
  commasForEnabling,
  insertBetweenCommas,
  moveBetweenCommas,
  removeAllBetweenCommas,
  type Source,
} from '../../syntax/index.js';
import {
  applyChanges,
  type Change,
  deletion,
  eolAt,
  insertion,
  replacement,
  skipBlanks,
  withEol,
} from '../../text/index.js';
import type { Place } from '../../tree/index.js';
import type { Language } from './language.js';
import { bracketed, type ChildRun } from './style.js';

/** Stands for a new item while the commas round it are respelled. No text that is edited holds it. */
const HOLE = '\0';

export class Items {
  /** The text with commas for the semicolons between these items. */
  readonly #source: Source;
  readonly #collection: Place;
  readonly #separator: string;

  constructor(
    source: Source,
    collection: Place,
    private readonly run: ChildRun,
    language: Language,
  ) {
    this.#collection = bracketed(collection, run);
    const semicolons = language.semicolonsSeparate ? this.#semicolons(source) : [];
    const text = applyChanges(source.text, semicolons);
    this.#source = { text, tree: source.tree, syntax: source.syntax, canEncode: (each) => source.canEncode(each) };
    this.#separator = semicolons.length > 0 ? ';' : ',';
  }

  #semicolons(source: Source): Change[] {
    return this.#collection.children.flatMap(({ to }) => {
      const from = skipBlanks(source.text, to);
      return source.text[from] === ';' ? [replacement({ from, to: from + 1 }, ',')] : [];
    });
  }

  #own({ index }: Place): Place {
    return this.#collection.child(index - this.run.first)!;
  }

  #respelled(changes: readonly Change[], item = ''): Change[] {
    return changes.map((change) => ({
      ...change,
      insert: change.insert.replaceAll(',', this.#separator).replace(HOLE, () => item),
    }));
  }

  /** `index` counts the children of the collection, code included. */
  insert(index: number, print: (indent: string | undefined) => string, unit: string | undefined): Change[] {
    const { first, end, layout } = this.run;
    let item = '';
    const printHole = (indent: string | undefined): string => {
      item = print(indent) + (layout.tuple && first === end ? ',' : '');
      return HOLE;
    };
    const changes = insertBetweenCommas(this.#source, this.#collection, index - first, printHole, unit);
    return this.#respelled(changes, withEol(item, eolAt(this.#source.text, this.run.inside.to)));
  }

  remove(places: readonly Place[]): Change[] {
    const gone = places.map((place) => this.#own(place));
    const changes = removeAllBetweenCommas(this.#source, gone);
    const left = this.run.layout.tuple ? this.#collection.children.filter((each) => each.from !== gone[0]!.from) : [];
    if (left.length !== 1) return changes;
    // Without its comma, the only item of a tuple would be a value in parentheses.
    const comma = commaAfter(this.#source, left[0]!);
    if (comma === undefined) return [...changes, insertion(left[0]!.to, ',')];
    return changes.flatMap((change) =>
      change.from <= comma && comma < change.to
        ? [deletion({ from: change.from, to: comma }), { ...change, from: comma + 1 }]
        : [change],
    );
  }

  move(place: Place, target: Place): Change[] {
    return moveBetweenCommas(this.#source, this.#own(place), this.#own(target));
  }

  /** The separators that a commented-out item needs once it is enabled. It ends at `end`. */
  forEnabling(end: number): Change[] {
    const { text } = this.#source;
    const previous = this.#collection.childBefore(end);
    const joins = previous !== undefined && commaAfter(this.#source, previous) === undefined;
    const hasOwn = /[,;]/.test(text[skipBlanks(text, end)] ?? '');
    const followed = (previous ? previous.next : this.#collection.child(0)) !== undefined;
    if (this.run.layout.kind === 'arguments') return commasForEnabling(this.#source, this.#collection, end);
    const isOnly = this.run.layout.tuple && !previous;
    return this.#respelled([
      ...(joins ? [insertion(previous.to, ',')] : []),
      ...((followed || isOnly) && !hasOwn ? [insertion(end, ',')] : []),
    ]);
  }
}
