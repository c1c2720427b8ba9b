// A field or an item may have a line to itself, and still be a part of the entry that began above it.
import { repeatOf } from '../lens/index.js';
import { refuse } from '../tree/index.js';
import type { GrammarSyntax } from './grammar.js';

/** The syntax, but commenting out only whole entries. */
export function keepingEntriesWhole(syntax: GrammarSyntax): GrammarSyntax {
  const { disabler } = syntax;
  return {
    ...syntax,
    disabler: disabler && {
      ...disabler,
      disable: (source, slot) =>
        repeatOf(slot.place.parent!.node)?.lines
          ? disabler.disable(source, slot)
          : refuse('shared-line', 'This is a part of an entry, so it cannot be commented out alone.'),
    },
  };
}
