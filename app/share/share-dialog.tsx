import { useMemo, useState } from 'react';
import type { Cleaned, LinkContent, Overrides } from '../../core/share/index.js';
import { downloadBytes } from '../files/download-bytes.js';
import { messageOf } from '../state/notices.js';
import type { PropsFor } from '../state/requests.js';
import { closeDialog } from '../state/shell.js';
import type { Tab } from '../state/tab.js';
import { Dialog } from '../ui/dialog.js';
import { FileSwitch } from './file-switch.js';
import { FileView } from './file-view.js';
import { LeftOut } from './left-out.js';
import { LinkField } from './link-field.js';
import { cleanTabs, linkedTab } from './outgoing.js';
import { PassphraseField } from './passphrase-field.js';
import { SaveWebPage } from './save-web-page.js';
import { Tick } from './tick.js';
import { useLink } from './use-link.js';

function contentOf(
  tabs: readonly Tab[],
  outgoing: readonly Cleaned[],
  active: Tab,
  withSchema: boolean,
): { content?: LinkContent; failure?: string } {
  try {
    const files = outgoing.map((each, i) => linkedTab(tabs[i]!, each, withSchema));
    return { content: { files, active: tabs.indexOf(active) } };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

/** Such a schema would make most of the link. One from the web is offered to the receiver anyway. */
const hasLargeSchema = ({ schema }: Tab): boolean =>
  schema !== undefined && (schema.url?.startsWith('https:') || JSON.stringify(schema).length > 20_000);

export function ShareDialog({ tabs, active }: PropsFor<'share'>) {
  const [all, setAll] = useState(false);
  const [withSchema, setWithSchema] = useState(() => !tabs.some(hasLargeSchema));
  const [uncleaned, setUncleaned] = useState(false);
  const [overrides, setOverrides] = useState<Overrides>({});
  const [passphrase, setPassphrase] = useState('');
  const [previewed, setPreviewed] = useState(active);

  const shared = useMemo(() => (all ? tabs : [active]), [all, tabs, active]);
  const outgoing = useMemo(() => cleanTabs(shared, overrides), [shared, overrides]);
  const { content, failure } = useMemo(
    () => contentOf(shared, outgoing, active, withSchema),
    [shared, outgoing, active, withSchema],
  );
  const broken = outgoing.some(({ original }) => original.problems.some(({ severity }) => severity === 'error'));
  const held = broken && !uncleaned;
  const made = useLink(held ? undefined : content, passphrase);
  const shown = outgoing[shared.indexOf(previewed)] ?? outgoing[0]!;

  const stem = all ? 'configs' : active.original.origin.name.replace(/^\.+/, '');
  const saveAsFile = (): void => downloadBytes(`${stem}.confweave`, new TextEncoder().encode(`${made.link}\n`));
  const actions = (
    <>
      <SaveWebPage stem={stem} link={made.link} />
      <button className="button" disabled={!made.link} onClick={saveAsFile}>
        Save as file
      </button>
      <button className="button" onClick={closeDialog}>
        Done
      </button>
    </>
  );

  return (
    <Dialog title="Share" wide actions={actions}>
      <LinkField
        link={made.link}
        failure={failure ?? made.failure}
        waiting={held ? 'Confirm below to get a link' : undefined}
      />
      <div className="share-options">
        <PassphraseField value={passphrase} onChange={setPassphrase} placeholder="Optional. Send it another way." />
        {tabs.length > 1 && <Tick checked={all} onChange={setAll}>{`All ${tabs.length} open files`}</Tick>}
        {shared.some(({ schema }) => schema) && (
          <Tick checked={withSchema} onChange={setWithSchema}>
            With the schema
          </Tick>
        )}
      </div>
      <section className="share-part">
        <h3>Left out</h3>
        <p className="muted">Finding secrets is a guess, so check the text below before you send it.</p>
        <LeftOut files={outgoing} overrides={overrides} onChange={setOverrides} />
        {broken && (
          <Tick checked={uncleaned} onChange={setUncleaned}>
            Share it all the same
          </Tick>
        )}
      </section>
      <section className="share-part">
        <h3>What will be sent</h3>
        <div className="share-preview">
          <FileSwitch
            names={outgoing.map(({ file }) => file.origin.name)}
            shown={outgoing.indexOf(shown)}
            onShow={(i) => setPreviewed(shared[i]!)}
          />
          <FileView
            label="Text that will be sent"
            original={shown.original}
            file={shown.file}
            reveal={shown.secrets[0]?.from}
          />
        </div>
      </section>
    </Dialog>
  );
}
