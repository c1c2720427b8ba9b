import { hostOf, requestFor } from '../../core/schema/index.js';
import { attachFrom } from './attach.js';
import { DownloadLink } from './catalog.js';
import type { Attempt } from './use-attempt.js';

/** The offer to load the schema that the file names, or the reason why it cannot be fetched. */
export function Named({ id, address, attempt }: { id: string; address: string; attempt: Attempt }) {
  const host = requestFor(address)?.host;
  const obstacle = hostOf(address)
    ? 'Confweave only fetches from SchemaStore and raw.githubusercontent.com. Save it and open it here, or look it up below.'
    : 'That is a file on your side. Open it here.';
  return (
    <section className="schema-part">
      <h3>Named in this file</h3>
      <div className="schema-line">
        <code>{address}</code>
        {host ? (
          <button className="button primary" onClick={() => attempt(`Asking ${host}…`, () => attachFrom(id, address))}>
            Load from {host}
          </button>
        ) : (
          <DownloadLink address={address} />
        )}
      </div>
      {!host && <p className="muted">{obstacle}</p>}
    </section>
  );
}
