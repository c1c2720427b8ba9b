// The files of a link open beside what is open, all or none.
import { openFile } from '../../core/document/index.js';
import { type LinkedFiles, STAND_IN } from '../../core/share/index.js';
import { tell } from '../state/notices.js';
import { selectPath } from '../state/selection.js';
import { bringToFront, closeScreen, openEditors } from '../state/shell.js';
import { addTab } from '../state/tabs.js';
import { clearAddress } from './address.js';
import { embeddedLink } from './embedded-link.js';

export async function openLinkedFiles({ files, active = 0 }: LinkedFiles): Promise<void> {
  const opened = await Promise.all(files.map((file) => openFile(file.bytes, file)));
  clearAddress();
  closeScreen();
  // A saved web page brings its files with every load, and their drafts are open by then.
  const drafts = embeddedLink() ? openEditors() : [];
  const editors = files.map(({ name, schema, blanks = [], selected }, i) => {
    const draft = drafts.find(
      ({ tab: { original } }) => original.origin.name === name && original.text === opened[i]!.text,
    );
    const editor = draft ?? addTab(opened[i]!, { schema, blanks });
    if (selected) selectPath(editor, selected, 'scroll');
    return editor;
  });
  bringToFront(editors[active]);
  // Rows show what was left out of them, but plain text has none.
  const plain = opened.filter(({ format, text }) => format === 'text' && text.includes(STAND_IN));
  if (plain.length > 0)
    tell(
      `Fill in each ${STAND_IN} in ${plain.map(({ origin }) => origin.name).join(', ')}: the link may have left a secret out there.`,
    );
}
