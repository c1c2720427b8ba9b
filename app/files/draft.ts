// The stored form of an open file. Version 1 must open in every later release: see docs/editor.md.
import { detectProgram } from '../../core/detect/index.js';
import { type ConfigFile, loadOrigin } from '../../core/document/index.js';
import { isFormatId } from '../../core/formats/index.js';
import { loadCharset } from '../../core/text/index.js';
import type { Path } from '../../core/tree/index.js';
import { parseAside } from '../state/parse-aside.js';
import { nameOfTab, type StoredSchema, type Tab } from '../state/tab.js';
import type { TabOptions } from '../state/tabs.js';

export interface Draft {
  readonly version: 1;
  readonly id: string;
  readonly name: string;
  readonly format: string;
  /** Where `certain` is missing, the format counts as chosen, and the program is looked for. */
  readonly program?: string | undefined;
  readonly certain?: boolean;
  readonly guessAccepted?: boolean | undefined;
  readonly encoding: { readonly name: string; readonly mark: readonly number[]; readonly guessed: boolean };
  /** The text as it was opened, and as it is now. */
  readonly original: string;
  readonly text: string;
  /** Whether `text` has been downloaded or saved. */
  readonly saved: boolean;
  /** False once its tab was closed. */
  readonly open: boolean;
  readonly updated: number;
  readonly schema?: StoredSchema | undefined;
  readonly blanks?: readonly Path[] | undefined;
  readonly disk?: Tab['disk'];
  readonly path?: string | undefined;
}

export function draftOf(tab: Tab, open: boolean): Draft {
  const { id, original, schema, blanks, disk, guessAccepted } = tab;
  const { charset, mark, guessed } = original.origin.encoding;
  const text = tab.textState.sliceDoc();
  return {
    version: 1,
    id,
    name: nameOfTab(tab),
    format: original.format,
    program: original.program,
    certain: original.certain,
    guessAccepted,
    encoding: { name: charset.name, mark, guessed },
    original: original.text,
    text,
    saved: text === tab.savedText,
    open,
    updated: Date.now(),
    schema,
    blanks,
    disk,
    path: tab.path,
  };
}

/** What `addTab` needs to open a draft again. Throws if this release cannot read it. */
export async function fromDraft(draft: Draft): Promise<[ConfigFile, TabOptions]> {
  const { name, format, program, certain, text, schema, blanks = [], disk, guessAccepted, path } = draft;
  const charset = draft.version === 1 ? await loadCharset(draft.encoding.name) : undefined;
  if (!charset || !isFormatId(format))
    throw new Error('It was kept by a newer version of Confweave, and is left as it is.');
  const identity = certain === undefined ? detectProgram(format, name, draft.original) : { format, program, certain };
  const origin = await loadOrigin(name, identity, { ...draft.encoding, charset });
  const original = await parseAside(origin, draft.original);
  const file = text === original.text ? original : await parseAside(origin, text);
  return [original, { file, schema, blanks, disk, guessAccepted, path, savedText: draft.saved ? text : original.text }];
}
