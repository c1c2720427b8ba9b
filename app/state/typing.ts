import type { ChangeSet } from '@codemirror/state';
import type { ConfigFile } from '../../core/document/index.js';
import type { RevisionAt } from '../../core/form/index.js';
import type { Path } from '../../core/tree/index.js';

/** What a field is, as the typing in it begins. */
export interface Typing {
  /** Tells the field from all others, also after its row has changed from a commented-out to a live one. */
  readonly field: string;
  /** Its key in the tab's `typed`. */
  readonly key: string;
  readonly path: Path;
  /** The file with this text in the field. Throws `EditError`. */
  write(base: ConfigFile, text: string): RevisionAt;
  /** For a value that is not set: called when typing sets it, with its path, and when it is unset again. */
  then?(path: Path | undefined): void;
}

/**
 * The keys typed into one field. All start from the file as it was before the first of them. Otherwise a passing
 * state would leave its mark: an emptied field needs quotes, and the next letter would keep them.
 */
export interface Burst {
  readonly typing: Typing;
  readonly base: ConfigFile;
  /** The file after the latest key. */
  readonly last: ConfigFile;
  /** Leads from `last` back to `base`. */
  readonly undo: ChangeSet;
}
