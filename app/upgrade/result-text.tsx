import { Decoration, EditorView } from '@codemirror/view';
import { useMemo } from 'react';
import type { ConfigFile } from '../../core/document/index.js';
import { lineStart } from '../../core/text/index.js';
import { type Path, samePath } from '../../core/tree/index.js';
import { FileView } from '../share/file-view.js';
import { useEditor, useTab } from '../state/context.js';
import { masks } from '../text/masks.js';
import type { Item } from './result.js';

const CURRENT_LINE = Decoration.line({ class: 'cm-activeLine' });

function offsetOf(file: ConfigFile, path: Path): number | undefined {
  return file.tree.find(path)?.place.keySpan.from ?? file.disabled.find((each) => samePath(each.path, path))?.from;
}

/** The result, with a bar beside the lines that differ from `mine`, scrolled to the place of `item`. */
export function ResultText({ mine, file, item }: { mine: ConfigFile; file: ConfigFile; item: Item | undefined }) {
  const editor = useEditor();
  const secretsShown = useTab((tab) => tab.secretsShown);
  const at = item && offsetOf(file, item.choice === 'mine' ? item.path : (item.to ?? item.path));
  const decorations = useMemo(() => {
    const line = at === undefined ? [] : CURRENT_LINE.range(lineStart(file.text, at));
    return [secretsShown ? [] : masks(editor), EditorView.decorations.of(Decoration.set(line))];
  }, [editor, secretsShown, file, at]);
  return <FileView label="Result" original={mine} file={file} decorations={decorations} reveal={at} />;
}
