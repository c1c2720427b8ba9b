import { X } from 'lucide-react';
import { useState } from 'react';
import type { FileEditor } from '../state/file-editor.js';
import type { SchemaOffer } from '../state/tab.js';
import { setAlways, setDeclined } from './consent.js';
import { takeOffer } from './find.js';
import './offer-banner.css';
import { pickSchemaFile } from './picker.js';
import { SuggestionText } from './suggestion-text.js';

export function OfferBanner({ editor, offer }: { editor: FileEditor; offer: SchemaOffer }) {
  // The tick is no consent by itself. It counts with the click that names a host.
  const [always, tick] = useState(false);
  const host = 'restOn' in offer ? offer.restOn : offer.suggestion.host;

  function accept(): void {
    takeOffer(editor, offer);
    if (always) setAlways(true);
  }

  return (
    <section className="schema-offer" aria-label="Schema offer">
      <p>
        {'restOn' in offer ? (
          'The schema refers to others, which are not loaded.'
        ) : (
          <SuggestionText suggestion={offer.suggestion} />
        )}
      </p>
      <button className="button" onClick={host ? accept : pickSchemaFile}>
        {host ? `Load ${'restOn' in offer ? 'the rest' : 'schema'} from ${host}` : 'Choose the schema'}
      </button>
      {host && (
        <label className="check" title="From now on, load schemas from SchemaStore and GitHub without asking">
          <input type="checkbox" checked={always} onChange={({ target }) => tick(target.checked)} />
          Always do this
        </label>
      )}
      <button className="schema-decline" aria-label="Dismiss the offer" onClick={() => setDeclined(editor.id, true)}>
        <X size={14} />
      </button>
    </section>
  );
}
