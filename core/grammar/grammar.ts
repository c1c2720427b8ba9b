import { everyPart, type Lens, type Part, partOf, TreeBuilder } from '../lens/index.js';
import { guardDisabling, type Syntax } from '../syntax/index.js';
import { enforce, type Node, type Remark, unreadable } from '../tree/index.js';
import { grammarDisabler } from './disabler.js';
import { reviewPasted } from './pasted.js';
import { looksAssigned, type SettingTest } from './prose.js';
import { reparseLines } from './reparse.js';
import { guardTemplates, reviewPlaceholders } from './templates.js';
import type { ReadEntry } from './vocabulary/codecs.js';
import { lowerCase } from './vocabulary/names.js';
import { grammarWriter } from './writer.js';

/** The facts about a format that its lens does not state. */
export interface GrammarOptions {
  /** What starts a comment line. The first is used for writing. Without any, entries cannot be commented out. */
  readonly comments?: readonly string[] | undefined;
  /** Whether names ignore letter case; or a function that gives all spellings of a name one form of the same length. */
  readonly ignoreCase?: boolean | ((name: string) => string) | undefined;
  /** `typed` where tokens give numbers and booleans. By default every value is a string. */
  readonly leaves?: 'text' | 'typed';
  /** The field names, where the file is a list of flat records and reads best as a table. */
  readonly columns?: readonly string[];
  /** Tells a commented-out setting from prose that happens to parse. Each family has its own. */
  readonly isSetting?: SettingTest;
  /** A warning about how one entry is written. */
  readonly review?: ((entry: ReadEntry) => Remark | undefined) | undefined;
  /**
   * Promises that how an entry is read depends on no text beyond the start of the next entry, so that an edit can be
   * parsed again locally. Lines that cannot be read may look further: an unclosed quote must not fall back on
   * another option, but fail. The families promise it.
   */
  readonly local?: boolean;
  /** Finds an entry that breaks that promise. An edit below one is parsed with the whole text. */
  readonly looksFar?: RegExp | undefined;
}

export interface GrammarSyntax extends Syntax {
  readonly lens: Lens;
}

/** Makes a lens a whole format. Its collections of lines must say so, as those of `entries` and `records` do. */
export function grammar(lens: Lens, options: GrammarOptions = {}): GrammarSyntax {
  const { comments = [], ignoreCase, leaves = 'text', columns, review, local = false, looksFar } = options;
  const { isSetting = (line, tight) => tight || looksAssigned(line) } = options;
  const root = partOf(lens);
  const reparse: Syntax['reparse'] = (text, parent, damage) =>
    looksFar?.test(text.slice(0, damage.from)) ? undefined : reparseLines(text, parent, damage);
  return {
    lens,
    leaves,
    columns,
    repeats: 'list',
    fold: ignoreCase === true ? lowerCase : ignoreCase || undefined,
    comments: comments.length > 0 ? { line: comments } : undefined,
    parse: (text) => parseWith(root, text),
    styles: () => [...everyPart(root)],
    reparse: local ? reparse : undefined,
    review: (entry) => reviewPlaceholders(entry) ?? reviewPasted(entry) ?? review?.(entry),
    writer: guardTemplates(grammarWriter(root)),
    disabler: comments.length > 0 ? guardDisabling(grammarDisabler(isSetting)) : undefined,
  };
}

function parseWith(lens: Part, text: string): Node {
  const builder = new TreeBuilder(text, true);
  if (builder.match(lens, 0) !== text.length) return unreadable(text, [builder.explain(lens, 0)]);
  const root = builder.node(0, text.length, 0);
  enforce('entries', root.size - 1);
  return root;
}
