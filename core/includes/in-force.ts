import type { Identity } from '../detect/index.js';
import type { Path, ValueMap } from '../tree/index.js';
import { type FileLink, type IncludeNote, linkTo, noteOnHidden, notesOn } from './notes.js';
import { Precedence } from './precedence.js';
import type { IncludeReader, ReadFile } from './reader.js';
import type { MergedSection } from './section.js';

const withAllConditions = new WeakMap<IncludeReader, Precedence>();
const withNoCondition = new WeakMap<IncludeReader, Precedence>();

/** One file among all that its program reads, and what is in force there. */
export class InForce {
  readonly #reader: IncludeReader;
  readonly #path: string;
  /** Undefined for a file that another hides. */
  readonly #source: ReadFile | undefined;

  constructor(reader: IncludeReader, path: string) {
    this.#reader = reader;
    this.#path = path;
    this.#source = reader.read.get(path);
  }

  /** The format and the program by which the file is read. Being included may say more than its name does. */
  get identity(): Identity {
    return this.#reader.identity;
  }

  /** All the files that the program reads, in the order in which it starts on them. */
  get files(): FileLink[] {
    return [...this.#reader.read.keys()].map((path) => ({ path, label: this.#reader.files.label(path) }));
  }

  /** In text order. */
  get notes(): IncludeNote[] {
    const reader = this.#reader;
    if (!this.#source) return [noteOnHidden(reader, reader.hidden.get(this.#path)!)];
    if (!withAllConditions.has(reader)) withAllConditions.set(reader, new Precedence(reader, () => true));
    return notesOn(reader, this.#source, this.#precedence, withAllConditions.get(reader)!);
  }

  /** What is in force in the section that the file is read into, from all files. Headings are no part of it. */
  get value(): ValueMap {
    return this.#precedence.valueOf(this.#top);
  }

  /** A path of the file as `value` has it: without a heading, and with its names in the spelling that is used there. */
  pathInValue(path: Path): Path {
    const reader = this.#reader;
    const steps = path.filter((step, i) => i > 0 || path.length === 1 || !reader.isHeading(String(step)));
    let section: MergedSection | undefined = this.#top;
    return steps.flatMap((step, i) => {
      if (typeof step === 'number') return step;
      if (i < steps.length - 1 && reader.rules.overTop?.test(step)) return [];
      const twins = section?.sections.get(reader.sectionName(step));
      const spelled = twins?.[0]!.key ?? (section && this.#precedence.spelling(section, reader.nameOf(step)));
      section = twins?.[typeof steps[i + 1] === 'number' ? (steps[i + 1] as number) : 0];
      return spelled ?? step;
    });
  }

  /** The lines that give the setting at a path of `value`. */
  linesOf(path: Path): FileLink[] {
    const last = path.findLastIndex((step) => typeof step === 'string');
    let twins: readonly (MergedSection | undefined)[] = [this.#top];
    for (const step of path.slice(0, last))
      twins = typeof step === 'number' ? [twins[step]] : (twins[0]?.sections.get(this.#reader.sectionName(step)) ?? []);
    const all = twins[0] ? this.#precedence.inForce(twins[0], this.#reader.nameOf(String(path[last]))) : [];
    return all.filter((_, i) => (path[last + 1] ?? i) === i).map((each) => linkTo(this.#reader, each));
  }

  get #top(): MergedSection {
    return this.#source?.section ?? this.#reader.top;
  }

  /** For a file that is read only under a condition, that one is taken to hold. */
  get #precedence(): Precedence {
    const [reader, own] = [this.#reader, this.#source?.condition];
    if (own) return new Precedence(reader, (condition) => condition === own);
    if (!withNoCondition.has(reader)) withNoCondition.set(reader, new Precedence(reader, () => false));
    return withNoCondition.get(reader)!;
  }
}
