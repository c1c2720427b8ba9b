import { Check } from 'lucide-react';
import { useState } from 'react';
import { warn } from '../state/notices.js';
import { Caution } from './caution.js';
import { reachOf } from './reach.js';
import './share.css';
import type { MadeLink } from './use-link.js';

const CUT_IN_CHAT = 2000;
const CUT_NEARLY_EVERYWHERE = 32_000;

const REACH = {
  machine: 'This address only works on this machine. For anyone else, save it as a file or use a hosted Confweave.',
  network: 'This address only works inside your network. For anyone outside it, save it as a file.',
};

interface CopyProps {
  readonly text: string | undefined;
  readonly className?: string;
  readonly children: string;
}

/** Says on its own face that it has copied, where the eye already is. */
export function CopyButton({ text, className = 'button', children }: CopyProps) {
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text!);
      setCopied(text);
      setTimeout(setCopied, 2500, undefined);
    } catch {
      warn('The browser did not allow copying. Select the text and copy it yourself.');
    }
  }
  const done = text !== undefined && copied === text;
  return (
    <button
      type="button"
      className={className}
      disabled={text === undefined}
      aria-live="polite"
      onClick={() => void copy()}
    >
      {done && <Check size={15} />}
      {done ? 'Copied' : children}
    </button>
  );
}

export function LinkField({
  link,
  failure,
  waiting = 'Making the link…',
}: MadeLink & { waiting?: string | undefined }) {
  const length = link?.length ?? 0;
  const reach = reachOf(location.hostname);
  return (
    <div className="link-field">
      <div className="link-caption">
        <label htmlFor="link">Link</label>
        {link && <span className="muted">{length.toLocaleString('en')} characters</span>}
      </div>
      <div className="link-line">
        <div className="field code">
          <input
            id="link"
            readOnly
            data-autofocus
            value={link ?? ''}
            placeholder={failure ? 'There is no link' : waiting}
            onClick={({ currentTarget }) => currentTarget.select()}
          />
        </div>
        <CopyButton className="button primary" text={link}>
          Copy link
        </CopyButton>
      </div>
      {failure && (
        <p className="failure" role="alert">
          {failure}
        </p>
      )}
      {length > CUT_IN_CHAT && (
        <Caution>
          {length > CUT_NEARLY_EVERYWHERE
            ? 'Nearly every chat and mail program will cut a link this long, and some browsers too. Send it as a file.'
            : 'Some chat and mail programs cut links at about 2,000 characters. If yours does, send it as a file.'}
        </Caution>
      )}
      {reach && <Caution>{REACH[reach]}</Caution>}
    </div>
  );
}
