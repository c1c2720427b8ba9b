// Sections that may not be empty, as the branches of a shell's `if`.
import { repeatOf } from '../lens/index.js';
import { isMap, type Node, refuse, type Slot, type Value } from '../tree/index.js';
import type { GrammarSyntax } from './grammar.js';

const EMPTY = 'That would leave a condition with no command in it, which is an error.';

const isSection = (node: Node): boolean => repeatOf(node)?.lines === true;

/** A further branch is a section inside the first, and the only kind that has no closing line. */
const isBranch = (node: Node): boolean => isSection(node) && node.traits.open === true;

/** Refuses to take `slot` away if its section would then be empty. Otherwise it gives `editor` back, to be called. */
function unlessSectionEmpties<Editor>({ place: { parent }, places }: Slot, editor: Editor): Editor {
  if (!parent?.parent || !isSection(parent.node)) return editor;
  const stays = (node: Node): boolean => !isBranch(node) && !places.some((place) => place.node === node);
  return parent.node.children.some(stays)
    ? editor
    : refuse('bad-edit', `${EMPTY} Take the whole condition away instead.`);
}

const hasEmptyMap = (value: Value): boolean =>
  isMap(value)
    ? Object.keys(value).length === 0 || Object.values(value).some(hasEmptyMap)
    : Array.isArray(value) && value.some(hasEmptyMap);

const filled = (value: Value): Value => (hasEmptyMap(value) ? refuse('bad-edit', EMPTY) : value);

/** The syntax, but refusing the edits that would leave a section empty. */
export function refusingEmptySections(syntax: GrammarSyntax): GrammarSyntax {
  const { writer, disabler } = syntax;
  return {
    ...syntax,
    writer: {
      ...writer,
      add: (source, parent, key, value, above) => writer.add(source, parent, key, filled(value), above),
      insert: (source, list, index, value) => writer.insert(source, list, index, filled(value)),
      remove: (source, slot) => unlessSectionEmpties(slot, writer).remove(source, slot),
    },
    disabler: disabler && {
      ...disabler,
      disable: (source, slot) => unlessSectionEmpties(slot, disabler).disable(source, slot),
    },
  };
}
