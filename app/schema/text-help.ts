import { acceptCompletion, autocompletion } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view';
import { guideFor, type Hover, hoverAt } from '../../core/schema/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { completions } from './completions.js';

const theme = EditorView.theme({
  '.schema-hover': { display: 'grid', gap: '4px', padding: '8px 10px', fontSize: '13px', overflowWrap: 'anywhere' },
  '.schema-hover > strong': { fontWeight: 600 },
  '.schema-hover > p, .cm-tooltip.cm-completionInfo': { whiteSpace: 'pre-line', fontSize: '13px' },
  '.schema-hover > small': { color: 'var(--muted)', fontSize: '12px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { maxHeight: '220px', padding: '4px', fontFamily: 'var(--mono)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 8px', borderRadius: '4px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'inherit',
  },
  '.cm-completionMatchedText': { color: 'var(--accent)', fontWeight: 700, textDecoration: 'none' },
  '.cm-completionDetail': { marginLeft: '12px', color: 'var(--muted)', font: '12px var(--sans)' },
  '.cm-tooltip.cm-completionInfo': { padding: '8px 10px' },
});

function card({ title, help, facts }: Hover): HTMLElement {
  const parts = { strong: title, p: help, small: facts.join(' · ') };
  const dom = Object.assign(document.createElement('div'), { className: 'schema-hover', role: 'tooltip' });
  for (const [tag, textContent] of Object.entries(parts)) {
    if (textContent) dom.append(Object.assign(document.createElement(tag), { textContent }));
  }
  return dom;
}

function tooltipAt(editor: FileEditor, at: number): Tooltip | null {
  const file = editor.currentFile();
  const guide = guideFor(file, editor.tab.guide);
  const hover = guide && hoverAt(guide, file, at);
  return hover ? { pos: hover.from, end: hover.to, above: true, create: () => ({ dom: card(hover) }) } : null;
}

export const textHelp = (editor: FileEditor): Extension => [
  theme,
  autocompletion({ override: [completions(editor)], icons: false }),
  keymap.of([{ key: 'Tab', run: acceptCompletion }]),
  hoverTooltip((_, at) => tooltipAt(editor, at), { hideOnChange: true }),
];
