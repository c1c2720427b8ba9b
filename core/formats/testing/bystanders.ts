// What an edit must leave alone, found without the code that the read-back uses for the same purpose.
import { isScalar, valueAt } from '../../tree/value.js';

const nameOf = (path) => path.filter((step) => typeof step === 'string').join('/');

/** Samples mark with KEEP the comment lines that only the removal of a collection round them may take. */
export const keptComments = ({ text }) => text.split('KEEP').length - 1;

const depthOf = (line) => line.search(/\S/);

/**
 * Each KEEP comment that has its line to itself, with the first word of the entry directly below it. One that is
 * indented further than that entry ends the block above.
 */
export function commentOwners(file) {
  const lines = file.text.split(/\r?\n/);
  const entryLines = new Set(file.entries().flatMap(({ disabled, line }) => (disabled ? [] : line - 1)));
  return lines.flatMap((line, i) =>
    /^\W*KEEP/.test(line) && !entryLines.has(i) && entryLines.has(i + 1) && depthOf(line) <= depthOf(lines[i + 1])
      ? `${/KEEP.*/.exec(line)[0].trim()} > ${/\w+/.exec(lines[i + 1])?.[0]}`
      : [],
  );
}

/** Each commented-out entry by its text, with the name of its parent. */
export const disabledParents = (file) =>
  file.disabled.map(({ from, to, path }) => [file.text.slice(from, to).replace(/\s+/g, ''), nameOf(path.slice(0, -1))]);

/** Whether the edit leaves every entry that it does not add as it is, with the same first word on its line. */
export const onlyRearranges = (value, { op, path }) =>
  op === 'move' || op === 'insert' || (op === 'set' && valueAt(value, path) === undefined);

/** Whether the edit takes away a collection, and with it the comments inside. */
export const dropsCollection = (value, { op, path }) => op === 'remove' && !isScalar(valueAt(value, path));
