import { CautionBox } from './caution.js';
import { CopyButton } from './copy-button.js';
import { LinkAddress } from './link-address.js';
import './share.css';
import type { MadeLink } from './use-link.js';

const CUT_IN_CHAT = 2000;
const CUT_NEARLY_EVERYWHERE = 32_000;

export function LinkField({
  link,
  failure,
  waiting = 'Making the link…',
}: MadeLink & { waiting?: string | undefined }) {
  const length = link?.length ?? 0;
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
        <CautionBox>
          {length > CUT_NEARLY_EVERYWHERE
            ? 'Nearly every chat and mail program will cut a link this long, and some browsers too. Send it as a file.'
            : 'Some chat and mail programs cut links at about 2,000 characters. If yours does, send it as a file.'}
        </CautionBox>
      )}
      <LinkAddress />
    </div>
  );
}
