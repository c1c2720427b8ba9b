import { Compartment, EditorState, type Extension, StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useLayoutEffect, useRef } from 'react';
import type { ConfigFile } from '../../core/document/index.js';
import { narrow } from '../../core/text/index.js';
import { changedLines } from '../changes/line-diff.js';
import { parsedIn, setFile } from '../state/parsed.js';
import { textStateFor } from '../state/text-state.js';
import { look } from '../text/look.js';
import { setChangedLines } from '../text/marks.js';

interface Props {
  readonly label: string;
  /** Lines that differ from this version get a bar. */
  readonly original: ConfigFile;
  readonly file: ConfigFile;
  readonly decorations?: Extension;
  /** An offset to keep in sight. */
  readonly reveal?: number | undefined;
}

const extras = new Compartment();
const MARGIN = 40;

/** By default the page around it scrolls as well, away from the field that is being filled in. */
const scrollsOnlyItself = EditorView.scrollHandler.of((view, { head }) => {
  const [{ top, bottom }, scroller] = [view.lineBlockAt(head), view.scrollDOM];
  if (top < scroller.scrollTop || bottom + MARGIN > scroller.scrollTop + scroller.clientHeight)
    scroller.scrollTop = top - scroller.clientHeight / 3;
  return true;
});

/** A file's text as the editor shows it, but only to be read. */
export function FileView({ label, original, file, decorations, reveal }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const shown = useRef<EditorView>(null);

  useLayoutEffect(() => {
    const attributes = { 'aria-label': label, 'aria-readonly': 'true', tabindex: '0' };
    const effects = StateEffect.appendConfig.of([
      look,
      EditorView.lineWrapping,
      scrollsOnlyItself,
      extras.of([]),
      EditorState.readOnly.of(true),
      EditorView.editable.of(false),
      EditorView.contentAttributes.of(attributes),
    ]);
    const view = new EditorView({
      parent: host.current!,
      state: textStateFor(original, original).update({ effects }).state,
    });
    shown.current = view;
    return () => view.destroy();
  }, [label, original]);

  useLayoutEffect(() => {
    const view = shown.current!;
    const { text } = parsedIn(view.state).file;
    view.dispatch({
      changes: narrow(text, { from: 0, to: text.length, insert: file.text }),
      effects: [
        setFile.of(file),
        extras.reconfigure(decorations ?? []),
        setChangedLines.of(changedLines(original.text, file.text)),
      ],
      filter: false,
    });
    if (reveal !== undefined)
      view.dispatch({
        effects: EditorView.scrollIntoView(Math.min(reveal, file.text.length)),
      });
  }, [label, original, file, decorations, reveal]);

  return <div ref={host} className="file-view" />;
}
