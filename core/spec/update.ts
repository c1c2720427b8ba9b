import type { ConfigFile } from '../document/index.js';
import { EditError } from '../tree/index.js';
import type { BindingData } from './bindings.js';
import { withBestCapabilities } from './capabilities.js';
import { withComments } from './comments.js';
import { parseParts } from './parse.js';
import { type PlannedEdit, UpdatePlan } from './plan.js';
import { SectionScope } from './scope.js';

/** What a spec's `update` does beside writing the values that changed. */
export interface UpdatePolicy {
  /** Whether to add optional fields that have their default. One that differs from it is always written. */
  readonly addOptional?: boolean;
  /** Whether fields and sections that the spec does not name are kept, as by default, or are an error. */
  readonly unknown?: 'keep' | 'reject';
  /** What goes above an added or changed field: nothing, as by default, the field's own comment, or a fixed one. */
  readonly comment?: 'none' | 'field' | { readonly text: string };
}

/** A change to a YAML anchor also shows in its aliases, which a further round then overrides. */
const ROUNDS = 4;

export function update(
  start: ConfigFile,
  parts: readonly BindingData[],
  value: unknown,
  defaults: unknown,
  { addOptional = false, unknown, comment = 'none' }: UpdatePolicy,
): ConfigFile {
  // A bad value is about to be replaced and a bad line is kept, so neither is in the way.
  const scope = new SectionScope(start, undefined, unknown);
  parseParts(scope, parts, defaults);
  scope.throwIfReported((code) => !start.readable || code === 'bad-section' || code === 'unknown-field');

  function take(file: ConfigFile, { edit, written }: PlannedEdit): ConfigFile {
    const remarks = written.flatMap(({ path, part }) => {
      const fixed = typeof comment === 'object' && part.kind === 'field' ? comment.text : undefined;
      const words = comment === 'field' ? part.comment : fixed;
      return words ? [{ path, comment: words }] : [];
    });
    return withComments(file.apply(edit), remarks);
  }

  return withBestCapabilities(start, (form) => {
    let file = start;
    for (let round = 0; round < ROUNDS; round++) {
      const { steps } = new UpdatePlan({ ...form, addOptional }).parts(new SectionScope(file), parts, value, defaults);
      if (steps.length === 0) return file;
      file = steps.reduce(take, file);
    }
    throw new EditError('not-read-back', 'This file would not read back as that value. Nothing was changed.');
  });
}
