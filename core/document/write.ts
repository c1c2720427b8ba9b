import type { Change } from '../text/index.js';
import type { DataEdit, Edit } from '../tree/index.js';

/** Text changes, and the effect on the data that reading them back must show. */
export interface Write {
  readonly changes: Change[];
  readonly effect: DataEdit;
  /** An edit to make afterwards, which these changes only prepare. */
  readonly next?: Edit;
}
