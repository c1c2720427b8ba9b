// What is being merged or compared. The tab's own text does not change until Apply.
import { create } from 'zustand';
import type { ConfigFile } from '../../core/document/index.js';
import type { Resolution } from '../../core/merge/index.js';
import type { FileEditor } from '../state/file-editor.js';
import type { Disk } from '../state/tab.js';

export interface Session {
  /** `disk` merges with what something else has written to the tab's file. */
  readonly task: 'upgrade' | 'compare' | 'disk';
  readonly editor: FileEditor;
  readonly mine: ConfigFile;
  /** The new template, the file to compare, or the version on disk. */
  readonly theirs?: ConfigFile | undefined;
  /** The version that both come from. */
  readonly base?: ConfigFile | undefined;
  /** The state of the file on disk that `theirs` was read from. */
  readonly disk?: Disk | undefined;
  /** By the index of the note or the difference. */
  readonly choices: ReadonlyMap<number, Resolution>;
}

export const useSession = create<{ readonly session?: Session }>(() => ({}));

function updateSession(change: Partial<Session>): void {
  useSession.setState(({ session }) => ({ session: { ...session!, ...change } }));
}

/** Choices are numbered by the files, so they do not outlive a change of those. */
export const changeFiles = (change: Partial<Pick<Session, 'theirs' | 'base' | 'task'>>): void =>
  updateSession({ ...change, choices: new Map() });

export function choose(indexes: readonly number[], choice: Resolution): void {
  const { choices } = useSession.getState().session!;
  updateSession({ choices: new Map([...choices, ...indexes.map((index) => [index, choice] as const)]) });
}
