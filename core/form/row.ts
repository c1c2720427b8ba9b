import type { Disabled } from '../comments/index.js';
import type { Path, Slot, Step } from '../tree/index.js';

export type RowKind =
  /** A map or a list, whose children follow it. */
  | 'section'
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
  | 'unread'
  | 'add';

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
    readonly disabled?: Disabled,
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
          : ` ${this.kind} ${this.disabled?.nth ?? (this.kind === 'heading' || this.kind === 'unread' ? this.index : '')}`;
      this.#id = JSON.stringify(this.path) + mark;
    }
    return this.#id;
  }

  /** The sections that it lies in, outermost first. */
  get ancestors(): Row[] {
    return this.parent?.parent ? [...this.parent.ancestors, this.parent] : [];
  }
}
