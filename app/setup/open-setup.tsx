import { checkSetup, checksum, type FilledFile, openTemplates, type Setup } from '../../core/share/index.js';
import { clearAddress } from '../share/address.js';
import { clearFailures, messageOf, warn } from '../state/notices.js';
import { showScreen, useApp } from '../state/store.js';
import { addTab } from '../state/tabs.js';
import { Guided } from './guided/guided.js';
import type { Progress } from './guided/progress.js';
import { fetchSetup } from './hosted.js';
import { keep, recall } from './session.js';

/** Answers are kept for each setup, so opening another one loses none. With a `path`, that stays in the address bar. */
export async function openSetup(setup: Setup, path?: string): Promise<void> {
  const templates = await openTemplates(setup);
  const id = checksum(new TextEncoder().encode(JSON.stringify(setup))).join('.');
  if (path === undefined) clearAddress({ setup: id });
  clearFailures();
  if (!keep(id, setup)) warn('This browser cannot keep your answers, so a reload would lose them.');

  function openInEditor(files: readonly FilledFile[]): void {
    const [first] = files.map(({ name, file }, i) =>
      addTab(templates.get(name)!, { file, schema: setup.files[i]!.schema }),
    );
    useApp.setState({ activeId: first });
    clearAddress();
    showScreen(null);
  }
  showScreen(
    <Guided
      key={id}
      setup={setup}
      templates={templates}
      start={recall<Progress>(`${id} answers`)}
      onProgress={(progress) => keep(`${id} answers`, progress)}
      exit={{ label: 'Open in the full editor', run: openInEditor }}
    />,
  );
}

export async function openHosted(path: string): Promise<void> {
  // This example is no file: it is made from a typed spec.
  const setup = path === 'sshd' ? await (await import('./examples/sshd.js')).sshdSetup() : await fetchSetup(path);
  await openSetup(setup, path);
}

/** After a reload, when the link is no longer in the address bar. */
export async function resumeSetup(): Promise<void> {
  const kept = recall((history.state as { setup: string }).setup);
  if (kept) await openSetup(checkSetup(kept));
}

// The browser's Back and Forward lead out of a setup and into it again.
addEventListener('popstate', () => {
  showScreen(null);
  if (history.state?.setup) resumeSetup().catch((error: unknown) => warn(messageOf(error)));
});
