// The question before a text leaves the page with errors that were made here.
import type { ConfigFile } from '../../core/document/index.js';
import type { Problem } from '../../core/tree/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { showDialog } from '../state/shell.js';

/** Each error with two ways to know it again: by its line's text after the line moved, and by its place after an edit. */
function errorsOf({ problems, text }: ConfigFile): { problem: Problem; marks: string[] }[] {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const lines = errors.length > 0 ? text.split(/\r\n?|\n/) : [];
  return errors.map((problem) => ({
    problem,
    marks: [`${problem.code} ${lines[problem.line - 1]?.slice(0, 500)}`, `${problem.line} ${problem.message}`],
  }));
}

/** The errors of `file` that `original` did not have. An old error accounts for one error at most. */
function newErrors(original: ConfigFile, file: ConfigFile): Problem[] {
  let [olds, nows] = [errorsOf(original), errorsOf(file)];
  for (const way of [0, 1]) {
    const byMark = new Map<string, typeof olds>();
    for (const old of olds) if (!byMark.get(old.marks[way]!)?.push(old)) byMark.set(old.marks[way]!, [old]);
    nows = nows.filter(({ marks }) => !byMark.get(marks[way]!)?.pop());
    olds = [...byMark.values()].flat();
  }
  return nows.map(({ problem }) => problem);
}

/** Runs `action` at once, or after the user has agreed to errors that the text did not have when it was opened. */
export function unlessNewErrors(editor: FileEditor, verb: 'Download' | 'Save', action: () => void): void {
  const [{ original }, file] = [editor.tab, editor.currentFile()];
  const errors = file.text === original.text ? [] : newErrors(original, file);
  if (errors.length === 0) return action();
  const [count, them] = errors.length === 1 ? ['a new error', 'it'] : [`${errors.length} new errors`, 'them'];
  showDialog({
    kind: 'confirm',
    title: `${file.origin.name} has ${count}`,
    text: `The file did not have ${them} when it was opened. Line ${errors[0]!.line}: ${errors[0]!.message}`,
    confirm: `${verb} anyway`,
    onConfirm: action,
  });
}
