// Notes that other parts of the page put on rows, such as "overruled by another file".
import { create } from 'zustand';

export interface RowNote {
  readonly text: string;
  readonly warning?: boolean;
  readonly links?: readonly { readonly label: string; run(): void }[];
}

/** By a row's path as JSON. */
export type RowNotes = ReadonlyMap<string, readonly RowNote[]>;

/** By tab. */
export const useRowNotes = create<Readonly<Record<string, RowNotes>>>(() => ({}));

/** Replaces all such notes of a tab. */
export const setRowNotes = (tabId: string, notes: RowNotes): void => useRowNotes.setState({ [tabId]: notes });
