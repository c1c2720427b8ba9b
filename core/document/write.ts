import type { Change } from '../text/index.js';
import type { DataEdit, Edit } from '../tree/index.js';

/** Text changes with the effect that they must be proved to have. */
export interface Write {
  readonly changes: Change[];
  readonly effect: DataEdit;
  /** An edit to make afterwards, which these changes only prepare. */
  readonly next?: Edit;
}
