import { useState } from 'react';
import { type CleanedOriginal, type Question, spotOf } from '../../../core/share/index.js';
import { FileSwitch } from '../../share/file-switch.js';
import { FileView } from '../../share/file-view.js';

interface Props {
  readonly cleaned: readonly CleanedOriginal[];
  readonly current: Question | undefined;
}

/** The templates as they will be handed out. */
export function TemplatesView({ cleaned, current }: Props) {
  const [picked, setPicked] = useState<string>();
  const index = Math.max(
    0,
    cleaned.findIndex(({ name }) => name === picked),
  );
  const { name, original, file, removed } = cleaned[index]!;
  const target = current?.writes.find((each) => each.file === name);
  const count = removed.length === 1 ? 'One secret was' : `${removed.length} secrets were`;
  return (
    <>
      <FileSwitch
        names={cleaned.map(({ output }) => output)}
        shown={index}
        onShow={(i) => setPicked(cleaned[i]!.name)}
      />
      <p className="template-note">
        {removed.length > 0 ? `${count} taken out, on the marked lines.` : 'Nothing was taken out.'} That is a guess, so
        read this text: all of it goes to the newcomer.
      </p>
      <FileView label="Template" original={original} file={file} reveal={target && spotOf(file, target).span?.from} />
    </>
  );
}
