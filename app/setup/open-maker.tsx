import { type Original, originalsIn, outputName, type Setup } from '../../core/share/index.js';
import { clearAddress } from '../share/address.js';
import type { FileEditor } from '../state/file-editor.js';
import { warn } from '../state/notices.js';
import type { PropsFor } from '../state/requests.js';
import { findEditor, openEditors, showScreen } from '../state/shell.js';
import { addTab } from '../state/tabs.js';
import { Maker } from './maker/maker.js';
import { keepPlan, type SetupPlan, withFileRenamed } from './maker/plan.js';

/** The open files that a setup can be made from. */
const sourcesOf = (editors: readonly FileEditor[]): Original[] =>
  editors
    .map((editor) => {
      const [file, { id, guide, schema }] = [editor.currentFile(), editor.tab];
      return { name: id, output: outputName(file.origin.name), file, guide, schema };
    })
    .filter(({ file }) => file.readable);

/** Without a plan, it goes on with the one that was last made from this tab, or with a first draft. */
export function openMaker(editor: FileEditor, plan?: SetupPlan): void {
  const file = editor.currentFile();
  const broken = file.problems.find(({ severity }) => severity === 'error');
  if (!file.readable)
    return warn(`This file does not parse, so no setup can be made from it. Mend line ${broken?.line ?? 1} first.`);
  const sources = sourcesOf(openEditors());
  if (plan) keepPlan(plan);
  showScreen({ kind: 'maker', sources, first: sources.find(({ name }) => name === editor.id)!, start: plan });
}

const reopen = (plan: SetupPlan): void => openMaker(findEditor(plan.files[0]!.name)!, plan);

export const MakerScreen = ({ sources, first, start }: PropsFor<'maker'>) => (
  <Maker
    key={start?.files.map(({ name }) => name).join() ?? first.name}
    sources={sources}
    first={first}
    start={start}
    onReopen={reopen}
  />
);

/** Opens a setup's templates as tabs, and its questions in the maker. */
export async function editSetup(setup: Setup): Promise<void> {
  const originals = await originalsIn(setup);
  const { title, help, next, steps } = setup;
  const plan: SetupPlan = {
    title,
    help,
    next,
    steps,
    files: originals.map(({ name, output }) => ({ name, output, withSchema: true })),
  };
  clearAddress();
  reopen(
    originals.reduce((each, { name, file, schema }) => withFileRenamed(each, name, addTab(file, { schema }).id), plan),
  );
}
