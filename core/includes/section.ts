// The settings of several files as their program holds them: in sections that may span files.
import type { Place } from '../tree/index.js';
import type { IncludeLine } from './directives.js';
import type { SetFile } from './file-set.js';

/** One reading of one entry. A file that is included twice gives two for each of its entries. */
export interface Assignment {
  readonly source: SetFile;
  readonly place: Place;
  readonly section: MergedSection;
  /** The one spelling of its name. */
  readonly name: string;
  /** Lower for what the program takes first. */
  readonly order: number;
  /** The include through which it is read, if that holds only under a condition. */
  readonly condition: IncludeLine | undefined;
}

export class MergedSection {
  /** Both by the one spelling of their names, and in the order of reading. */
  readonly assignments = new Map<string, Assignment[]>();
  readonly sections = new Map<string, MergedSection[]>();

  constructor(
    /** As it is first written. The top level has `''`. */
    readonly key = '',
    readonly parent?: MergedSection,
  ) {}

  assign(assignment: Assignment): void {
    if (!this.assignments.get(assignment.name)?.push(assignment)) this.assignments.set(assignment.name, [assignment]);
  }

  /** The section inside this one that a header opens. With `merges`, that is an earlier one of its name, if any. */
  open(key: string, name: string, merges: boolean): MergedSection {
    const earlier = this.sections.get(name) ?? [];
    if (!merges || earlier.length === 0) earlier.push(new MergedSection(key, this));
    this.sections.set(name, earlier);
    return earlier.at(-1)!;
  }
}
