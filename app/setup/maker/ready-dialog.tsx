import { useMemo, useState } from 'react';
import { printSetup, type Setup } from '../../../core/share/index.js';
import { downloadBytes } from '../../files/download-bytes.js';
import { CopyButton } from '../../share/copy-button.js';
import { LinkField } from '../../share/link-field.js';
import { PassphraseField } from '../../share/passphrase-field.js';
import { SaveWebPage } from '../../share/save-web-page.js';
import { useLink } from '../../share/use-link.js';
import { closeDialog } from '../../state/shell.js';
import { Dialog } from '../../ui/dialog.js';
import { stemOf } from '../stem.js';

export function ReadyDialog({ setup }: { setup: Setup }) {
  const [passphrase, setPassphrase] = useState('');
  const made = useLink(
    useMemo(() => ({ setup }), [setup]),
    passphrase,
  );
  const stem = stemOf(setup);

  function saveAsFile(): void {
    // A setup file is open to read, so what is locked is saved as its link.
    const [name, text] = passphrase
      ? [`${stem}.confweave`, `${made.link}\n`]
      : [`${stem}.setup.json`, printSetup(setup)];
    downloadBytes(name, new TextEncoder().encode(text));
  }
  const actions = (
    <>
      <CopyButton text={made.link && `[Set up ${setup.title.replace(/[\\`*_[\]<>&~|]/g, '\\$&')}](${made.link})`}>
        Copy as Markdown
      </CopyButton>
      <SaveWebPage stem={`${stem}-setup`} link={made.link} />
      <button className="button" disabled={passphrase !== '' && !made.link} onClick={saveAsFile}>
        Save as file
      </button>
      <button className="button" onClick={closeDialog}>
        Done
      </button>
    </>
  );
  return (
    <Dialog title="Your setup is ready" wide actions={actions}>
      <LinkField {...made} />
      <div className="share-options">
        <PassphraseField value={passphrase} onChange={setPassphrase} placeholder="Optional. Send it another way." />
      </div>
      <p className="muted">
        Keep the saved file: it opens here again, and takes newer templates. For a short address, host it beside
        Confweave, and end the address in <code>#setup={stem}.setup.json</code>.
      </p>
    </Dialog>
  );
}
