import {
  checkSetup,
  checksum,
  type FilledFile,
  inNewestVersion,
  openTemplates,
  type Setup,
} from '../../core/share/index.js';
import { clearAddress } from '../share/address.js';
import { restoreWorkbench } from '../shell/load-workbench.js';
import { clearFailures, messageOf, warn } from '../state/notices.js';
import type { PropsFor } from '../state/requests.js';
import { bringToFront, closeScreen, showScreen } from '../state/shell.js';
import { Guided } from './guided/guided.js';
import type { Progress } from './guided/progress.js';
import { fetchSetup } from './hosted.js';
import { keep, recall } from './session.js';

interface Arrival {
  /** The address bar names it, and goes on doing so. */
  readonly hosted?: boolean;
  /** It came as a file, and so perhaps to its maintainer. */
  readonly editable?: boolean | undefined;
}

const failed = (error: unknown): void => warn(messageOf(error));

/** Answers are kept for each setup, so opening another one loses none. */
export async function openSetup(given: Setup, { hosted, editable }: Arrival = {}): Promise<void> {
  const setup = inNewestVersion(given);
  const templates = await openTemplates(setup);
  const id = checksum(new TextEncoder().encode(JSON.stringify(given))).join('.');
  if (!hosted) clearAddress({ setup: id, editable });
  clearFailures();
  if (!keep(id, given)) warn('This browser cannot keep your answers, so a reload would lose them.');
  showScreen({ kind: 'setup', id, setup, templates, editable: editable ?? false });
}

export function SetupScreen({ id, setup, templates, editable }: PropsFor<'setup'>) {
  async function openInEditor(files: readonly FilledFile[]): Promise<void> {
    const { addTab } = await restoreWorkbench();
    const [first] = files.map(({ name, file }, i) =>
      addTab(templates.get(name)!, { file, schema: setup.files[i]!.schema }),
    );
    bringToFront(first);
    clearAddress();
    closeScreen();
  }
  const edit = (): void =>
    void restoreWorkbench()
      .then(({ editSetup }) => editSetup(setup))
      .catch(failed);
  return (
    <Guided
      key={id}
      setup={setup}
      templates={templates}
      start={recall<Progress>(`${id} answers`)}
      onProgress={(progress) => keep(`${id} answers`, progress)}
      exits={[
        ...(editable ? [{ label: 'Edit this setup', run: edit }] : []),
        { label: 'Open in the full editor', run: (files) => void openInEditor(files).catch(failed) },
      ]}
    />
  );
}

export async function openHosted(path: string): Promise<void> {
  // This example is no file: it is made from a typed spec.
  const setup = path === 'sshd' ? await (await import('./examples/sshd.js')).sshdSetup() : await fetchSetup(path);
  await openSetup(setup, { hosted: true });
}

/** After a reload, when the link is no longer in the address bar. */
export async function resumeSetup(): Promise<void> {
  const { setup, editable } = history.state as { setup: string; editable?: boolean };
  const kept = recall(setup);
  if (kept) await openSetup(checkSetup(kept), { editable });
}

// The browser's Back and Forward lead out of a setup and into it again.
addEventListener('popstate', () => {
  closeScreen();
  if (history.state?.setup) resumeSetup().catch(failed);
});
