import type { Neighbour } from '../../core/schema/index.js';
import { useApp } from '../state/store.js';
import { nameOfTab, shownFile, type Tab } from '../state/tab.js';

/** With its folders, where these are known. */
export const pathOfTab = (tab: Tab): string => nameOfTab(tab);

/** The other files that are open. */
export function neighboursOf({ id }: Tab): Neighbour[] {
  const others = useApp.getState().tabs.filter((tab) => tab.id !== id);
  return others.map((tab) => ({ path: pathOfTab(tab), text: () => shownFile(tab).text }));
}
