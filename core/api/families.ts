// Whole formats as users get them. What a grammar is made of is not public, so these give only its lens.
import type { Grammar } from '../document/index.js';
import * as engine from '../grammar/index.js';
import type {
  AssignmentOptions,
  BlockOptions,
  DirectiveOptions,
  GrammarOptions,
  IniOptions,
  TableOptions,
} from '../grammar/index.js';
import type { Lens } from '../lens/index.js';

/** A lens as a format, with the facts that the lens does not state. */
export const grammar = <T>(lens: Lens<T>, options?: GrammarOptions): Grammar<T> =>
  engine.customSyntax(lens, options) as Grammar as Grammar<T>;

/** A name, a separator and a value on each line. */
export const assignments: (options?: AssignmentOptions) => Grammar = engine.assignments;

/** Assignments under `[section]` headers. */
export const ini: (options?: IniOptions) => Grammar = engine.ini;

/** A keyword and its arguments on each line. */
export const directives: (options?: DirectiveOptions) => Grammar = engine.directives;

/** Statements, and blocks of them that nest. */
export const blocks: (options?: BlockOptions) => Grammar = engine.blocks;

/** A record on each line. */
export const table: (options: TableOptions) => Grammar = engine.table;
