// What the Share dialog sends, given what the user has chosen.
import { type Cleaned, cleanFiles, type LinkedFile, linkedFileOf, type Overrides } from '../../core/share/index.js';
import { parsedIn } from '../state/parsed.js';
import { selectedPath } from '../state/selection.js';
import type { Tab } from '../state/tab.js';

/** Each is named by the id of its tab. */
export const cleanTabs = (tabs: readonly Tab[], overrides: Overrides): Cleaned[] =>
  cleanFiles(
    tabs.map(({ id, textState, guide }) => ({ name: id, file: parsedIn(textState).file, guide })),
    overrides,
  );

/** Throws `EditError` for a text that its encoding cannot hold. */
export const linkedTab = (tab: Tab, cleaned: Cleaned, withSchema: boolean): LinkedFile => ({
  ...linkedFileOf(cleaned, selectedPath(tab)),
  schema: withSchema ? tab.schema : undefined,
});
