// Links and shared files, once they have arrived. What they hold opens beside what is open, whole or not at all.
import { createElement } from 'react';
import { openFile } from '../../core/document/index.js';
import { type LinkedFiles, LinkError, parseSetup, readLink, STAND_IN } from '../../core/share/index.js';
import { decode } from '../../core/text/index.js';
import { LIMITS } from '../../core/tree/index.js';
import { clearFailures, tell } from '../state/notices.js';
import { selectPath } from '../state/selection.js';
import { showDialog, showScreen, useApp } from '../state/store.js';
import { addTab } from '../state/tabs.js';
import { clearAddress } from './address.js';
import { UnlockDialog } from './unlock-dialog.js';

const setups = () => import('../setup/open-setup.js');

async function openFiles({ files, active = 0 }: LinkedFiles): Promise<void> {
  const opened = await Promise.all(files.map((file) => openFile(file.bytes, file)));
  clearAddress();
  showScreen(null);
  const ids = files.map(({ schema, blanks = [], selected }, i) => {
    const id = addTab(opened[i]!, { schema, blanks });
    if (selected) selectPath(id, selected, 'scroll');
    return id;
  });
  useApp.setState({ activeId: ids[active] });
  // Rows show what was left out of them, but plain text has none.
  const plain = opened.filter(({ format, text }) => format === 'text' && text.includes(STAND_IN));
  if (plain.length > 0)
    tell(
      `Fill in each ${STAND_IN} in ${plain.map(({ origin }) => origin.name).join(', ')}: the link may have left a secret out there.`,
    );
}

async function openLink(link: string, passphrase?: string): Promise<void> {
  const content = await readLink(link, { passphrase });
  return 'files' in content ? openFiles(content) : (await setups()).openSetup(content.setup);
}

async function receiveLink(link: string): Promise<void> {
  clearFailures();
  try {
    await openLink(link);
  } catch (error) {
    if (!(error instanceof LinkError && error.code === 'link-locked')) throw error;
    showDialog(createElement(UnlockDialog, { key: link, unlock: (passphrase) => openLink(link, passphrase) }));
  }
}

export async function receiveAddress(): Promise<void> {
  const { hash } = location;
  if (hash.startsWith('#setup=')) return (await setups()).openHosted(hash.slice('#setup='.length));
  if (!hash.startsWith('#cw')) return (await setups()).resumeSetup();
  clearAddress();
  return receiveLink(hash);
}

export async function receiveFile(file: File): Promise<void> {
  const isSetup = /\.json$/i.test(file.name);
  // The text of a link is longer than its content, if that does not compress.
  if (file.size > LIMITS.size * (isSetup ? 1 : 2)) throw new LinkError('limit-size');
  const text = (await decode(new Uint8Array(await file.arrayBuffer())))?.text ?? '';
  return isSetup ? (await setups()).openSetup(parseSetup(text)) : receiveLink(text);
}
