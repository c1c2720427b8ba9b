import { type Filled, type Setup, standInsOf, zipOf } from '../../../core/share/index.js';
import { visible } from '../../../core/text/index.js';
import { downloadBytes } from '../../files/download-bytes.js';
import { CautionBox } from '../../share/caution.js';
import { CopyButton } from '../../share/copy-button.js';
import { Prose } from '../../ui/prose.js';
import { stemOf } from '../stem.js';
import type { FileMistake } from './use-mistakes.js';

const MOST_LISTED = 10;

interface Props {
  readonly setup: Setup;
  readonly filled: Filled;
  /** How many answers are not good enough. */
  readonly faults: number;
  readonly mistakes: readonly FileMistake[];
}

/** The finished files, and what to do with them. */
export function Results({ setup, filled: { files }, faults, mistakes }: Props) {
  const ready = faults === 0;
  const unasked = mistakes.filter(({ question }) => !question).slice(0, MOST_LISTED);
  const standIns = ready ? files.flatMap(standInsOf).slice(0, MOST_LISTED) : [];
  const dotted = files.find(({ name }) => name.startsWith('.'));
  const saveAll = (): void =>
    downloadBytes(`${stemOf(setup)}.zip`, zipOf(files.map(({ name, file }) => ({ name, bytes: file.bytes() }))));
  return (
    <div className="results">
      {!ready && (
        <p className="failure" role="alert">
          {faults === 1 ? 'One answer needs' : `${faults} answers need`} your attention before you can download.
        </p>
      )}
      {unasked.map(({ file, message }, i) => (
        <CautionBox key={i}>
          {visible(file)}: {message} No question covers this; the full editor can mend it.
        </CautionBox>
      ))}
      {standIns.length > 0 && <CautionBox>These still look like examples: {visible(standIns.join(', '))}.</CautionBox>}
      {files.map(({ name, file }) => (
        <div key={name} className="result" role="group" aria-label={visible(name)}>
          <code>{visible(name)}</code>
          <CopyButton text={ready ? file.text : undefined}>Copy</CopyButton>
          <button
            type="button"
            className="button primary"
            disabled={!ready}
            onClick={() => downloadBytes(name, file.bytes())}
          >
            Download
          </button>
        </div>
      ))}
      {(dotted || files.length > 1) && (
        <div className="result-archive">
          <p className="muted">
            {dotted && `Browsers drop the dot from a name like ${visible(dotted.name)}. In a ZIP, it stays.`}
          </p>
          <button type="button" className="button" disabled={!ready} onClick={saveAll}>
            Save as ZIP
          </button>
        </div>
      )}
      {setup.next && (
        <section className="next-steps">
          <h2>Next steps</h2>
          {setup.next.split(/^```.*$/m).map((part, i) =>
            i % 2 === 1 ? (
              <pre key={i}>{part.trim().split('\n').map(visible).join('\n')}</pre>
            ) : (
              <p key={i}>
                <Prose text={part.trim()} />
              </p>
            ),
          )}
        </section>
      )}
    </div>
  );
}
