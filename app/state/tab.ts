import type { EditorState } from '@codemirror/state';
import type { ConfigFile } from '../../core/document/index.js';
import type { AddOffer, Form, Row } from '../../core/form/index.js';
import type { Guide, Mistake, SchemaSuggestion } from '../../core/schema/index.js';
import type { Path } from '../../core/tree/index.js';
import { parsedIn } from './parsed.js';
import type { Review } from './review.js';

/** A schema as it is kept in drafts. `parts` has the texts that its references led to, by address. */
export interface StoredSchema {
  readonly name: string;
  readonly text: string;
  readonly url?: string | undefined;
  readonly parts?: Readonly<Record<string, string>> | undefined;
}

/** What a field shows in place of the file's value, as long as that value is still `over`. */
export interface Typed {
  readonly text: string;
  readonly over: string | undefined;
  /** Why it could not be written. */
  readonly refusal?: string;
}

export interface Selection {
  /** A row's id. */
  readonly id: string;
  /** What the form does about it: nothing where it came from the form itself. */
  readonly then: 'stay' | 'scroll' | 'top' | 'focus';
}

/** A file that the browser lets the page write. */
export interface HandleDisk {
  readonly handle: FileSystemFileHandle;
  readonly modified: number;
  /** The content of saves whose end was not seen. A draft finds one of these on disk if it was stored meanwhile. */
  readonly writing?: readonly Uint8Array[];
}

/** A file that the `confweave` command serves. */
export interface ServedDisk {
  /** Its path on the command's machine. */
  readonly served: string;
  /** Stands for the content that was last read or written. */
  readonly version: string;
}

/** Where Save writes a tab. It is plain data, and part of a draft. */
export type Disk = (HandleDisk | ServedDisk) & {
  /** What it held when it was last saved or merged with. Until then, that is the tab's original. */
  readonly text?: string;
};

/** Where the user is adding an entry. */
export interface Adding {
  readonly offer: AddOffer;
  /** The row whose button was pressed, where a map has more than one such row. */
  readonly from: Row | undefined;
  /** Differs from one entry to the next, so that each starts with empty fields. */
  readonly turn: number;
}

/** A note that another part of the page puts on a row, such as "overruled by another file". */
export interface RowNote {
  readonly text: string;
  readonly warning?: boolean;
  readonly links?: readonly { readonly label: string; run(): void }[];
}

/** A schema for a tab that has none or lacks some kinds, or the host on which its schema has further parts. */
export type SchemaOffer = { readonly suggestion: SchemaSuggestion } | { readonly restOn: string };

export type Filter = 'all' | 'changed' | 'problems' | 'unset';

/** The state of one open file. The text in `textState` is what counts; the rest follows from it, or is about the view. */
export interface Tab {
  readonly id: string;
  readonly textState: EditorState;
  /** Counts the times that `textState` was made anew, so that the panes are too. */
  readonly generation: number;
  /** The file as it was opened. */
  readonly original: ConfigFile;
  /** The text as last downloaded or saved. */
  readonly savedText: string;
  readonly disk?: Disk | undefined;
  /** For a file from a folder or from the command: its name with its folders, as in `/etc/hosts`. */
  readonly path?: string | undefined;
  /** Whether the user has asked for a draft of a file from the command. */
  readonly draftWanted?: boolean | undefined;
  readonly form: Form;
  readonly review: Review;
  /** Whether a worker is parsing the text. */
  readonly reading?: boolean;
  /** While the rows of a long file are being listed: the share that is done. */
  readonly listed?: number | undefined;

  readonly schema?: StoredSchema | undefined;
  readonly guide?: Guide | undefined;
  readonly schemaOffer?: SchemaOffer | undefined;
  readonly mistakes: readonly Mistake[];
  /** Values that a link left out, for its receiver to fill in. */
  readonly blanks: readonly Path[];

  /** An edit that waits for the user's word on a guessed format, and whether they have given it. */
  readonly heldEdit?: (() => void) | undefined;
  readonly guessAccepted?: boolean | undefined;
  readonly selection?: Selection | undefined;
  readonly adding?: Adding | undefined;
  /** The row that is being dragged to a new position. */
  readonly dragged?: Row | undefined;
  /** The React key of a commented-out row, and the id of the live row that has taken it over. */
  readonly lentKey?: { readonly key: string; readonly to: string };
  /** These two are by path, as JSON. */
  readonly rowNotes?: ReadonlyMap<string, readonly RowNote[]> | undefined;
  readonly typed: ReadonlyMap<string, Typed>;
  readonly query: string;
  readonly filter: Filter;
  /** Row ids: folded the other way than at first; edited as plain text or rows; unmasked. */
  readonly toggled: ReadonlySet<string>;
  readonly plain: ReadonlySet<string>;
  readonly revealed: ReadonlySet<string>;
  readonly secretsShown: boolean;
}

/** The version that the form shows. It may lag behind the text; to act on the file, use `FileEditor.currentFile`. */
export const shownFile = (tab: Tab): ConfigFile => parsedIn(tab.textState).readable;

export const nameOfTab = (tab: Tab): string => tab.original.origin.name;

export const isServed = ({ disk }: Pick<Tab, 'disk'>): boolean => disk !== undefined && 'served' in disk;

/** A file from the command holds a server's secrets, so it gets a draft only on request. */
export const mayHaveDraft = (tab: Tab): boolean => !isServed(tab) || tab.draftWanted === true;

/** Whether the text now differs from `text`. */
export function differsFrom(tab: Tab, text: string): boolean {
  const { file, pending } = parsedIn(tab.textState);
  return pending !== undefined || file.text !== text;
}

export function toggledIn(set: ReadonlySet<string>, id: string): Set<string> {
  const next = new Set(set);
  if (!next.delete(id)) next.add(id);
  return next;
}
