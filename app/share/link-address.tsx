// The address of the Confweave that links lead to. It is set once, and kept in this browser.
import { useState } from 'react';
import { create } from 'zustand';
import { appAddressIn, audienceOf } from '../../core/share/index.js';
import { VERBATIM } from '../ui/text-field.js';
import { CautionBox } from './caution.js';

const KEY = 'confweave-link-address';
const REACH = {
  machine: 'This link leads to your own machine, so it will not open for anyone else.',
  network: 'This link only opens inside your network.',
};

const ownAddress = (): string => location.href.replace(/[?#].*/s, '');

function storedAddress(): string | undefined {
  try {
    return appAddressIn(localStorage.getItem(KEY) ?? '');
  } catch {
    return undefined;
  }
}

const useChosen = create(() => ({ address: storedAddress() }));

export const useLinkAddress = (): string => useChosen(({ address }) => address) ?? ownAddress();

function choose(address: string | undefined): void {
  useChosen.setState({ address });
  try {
    if (address) localStorage.setItem(KEY, address);
    else localStorage.removeItem(KEY);
  } catch {
    // Where the browser keeps nothing, the address holds until the page is closed.
  }
}

function AddressField({ onDone }: { onDone: () => void }) {
  const [text, setText] = useState(useChosen.getState().address ?? '');
  const address = appAddressIn(text);
  const invalid = text.trim() !== '' && !address;
  function accept(): void {
    if (invalid) return;
    choose(address);
    onDone();
  }
  return (
    <div className="labelled">
      <label htmlFor="app-address">Address of a hosted Confweave</label>
      <div className="link-line">
        <div className="field code">
          <input
            {...VERBATIM}
            id="app-address"
            autoFocus
            placeholder="https://example.org/confweave/"
            aria-invalid={invalid}
            value={text}
            onChange={({ target }) => setText(target.value)}
            onKeyDown={({ key }) => key === 'Enter' && accept()}
          />
        </div>
        <button type="button" className="button" disabled={invalid} onClick={accept}>
          Use it
        </button>
      </div>
      <p className="muted">
        Whoever runs it can read what is opened there. Leave it empty for this page's own address.
      </p>
    </div>
  );
}

/** Says where a link leads and who can follow it, and lets that be changed. */
export function LinkAddress() {
  const [editing, setEditing] = useState(false);
  const address = useLinkAddress();
  const reach = audienceOf(new URL(address).hostname);
  if (editing) return <AddressField onDone={() => setEditing(false)} />;
  const change = (
    <button type="button" className="link" onClick={() => setEditing(true)}>
      Change the address
    </button>
  );
  return reach ? (
    <CautionBox>
      {REACH[reach]} Others can open it with <code>confweave LINK</code>, or you can save it as a web page. {change}
    </CautionBox>
  ) : (
    <p className="link-address muted">
      It opens at {address} {change}
    </p>
  );
}
