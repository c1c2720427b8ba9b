import type { Neighbour } from '../../core/schema/index.js';
import { useFolder } from '../folder/store.js';
import { openTabs } from '../state/shell.js';
import { nameOfTab, shownFile, type Tab } from '../state/tab.js';

/** With its folders, where these are known. */
export const pathOfTab = (tab: Tab): string => tab.path ?? nameOfTab(tab);

/** The other tabs, and the files of the open folder that have no tab. */
export function neighboursOf({ id }: Tab): Neighbour[] {
  const tabs = openTabs();
  const inTabs = new Set(tabs.map(pathOfTab));
  const listed = [...useFolder.getState().files.values()].filter(({ path }) => !inTabs.has(path));
  return [
    ...tabs.filter((tab) => tab.id !== id).map((tab) => ({ path: pathOfTab(tab), text: () => shownFile(tab).text })),
    ...listed.map(({ path, text }) => ({ path, text: () => text })),
  ];
}
