// The text pane's keys: CodeMirror's usual ones, less those that need its syntax tree, which our texts do not have.
import * as commands from '@codemirror/commands';
import { keymap } from '@codemirror/view';

export const editingKeys = keymap.of([
  { key: 'ArrowLeft', run: commands.cursorCharLeft, shift: commands.selectCharLeft, preventDefault: true },
  { key: 'ArrowRight', run: commands.cursorCharRight, shift: commands.selectCharRight, preventDefault: true },
  { key: 'ArrowUp', run: commands.cursorLineUp, shift: commands.selectLineUp, preventDefault: true },
  { key: 'ArrowDown', run: commands.cursorLineDown, shift: commands.selectLineDown, preventDefault: true },
  {
    key: 'Mod-ArrowLeft',
    mac: 'Alt-ArrowLeft',
    run: commands.cursorGroupLeft,
    shift: commands.selectGroupLeft,
    preventDefault: true,
  },
  {
    key: 'Mod-ArrowRight',
    mac: 'Alt-ArrowRight',
    run: commands.cursorGroupRight,
    shift: commands.selectGroupRight,
    preventDefault: true,
  },
  { key: 'PageUp', run: commands.cursorPageUp, shift: commands.selectPageUp },
  { key: 'PageDown', run: commands.cursorPageDown, shift: commands.selectPageDown },
  {
    key: 'Home',
    run: commands.cursorLineBoundaryBackward,
    shift: commands.selectLineBoundaryBackward,
    preventDefault: true,
  },
  {
    key: 'End',
    run: commands.cursorLineBoundaryForward,
    shift: commands.selectLineBoundaryForward,
    preventDefault: true,
  },
  { key: 'Mod-Home', run: commands.cursorDocStart, shift: commands.selectDocStart },
  { key: 'Mod-End', run: commands.cursorDocEnd, shift: commands.selectDocEnd },

  { key: 'Mod-a', run: commands.selectAll },
  { key: 'Alt-l', mac: 'Ctrl-l', run: commands.selectLine },
  { key: 'Escape', run: commands.simplifySelection },

  { key: 'Enter', run: commands.insertNewlineKeepIndent, shift: commands.insertNewlineKeepIndent },
  { key: 'Mod-Enter', run: (view) => (commands.cursorLineEnd(view), commands.insertNewlineKeepIndent(view)) },
  { key: 'Backspace', run: commands.deleteCharBackward, shift: commands.deleteCharBackward, preventDefault: true },
  { key: 'Delete', run: commands.deleteCharForward, preventDefault: true },
  { key: 'Mod-Backspace', mac: 'Alt-Backspace', run: commands.deleteGroupBackward, preventDefault: true },
  { key: 'Mod-Delete', mac: 'Alt-Delete', run: commands.deleteGroupForward, preventDefault: true },
  { key: 'Shift-Mod-k', run: commands.deleteLine },
  { key: 'Alt-ArrowUp', run: commands.moveLineUp },
  { key: 'Alt-ArrowDown', run: commands.moveLineDown },
  { key: 'Shift-Alt-ArrowUp', run: commands.copyLineUp },
  { key: 'Shift-Alt-ArrowDown', run: commands.copyLineDown },
  { key: 'Mod-[', run: commands.indentLess },
  { key: 'Mod-]', run: commands.indentMore },

  {
    mac: 'Cmd-ArrowLeft',
    run: commands.cursorLineBoundaryLeft,
    shift: commands.selectLineBoundaryLeft,
    preventDefault: true,
  },
  {
    mac: 'Cmd-ArrowRight',
    run: commands.cursorLineBoundaryRight,
    shift: commands.selectLineBoundaryRight,
    preventDefault: true,
  },
  { mac: 'Cmd-ArrowUp', run: commands.cursorDocStart, shift: commands.selectDocStart },
  { mac: 'Cmd-ArrowDown', run: commands.cursorDocEnd, shift: commands.selectDocEnd },
  { mac: 'Ctrl-ArrowUp', run: commands.cursorPageUp, shift: commands.selectPageUp },
  { mac: 'Ctrl-ArrowDown', run: commands.cursorPageDown, shift: commands.selectPageDown },
  { mac: 'Cmd-Backspace', run: commands.deleteLineBoundaryBackward, preventDefault: true },
  { mac: 'Cmd-Delete', run: commands.deleteLineBoundaryForward, preventDefault: true },
  ...commands.emacsStyleKeymap.map(({ key, ...binding }) => ({ ...binding, mac: key! })),
]);
