import { useMemo, useState } from 'react';
import { VList } from 'virtua';
import type { ConfigFile } from '../../core/document/index.js';
import { MASK, secretsIn, withSecretsMasked } from '../../core/secrets/index.js';
import { downloadBytes } from '../files/download-bytes.js';
import { copyText } from '../files/download.js';
import type { PropsFor } from '../state/requests.js';
import { Dialog } from '../ui/dialog.js';
import './changes.css';
import { linesWithEnds } from './line-diff.js';
import { type DiffLine, hunksOf, unifiedPatch } from './patch.js';

const LINE_HEIGHT = 21;

/** The lines of a file with its secrets masked. Line ends inside a secret stay, so that lines keep their numbers. */
function maskedLines(file: ConfigFile): string[] {
  let [text, done] = ['', 0];
  for (const { from, to } of secretsIn(file)) {
    text += file.text.slice(done, from) + file.text.slice(from, to).replace(/[^\r\n]+/g, MASK);
    done = to;
  }
  return linesWithEnds(text + file.text.slice(done));
}

export function ChangesDialog({ original, file, secretsShown }: PropsFor<'changes'>) {
  const [shown, setShown] = useState(secretsShown);
  const { name, encoding } = file.origin;
  const rows = useMemo(
    () => hunksOf(original.text, file.text).flatMap(({ header, lines }): (string | DiffLine)[] => [header, ...lines]),
    [original, file],
  );
  const [olds, nows] = useMemo(() => [maskedLines(original), maskedLines(file)], [original, file]);

  // Git sees a byte order mark as part of the first line, UTF-16 as binary, and a file with CR line ends as one line.
  const mark = encoding.mark.length === 3 ? '\ufeff' : '';
  const patch = (): string => unifiedPatch(name, mark + original.text, mark + file.text);
  const utf8 = encoding.charset.name === 'utf-8';
  const patchable =
    !/^utf-(16|32)/.test(encoding.charset.name) &&
    !/^[^\n]*\r[^\n]*$/.test(file.text) &&
    file.canEncode(file.text + name);

  const actions = rows.length > 0 && (
    <>
      <label className="check">
        <input type="checkbox" checked={shown} onChange={(event) => setShown(event.target.checked)} /> Show secrets
      </label>
      {patchable && (
        <button className="button" onClick={() => downloadBytes(`${name}.patch`, encoding.charset.encode(patch()))}>
          Save as patch
        </button>
      )}
      <button
        className="button primary"
        onClick={() => void copyText(patch(), 'The patch is copied. It holds secrets as they are.')}
      >
        Copy as patch
      </button>
    </>
  );

  return (
    <Dialog title={`Changes to ${name}`} wide actions={actions}>
      {rows.length === 0 ? (
        <p>The file is as it was opened.</p>
      ) : (
        <VList
          className="diff"
          data={rows}
          itemSize={LINE_HEIGHT}
          style={{ height: `min(60vh, ${rows.length * LINE_HEIGHT + 20}px)` }}
          tabIndex={0}
          role="region"
          aria-label="Changed lines"
        >
          {(row) =>
            typeof row === 'string' ? (
              <div className="diff-header">{row}</div>
            ) : (
              <div className="diff-line" data-sign={row.sign}>
                <span className="diff-number">{row.index + 1}</span>
                <span>{`${row.sign} `}</span>
                <span>
                  {(shown ? row.text : withSecretsMasked((row.sign === '-' ? olds : nows)[row.index] ?? ''))
                    .slice(0, 2000)
                    .trimEnd()}
                </span>
              </div>
            )
          }
        </VList>
      )}
      {rows.length > 0 && !(utf8 && patchable) && (
        <p className="muted">
          {patchable
            ? `This file is in ${encoding.charset.name}, so only the saved patch will apply to it.`
            : 'Git cannot apply a patch to a file in this encoding or with these line ends.'}
        </p>
      )}
    </Dialog>
  );
}
