import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { codePoint, INVISIBLE } from '../../core/text/index.js';
import { carriageReturns } from './carriage-returns.js';
import { colouring } from './colouring.js';
import { changeBars } from './marks.js';

const theme = EditorView.theme({
  '&': { height: '100%', background: 'var(--code)', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '21px' },
  '.cm-content': { padding: '9px 0', caretColor: 'var(--ink)' },
  '.cm-line': { padding: '0 12px 0 9px' },
  '.cm-gutters': { border: 'none', background: 'var(--code)', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '46px', padding: '0 8px' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'var(--accent-soft)' },
  '.change-gutter': { width: '3px' },
  '.line-changed': { background: 'var(--changed-bar)' },
  '.line-removed': { background: 'linear-gradient(var(--danger) 5px, transparent 0)' },
  '&:not(.cm-focused) .current-value': { borderRadius: '3px', background: 'var(--changed-soft)' },
  '.token-key': { color: 'var(--key)' },
  '.token-section, .token-alias': { color: 'var(--section)' },
  '.token-literal': { color: 'var(--literal)' },
  '.token-comment': { color: 'var(--muted)' },
  '.cm-specialChar': {
    borderRadius: '3px',
    background: 'var(--danger-soft)',
    color: 'var(--danger)',
    fontSize: '10px',
  },
  '.cm-tooltip, .cm-panels': { border: '1px solid var(--line)', background: 'var(--page)', color: 'var(--ink)' },
  '.cm-tooltip': { maxWidth: '460px', borderRadius: '7px', boxShadow: 'var(--shadow)', fontFamily: 'var(--sans)' },
  '.cm-textfield, .cm-button': {
    border: '1px solid var(--edge)',
    borderRadius: '5px',
    background: 'var(--page)',
    fontSize: '12px',
  },
  '.cm-searchMatch': { background: 'var(--changed-soft)' },
});

const invisibles = highlightSpecialChars({
  specialChars: new RegExp(`${INVISIBLE.source}|\\r(?!$)`, 'gu'),
  render(code, description) {
    const name = codePoint(String.fromCharCode(code));
    return Object.assign(document.createElement('span'), {
      className: 'cm-specialChar',
      textContent: name,
      title: description ?? `Invisible character ${name}`,
    });
  },
});

/** How a config file's text looks, wherever it is shown. The state must come from `textStateFor`. */
export const look: Extension = [theme, lineNumbers(), changeBars, colouring, invisibles, carriageReturns];
