// The user's word on a file's format and encoding, over what was detected.
import { detectProgram } from '../../core/detect/index.js';
import { ConfigFile, identify, loadOrigin, type Origin } from '../../core/document/index.js';
import type { FormatId } from '../../core/formats/index.js';
import type { Charset } from '../../core/text/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { messageOf, warn } from '../state/notices.js';
import { setFile } from '../state/parsed.js';
import { makeTab } from '../state/tabs.js';

/** The text and its history stay as they are. */
function changeOrigin(editor: FileEditor, change: Partial<Origin>): void {
  const { origin, text } = editor.currentFile();
  const next = { ...origin, ...change };
  editor.update({ original: new ConfigFile(next, editor.tab.original.text), typed: new Map() });
  editor.dispatch({ effects: setFile.of(new ConfigFile(next, text)) });
  editor.catchUp(true);
}

export async function changeFormat(editor: FileEditor, format: FormatId): Promise<void> {
  try {
    const { origin, text } = editor.currentFile();
    changeOrigin(
      editor,
      await loadOrigin(origin.name, detectProgram(format, editor.tab.path ?? origin.name, text), origin.encoding),
    );
  } catch (error) {
    warn(messageOf(error));
  }
}

/** Keeps the characters, and so changes the bytes. */
export const convertEncoding = (editor: FileEditor, charset: Charset): void =>
  changeOrigin(editor, { encoding: { charset, mark: [], guessed: false } });

/** Keeps the bytes, and so changes the characters. Edits stay, as one undo step. */
export async function readAs(editor: FileEditor, encoding: string): Promise<void> {
  try {
    const edited = editor.currentFile();
    const { original } = editor.tab;
    const reread = async (version: ConfigFile): Promise<ConfigFile> => {
      const { origin, text } = await identify(version.bytes(), { format: 'text', encoding });
      return new ConfigFile({ ...version.origin, encoding: origin.encoding }, text);
    };
    const [first, file] = [await reread(original), await reread(edited)];
    if (editor.currentFile() !== edited) return;
    const { id, generation, schema } = editor.tab;
    editor.update({
      ...makeTab(first, { id, file, schema }),
      generation: generation + 1,
      selection: undefined,
      heldEdit: undefined,
    });
    editor.catchUp();
  } catch (error) {
    warn(messageOf(error));
  }
}
