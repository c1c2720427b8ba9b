// A list with one item on each line.
import { type Lens, sequence } from '../../lens/index.js';
import { grammar, type GrammarSyntax } from '../grammar.js';
import { endOfLine } from '../vocabulary/inline-comments.js';
import { records } from '../vocabulary/lines.js';
import { type FamilyOptions, grammarOptionsOf, linesWithoutSetting } from './options.js';

interface ItemListOptions extends FamilyOptions {
  /** An item as people write it. Any comment would pass for one, so others count only as one tight word. */
  readonly usual: RegExp;
}

/** `item` is all of a line but its end. */
export function itemList(item: Lens, options: ItemListOptions): GrammarSyntax {
  const { inlineComments = false, usual } = options;
  return grammar(records(...linesWithoutSetting(options), sequence(item, endOfLine(inlineComments))), {
    ...grammarOptionsOf(options),
    isSetting: (line, tight) => usual.test(line) || (tight && /^[a-z][\w.-]+$/.test(line)),
  });
}
