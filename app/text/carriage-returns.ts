// The CR of a CRLF stays in the text (see state/line-ends.ts). The user neither sees it nor stops at it.
import { EditorSelection, type Extension } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import { withEol } from '../../core/text/index.js';

const finder = new MatchDecorator({ regexp: /\r$/g, decoration: Decoration.replace({}) });

const hidden = ViewPlugin.fromClass(
  class {
    decorations: DecorationSet;

    constructor(view: EditorView) {
      this.decorations = finder.createDeco(view);
    }

    update(update: ViewUpdate): void {
      this.decorations = finder.updateDeco(update, this.decorations);
    }
  },
  { decorations: (plugin) => plugin.decorations },
);

const stepOver =
  (extend: boolean) =>
  (view: EditorView): boolean => {
    const { anchor, head, empty } = view.state.selection.main;
    if ((!extend && !empty) || view.state.doc.sliceString(head, head + 2) !== '\r\n') return false;
    view.dispatch({
      selection: EditorSelection.range(extend ? anchor : head + 2, head + 2),
      scrollIntoView: true,
      userEvent: 'select',
    });
    return true;
  };

export const carriageReturns: Extension = [
  hidden,
  keymap.of(
    ['ArrowRight', 'Mod-ArrowRight', 'Alt-ArrowRight'].map((key) => ({
      key,
      run: stepOver(false),
      shift: stepOver(true),
    })),
  ),
  EditorView.clipboardInputFilter.of((text, { lineBreak }) => withEol(text, lineBreak)),
];
