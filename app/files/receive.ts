// Where links and shared files enter. What reads them is loaded only when one arrives.
import { messageOf, warn } from '../state/notices.js';

const receiver = () => import('../share/receive.js');
const failed = (error: unknown): void => warn(messageOf(error));

export const isSharedFile = (name: string): boolean => /\.(confweave|setup\.json)$/i.test(name);

export const receiveFile = (file: File): Promise<void> =>
  receiver()
    .then((module) => module.receiveFile(file))
    .catch(failed);

/** Mail programs encode a link's `#`, or put invisible characters after it. */
const isLinked = (): boolean => /(#|%(25)?23)(%\w\w)*(cw|setup=)/.test(location.href);

/** Whether the page was opened for a link. A setup and a locked link leave a mark in the history, for a reload. */
const isReceiving = (): boolean => isLinked() || Boolean(history.state?.setup ?? history.state?.link);

export function receiveAddress(): void {
  if (isReceiving())
    receiver()
      .then((module) => module.receiveAddress(isLinked()))
      .catch(failed);
}
