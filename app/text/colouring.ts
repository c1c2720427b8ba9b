import { RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { type HighlightToken, tokensIn } from '../../core/form/index.js';
import { parsedIn } from '../state/parsed.js';

const MARKS: Partial<Record<HighlightToken['kind'], Decoration>> = Object.fromEntries(
  ['section', 'key', 'literal', 'alias', 'comment'].map((kind) => [kind, Decoration.mark({ class: `token-${kind}` })]),
);

function colours({ state, visibleRanges }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  let done = 0;
  for (const { from, to, kind } of visibleRanges.flatMap((range) => tokensIn(parsedIn(state).file, range))) {
    const mark = MARKS[kind];
    if (!mark || from < done || from === to) continue;
    builder.add(from, to, mark);
    done = to;
  }
  return builder.finish();
}

interface Upkeep {
  /** Whether the last decorations stay while the text cannot be read at all. */
  readonly keep: boolean;
  readonly alsoWhen?: (update: ViewUpdate) => boolean;
}

/** Decorations that come from the tree. Until the text is parsed again, the last ones move along with it. */
export function fromTree(make: (view: EditorView) => DecorationSet, { keep, alsoWhen }: Upkeep) {
  return ViewPlugin.fromClass(
    class {
      decorations: DecorationSet;

      constructor(view: EditorView) {
        this.decorations = parsedIn(view.state).pending ? Decoration.none : make(view);
      }

      update(update: ViewUpdate): void {
        const parsed = parsedIn(update.state);
        if (parsed.pending || (keep && !parsed.file.readable)) this.decorations = this.decorations.map(update.changes);
        else if (update.viewportChanged || parsed !== parsedIn(update.startState) || alsoWhen?.(update))
          this.decorations = make(update.view);
      }
    },
    { decorations: (plugin) => plugin.decorations },
  );
}

export const colouring = fromTree(colours, { keep: true });
