// The user's word on a file's format and encoding, over what was detected.
import { detectProgram } from '../../core/detect/index.js';
import { ConfigFile, identify, loadOrigin, type Origin } from '../../core/document/index.js';
import type { FormatId } from '../../core/formats/index.js';
import type { Charset } from '../../core/text/index.js';
import { catchUp, currentFile, dispatch } from '../state/dispatch.js';
import { messageOf, warn } from '../state/notices.js';
import { setFile } from '../state/parsed.js';
import { findTab, updateTab, useApp } from '../state/store.js';
import { makeTab } from '../state/tabs.js';

/** The text and its history stay as they are. */
function changeOrigin(id: string, change: Partial<Origin>): void {
  const { origin, text } = currentFile(id);
  const next = { ...origin, ...change };
  updateTab(id, { original: new ConfigFile(next, findTab(id)!.original.text), typed: new Map() });
  dispatch(id, { effects: setFile.of(new ConfigFile(next, text)) });
  catchUp(id, true);
}

export async function changeFormat(id: string, format: FormatId): Promise<void> {
  try {
    const { origin, text } = currentFile(id);
    changeOrigin(
      id,
      await loadOrigin(origin.name, detectProgram(format, findTab(id)!.path ?? origin.name, text), origin.encoding),
    );
  } catch (error) {
    warn(messageOf(error));
  }
}

/** Keeps the characters, and so changes the bytes. */
export const convertEncoding = (id: string, charset: Charset): void =>
  changeOrigin(id, { encoding: { charset, mark: [], guessed: false } });

/** Keeps the bytes, and so changes the characters. Edits stay, as one undo step. */
export async function readAs(id: string, encoding: string): Promise<void> {
  try {
    const edited = currentFile(id);
    const { original, schema, guide, disk, guessAccepted, path, draftWanted } = findTab(id)!;
    const reread = async (version: ConfigFile): Promise<ConfigFile> => {
      const { origin, text } = await identify(version.bytes(), { format: 'text', encoding });
      return new ConfigFile({ ...version.origin, encoding: origin.encoding }, text);
    };
    const [first, file] = [await reread(original), await reread(edited)];
    if (currentFile(id) !== edited) return;
    const tab = {
      ...makeTab(first, { id, file, schema, disk, guessAccepted }),
      guide,
      path,
      draftWanted,
      generation: findTab(id)!.generation + 1,
    };
    useApp.setState(({ tabs }) => ({ tabs: tabs.map((each) => (each.id === id ? tab : each)) }));
    catchUp(id);
  } catch (error) {
    warn(messageOf(error));
  }
}
