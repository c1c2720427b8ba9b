import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightActiveLineGutter } from '@codemirror/view';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { schemaAssist } from '../schema/assist.js';
import { useEditor, useTab } from '../state/context.js';
import type { FileEditor } from '../state/file-editor.js';
import { messageOf, warn } from '../state/notices.js';
import { editingKeys } from './keys.js';
import { look } from './look.js';
import { currentValue, setChangedLines } from './marks.js';
import { masks, remask } from './masks.js';
import { textSearch } from './search.js';

const extensionsFor = (editor: FileEditor): Extension => [
  look,
  masks(editor),
  currentValue,
  highlightActiveLine(),
  highlightActiveLineGutter(),
  schemaAssist(editor),
  editingKeys,
  textSearch(editor),
  EditorView.contentAttributes.of({ 'aria-label': 'File text', tabindex: '0' }),
];

/** Set once some file has had a problem. */
let underlines: Promise<typeof import('./underlines.js')> | undefined;

export function TextPane() {
  const editor = useEditor();
  const host = useRef<HTMLElement>(null);
  const [review, revealed, secretsShown, guide] = useTab(
    (tab) => [tab.review, tab.revealed, tab.secretsShown, tab.guide] as const,
  );

  useLayoutEffect(() => editor.showText(host.current!, extensionsFor(editor)), [editor]);

  useEffect(() => {
    editor.dispatch({ effects: setChangedLines.of(review.lines) });
    if (review.problems.length > 0) underlines ??= import('./underlines.js');
    underlines?.then(({ underlineProblems }) => underlineProblems(editor)).catch((error) => warn(messageOf(error)));
  }, [editor, review]);

  useEffect(() => editor.dispatch({ effects: remask.of(null) }), [editor, revealed, secretsShown, guide]);

  return <section ref={host} className="text-pane" aria-label="Text" />;
}
