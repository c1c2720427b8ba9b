// Links and shared files, once they have arrived. The editor and the guided setup each load only for their own kind.
import { LinkError, parseSetup, readLink } from '../../core/share/index.js';
import { decode } from '../../core/text/index.js';
import { LIMITS } from '../../core/tree/index.js';
import { restoreWorkbench } from '../shell/load-workbench.js';
import { clearFailures } from '../state/notices.js';
import type { PropsFor } from '../state/requests.js';
import { showDialog } from '../state/shell.js';
import { clearAddress } from './address.js';
import { UnlockDialog } from './unlock-dialog.js';

const setups = () => import('../setup/open-setup.js');

async function openLink(link: string, passphrase?: string): Promise<void> {
  const content = await readLink(link, { passphrase });
  if ('files' in content) await (await restoreWorkbench()).openLinkedFiles(content);
  else await (await setups()).openSetup(content.setup);
}

async function receiveLink(link: string): Promise<void> {
  clearFailures();
  try {
    await openLink(link);
  } catch (error) {
    if (!(error instanceof LinkError && error.code === 'link-locked')) throw error;
    // Until it is unlocked, the link stays in the history, so that a reload asks again.
    clearAddress({ link });
    showDialog({ kind: 'unlock', link });
  }
}

export const UnlockLink = ({ link }: PropsFor<'unlock'>) => (
  <UnlockDialog key={link} unlock={(passphrase) => openLink(link, passphrase)} />
);

/** `linked`: the address holds a link. Otherwise the history says what was open before a reload. */
export async function openFromAddress(linked: boolean): Promise<void> {
  const { hash, href } = location;
  if (hash.startsWith('#setup=')) return (await setups()).openHosted(hash.slice('#setup='.length));
  const link = linked ? href : (history.state as { link?: string }).link;
  if (link === undefined) return (await setups()).resumeSetup();
  clearAddress();
  return receiveLink(link);
}

export async function openSharedFile(file: File): Promise<void> {
  const isSetup = /\.json$/i.test(file.name);
  // The text of a link is longer than its content, if that does not compress.
  if (file.size > LIMITS.size * (isSetup ? 1 : 2)) throw new LinkError('limit-size');
  const text = (await decode(new Uint8Array(await file.arrayBuffer())))?.text ?? '';
  return isSetup ? (await setups()).openSetup(parseSetup(text), { editable: true }) : receiveLink(text);
}
