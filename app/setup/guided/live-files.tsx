import type { Extension, Range } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import { useMemo, useState } from 'react';
import { MASK } from '../../../core/secrets/index.js';
import type { Files, FilledFile, Mark, Question } from '../../../core/share/index.js';
import { FileSwitch } from '../../share/file-switch.js';
import { FileView } from '../../share/file-view.js';

class Mask extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), { textContent: MASK });
  }
}

const MASKED = Decoration.replace({ widget: new Mask() });
const CURRENT_LINE = Decoration.line({ class: 'cm-activeLine' });
const CURRENT_VALUE = Decoration.mark({ class: 'current-value', inclusive: true });

function decorationsFor(
  marks: readonly Mark[],
  current: Question | undefined,
  revealed: ReadonlySet<string>,
): Extension {
  return EditorView.decorations.compute(['doc'], ({ doc }) => {
    const ranges: Range<Decoration>[] = [];
    for (const { from, to, question, changed } of marks) {
      if (question === current) ranges.push(CURRENT_LINE.range(doc.lineAt(from).from));
      if (!changed || from >= to) continue;
      if (question === current) ranges.push(CURRENT_VALUE.range(from, to));
      if (question.secret && !revealed.has(question.id)) ranges.push(MASKED.range(from, to));
    }
    return Decoration.set(ranges, true);
  });
}

interface Props {
  readonly templates: Files;
  readonly files: readonly FilledFile[];
  /** The question that is being answered. Its file is shown, until the user picks another. */
  readonly current: Question | undefined;
  readonly revealed: ReadonlySet<string>;
}

/** The files as they are with the answers so far. */
export function LiveFiles({ templates, files, current, revealed }: Props) {
  const [picked, setPicked] = useState({ index: 0, during: undefined as Question | undefined });
  const written = files.findIndex(({ name }) => name === current?.writes[0]?.file);
  const index = picked.during === current || written < 0 ? Math.min(picked.index, files.length - 1) : written;
  const { name, file, marks } = files[index]!;
  const decorations = useMemo(() => decorationsFor(marks, current, revealed), [marks, current, revealed]);
  return (
    <>
      <FileSwitch
        names={files.map((each) => each.name)}
        shown={index}
        onShow={(index) => setPicked({ index, during: current })}
      />
      <FileView
        label="The file so far"
        original={templates.get(name)!}
        file={file}
        decorations={decorations}
        reveal={marks.find(({ question }) => question === current)?.from}
      />
    </>
  );
}
