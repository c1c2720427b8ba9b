import { useState } from 'react';
import type { FilledFile, Question } from '../../../core/share/index.js';
import { FileSwitch } from '../../share/file-switch.js';
import { FileText } from './file-text.js';

interface Props {
  readonly files: readonly FilledFile[];
  /** The question that is being answered. Its file is shown, until the user picks another. */
  readonly current: Question | undefined;
  readonly revealed: ReadonlySet<string>;
}

/** The files as they are with the answers so far. */
export function LiveFiles({ files, current, revealed }: Props) {
  const [picked, setPicked] = useState({ index: 0, during: undefined as Question | undefined });
  const written = files.findIndex(({ name }) => name === current?.writes[0]?.file);
  const index = picked.during === current || written < 0 ? Math.min(picked.index, files.length - 1) : written;
  return (
    <>
      <FileSwitch
        names={files.map(({ name }) => name)}
        shown={index}
        onShow={(index) => setPicked({ index, during: current })}
      />
      <FileText key={index} filled={files[index]!} current={current} revealed={revealed} />
    </>
  );
}
