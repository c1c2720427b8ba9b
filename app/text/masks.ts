// Secrets are masked in the text until they are shown, or the cursor is put into one to edit it.
import { type Extension, type Range, StateEffect } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, WidgetType } from '@codemirror/view';
import { type ConfigFile, markedSecrets } from '../../core/document/index.js';
import { loadExtraRulesFor, MASK, secretsIn } from '../../core/secrets/index.js';
import { lineEnd, nextLine, type Span } from '../../core/text/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { parsedIn } from '../state/parsed.js';
import type { Tab } from '../state/tab.js';
import { fromTree } from './colouring.js';

/** Says that what is revealed has changed. */
export const remask = StateEffect.define<null>();

class Dots extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), {
      textContent: MASK,
      title: 'A secret. Put the cursor here to see it.',
    });
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

const DOTS = Decoration.replace({ widget: new Dots() });

function hiddenIn({ guide, revealed }: Tab, file: ConfigFile, range: Span): Span[] {
  const isMarked = markedSecrets(file);
  return secretsIn(
    file,
    range,
    (guide ?? isMarked) && ((path) => Boolean(isMarked?.(path) || guide?.describe(file, path)?.secret)),
  ).filter(
    ({ place, part }) => !part || revealed.size === 0 || !revealed.has(JSON.stringify(file.tree.slotOf(place).path)),
  );
}

export function masks(editor: FileEditor): Extension {
  function make(view: EditorView): DecorationSet {
    const { state, visibleRanges, hasFocus } = view;
    const [tab, { file }] = [editor.tab, parsedIn(state)];
    if (tab.secretsShown) return Decoration.none;
    loadExtraRulesFor(file.text.slice(view.viewport.from, view.viewport.to), file.format !== 'text')?.then(
      () => view.dispatch({ effects: remask.of(null) }),
      // Without a network, the common shapes have to do.
      () => undefined,
    );
    const { head } = state.selection.main;
    const ranges: Range<Decoration>[] = [];
    let done = 0;
    for (const { from, to } of visibleRanges
      .flatMap((range) => hiddenIn(tab, file, range))
      .sort((a, b) => a.from - b.from)) {
      if (from < done || (hasFocus && from <= head && head <= to)) continue;
      // A plugin may not hide line ends, so each line gets a mask of its own.
      for (let at = from; at < to; at = nextLine(file.text, at)) {
        const end = Math.min(to, lineEnd(file.text, at));
        if (end > at) ranges.push(DOTS.range(at, end));
      }
      done = to;
    }
    return Decoration.set(ranges);
  }
  return fromTree(make, {
    keep: false,
    alsoWhen: ({ selectionSet, focusChanged, transactions }) =>
      selectionSet || focusChanged || transactions.some(({ effects }) => effects.some((effect) => effect.is(remask))),
  });
}
