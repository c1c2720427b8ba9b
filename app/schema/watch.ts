import { namedSchema } from '../../core/schema/index.js';
import { messageOf, warn } from '../state/notices.js';
import { activeEditor, onAnyChange, openTabs } from '../state/shell.js';
import { shownFile, type Tab } from '../state/tab.js';

/** Loads some code once it is needed, and from then on passes each call on to it. */
function onDemand(isNeeded: () => boolean, load: () => Promise<() => void>): () => void {
  let loaded: (() => void) | undefined;
  let asked = false;
  return () => {
    if (loaded) return loaded();
    if (asked || !isNeeded()) return;
    asked = true;
    load().then(
      (run) => (loaded = run)(),
      (error) => warn(`Schemas could not be loaded. ${messageOf(error)}`),
    );
  };
}

/** Schemas are published for formats such as JSON, YAML and TOML. A file of any other has to name its own. */
function mayWantSchema(tab: Tab): boolean {
  const file = shownFile(tab);
  return !!tab.schema || file.syntax.leaves === 'typed' || namedSchema(file) !== undefined;
}

/** Finds schemas for the tabs, and keeps each tab in step with its own. Returns how to stop. */
export function watchSchemas(): () => void {
  const follow = onDemand(
    () => openTabs().some(({ schema }) => schema),
    async () => (await import('./follow.js')).followSchemas,
  );
  const find = onDemand(
    () => {
      const tab = activeEditor()?.tab;
      return !!tab && mayWantSchema(tab);
    },
    async () => (await import('./find.js')).findSchema,
  );
  function look(): void {
    follow();
    find();
  }

  look();
  return onAnyChange(look);
}
