import type { Path, Slot, Step } from '../tree/index.js';
import type { Switchable } from './enabling.js';
import type { Table } from './tables.js';

export type RowKind =
  /** A map or a list, whose children follow it. It may be commented out. */
  | 'section'
  /** A map or a list that holds nothing. */
  | 'empty'
  | 'setting'
  /** A short list of scalars on one line, and a record of a table. Each shows all its children itself. */
  | 'chips'
  | 'record'
  | 'columns'
  | 'disabled'
  /** A key that the schema offers and the file lacks, and the row that unfolds many of those. */
  | 'absent'
  | 'more'
  | 'heading'
  /** A line with an error, or a run of lines that are code and no settings. */
  | 'unread'
  | 'code'
  /** Adds to the map or list at its path. `add-first` is for the settings that stand before the first section. */
  | 'add'
  | 'add-first';

/** Rows that have no path of their own. */
const NUMBERED = new Set<RowKind>(['heading', 'unread', 'code', 'columns']);

/**
 * One line of the form. It says where a value is, not what it is, so the same rows serve every version of a file
 * that has the same shape. `slot` and `disabled` belong to the version from which the rows were made.
 */
export class Row {
  /** The position in the full list of rows, and that of the first row after this one's descendants. */
  index = 0;
  end = 0;
  /** Whether it stands at the top level, right after a section, and has no title of its own to set it apart. */
  resumes = false;
  /** Whether the heading above it does not apply to it, nor to the rows below. */
  leavesHeading = false;
  /** For a record, and for the row that names the columns. */
  table: Table | undefined;
  /** For lines that are not read: how many such parts of the parent stand before them. */
  ordinal = 0;
  readonly children: Row[] = [];
  readonly depth: number;
  #id: string | undefined;

  constructor(
    readonly kind: RowKind,
    readonly parent: Row | undefined,
    /** The steps from the parent's path: two for one of several entries of the same name. */
    readonly steps: readonly Step[],
    readonly label: string,
    readonly slot?: Slot,
    readonly disabled?: Switchable,
  ) {
    this.depth = parent ? parent.depth + 1 : -1;
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, ...this.steps] : this.steps;
  }

  /** Unique among the rows, and the same for this entry in later versions. For a live value it is its path as JSON. */
  get id(): string {
    if (this.#id === undefined) {
      const mark =
        this.slot || this.kind === 'absent'
          ? ''
          : ` ${this.kind} ${this.disabled?.nth ?? (NUMBERED.has(this.kind) ? this.index : '')}`;
      this.#id = JSON.stringify(this.path) + mark;
    }
    return this.#id;
  }

  /** The sections that it lies in, outermost first. */
  get ancestors(): Row[] {
    return this.parent?.parent ? [...this.parent.ancestors, this.parent] : [];
  }
}

/** The keys of a record, live or commented out. */
export const fieldsOf = ({ slot, disabled }: Row): string[] =>
  slot ? slot.children().map(({ step }) => String(step)) : Object.keys(disabled?.value ?? {});
