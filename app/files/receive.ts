// Where links and shared files enter. What reads them is loaded only when one arrives.
import { create } from 'zustand';
import { messageOf, warn } from '../state/notices.js';

const receiver = () => import('../share/receive.js');
const failed = (error: unknown): void => warn(messageOf(error));

export const isSharedFile = (name: string): boolean => /\.(confweave|setup\.json)$/i.test(name);

export const receiveFile = (file: File): Promise<void> =>
  receiver()
    .then((module) => module.openSharedFile(file))
    .catch(failed);

/** Mail programs encode a link's `#`, or put invisible characters after it. */
const isLinked = (): boolean => /(#|%(25)?23)(%\w\w)*(cw|setup=)/.test(location.href);

/** Whether a link is being read, so that it is not yet known what the page should show. */
export const useArriving = create<boolean>(() => false);

export function receiveAddress(): void {
  // A setup and a locked link leave a mark in the history, for a reload.
  if (!isLinked() && !(history.state?.setup ?? history.state?.link)) return;
  useArriving.setState(true);
  void receiver()
    .then((module) => module.openFromAddress(isLinked()))
    .catch(failed)
    .finally(() => useArriving.setState(false));
}
