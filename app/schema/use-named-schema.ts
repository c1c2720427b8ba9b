import { useMemo } from 'react';
import { namedSchema } from '../../core/schema/index.js';
import { findTab } from '../state/store.js';
import { shownFile, type Tab } from '../state/tab.js';

/** The schema that a tab's file names. It is looked for again with each review, which waits for a pause in typing. */
export function useNamedSchema(id: string, review: Tab['review'] | undefined): string | undefined {
  return useMemo(() => {
    const tab = review && findTab(id);
    return tab && namedSchema(shownFile(tab));
  }, [id, review]);
}
