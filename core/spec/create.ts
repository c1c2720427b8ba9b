import type { ConfigFile } from '../document/index.js';
import type { BindingData } from './bindings.js';
import { withBestCapabilities } from './capabilities.js';
import { allowsComments, withComments } from './comments.js';
import { DataBuilder, type Written } from './data-builder.js';

/** Fills an empty file: first the data, then its comments, and last the placeholders are commented out. */
export function fillEmptyFile(
  empty: ConfigFile,
  parts: readonly BindingData[],
  value: unknown,
  defaults: unknown,
): ConfigFile {
  const write = (examples: boolean): { file: ConfigFile; written: Written[] } =>
    withBestCapabilities(empty, (form) => {
      const draft = new DataBuilder({ ...form, addOptional: true, examples });
      return { file: empty.update(draft.members(parts, value, defaults, [])), written: draft.written };
    });

  const { file, written } = write(true);
  const examples = written.filter(({ example }) => example);
  const first = examples[0] && file.tree.find(examples[0].path);
  if (first && !(file.syntax.disabler && allowsComments(file, first))) return write(false).file;

  // The items of a list share their comments, so only the first has them.
  const remarks = written
    .filter(({ path }) => path.every((step) => typeof step === 'string' || step === 0))
    .map((entry) => ({ path: entry.path, comment: commentFor(entry) }))
    .filter(({ comment }) => comment !== '');
  const commented = withComments(file, remarks, true);
  return examples.reduce((result, { path }) => result.apply({ op: 'disable', path }), commented);
}

function commentFor({ part, example }: Written): string {
  const placeholder = part.kind === 'field' && !example ? part.placeholder : undefined;
  return [part.comment, placeholder && `For example: ${placeholder}`].filter(Boolean).join('\n');
}
