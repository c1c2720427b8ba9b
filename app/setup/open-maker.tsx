import { originalsIn, type Setup } from '../../core/share/index.js';
import { clearAddress } from '../share/address.js';
import { currentFile } from '../state/dispatch.js';
import { warn } from '../state/notices.js';
import { showScreen, useApp } from '../state/store.js';
import { addTab } from '../state/tabs.js';
import { Maker } from './maker/maker.js';
import { keepPlan, type Plan, sourcesOf, withFileRenamed } from './maker/plan.js';

/** Without a plan, it goes on with the one that was last made from this tab, or with a first draft. */
export function openMaker(id: string, plan?: Plan): void {
  const file = currentFile(id);
  const broken = file.problems.find(({ severity }) => severity === 'error');
  if (!file.readable)
    return warn(`This file does not parse, so no setup can be made from it. Mend line ${broken?.line ?? 1} first.`);
  const sources = sourcesOf(useApp.getState().tabs);
  if (plan) keepPlan(plan);
  showScreen(
    <Maker
      key={plan?.files.map(({ name }) => name).join() ?? id}
      sources={sources}
      first={sources.find(({ name }) => name === id)!}
      start={plan}
      onReopen={reopen}
    />,
  );
}

const reopen = (plan: Plan): void => openMaker(plan.files[0]!.name, plan);

/** Opens a setup's templates as tabs, and its questions in the maker. */
export async function editSetup(setup: Setup): Promise<void> {
  const originals = await originalsIn(setup);
  const { title, help, next, steps } = setup;
  const plan: Plan = {
    title,
    help,
    next,
    steps,
    files: originals.map(({ name, output }) => ({ name, output, withSchema: true })),
  };
  clearAddress();
  reopen(
    originals.reduce((each, { name, file, schema }) => withFileRenamed(each, name, addTab(file, { schema })), plan),
  );
}
