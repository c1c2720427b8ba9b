// What stands round the entries of a syntax with blocks: brackets, the marks that end an entry, and comments.
import {
  choice,
  commentLine,
  type Lens,
  lensOf,
  mistake,
  newline,
  type Part,
  partOf,
  repeatOf,
  type RepeatPart,
  sequence,
  skip,
  tolerated,
  trailing,
  type Unstored,
} from '../../../lens/index.js';
import type { Node } from '../../../tree/index.js';
import { entries, records } from '../../vocabulary/lines.js';
import { inSet } from '../../vocabulary/patterns.js';
import { BLOCK_COMMENT, type CommentStyle, lineComment, spaceIn } from '../../vocabulary/phrases.js';

/** What ends an entry. */
export interface Ending {
  /**
   * `semicolon`: each entry has one. `comma`: one stands between two entries. `line`: the end of the line, or one of
   * the `marks`. `blank`: nothing has to.
   */
  readonly by: 'semicolon' | 'comma' | 'line' | 'blank';
  /** Which of `;` and `,` may follow an entry that needs neither. */
  readonly marks?: string;
  /** Whether such an entry gets a `;` in a file that has no example. */
  readonly usual?: boolean;
}

const NO_SEMICOLON = 'A ";" is missing at the end of this.';
const NO_COMMA = 'A "," is missing after this.';

/** An entry's mark, and the rest of its line unless another entry or a bracket follows there. */
export function endingOf({ by, marks = '', usual }: Ending, comments: CommentStyle): Unstored {
  const space = spaceIn(comments);
  const lineEnd = sequence(trailing(new RegExp(String.raw`[ \t]*(?:${lineComment(comments)})?`)), newline);
  const anyEnd = choice(lineEnd, tolerated(/(?:)/));
  const closes = String.raw`[ \t]*(?:[\])}]${comments.block ? '|/\\*' : ''})`;
  if (by === 'semicolon') {
    const semicolon = skip(new RegExp(`${space};`), ';', { role: 'comment' });
    const missing = sequence(mistake(/(?:)/, NO_SEMICOLON), choice(lineEnd, tolerated(new RegExp(`(?=${closes})`))));
    return choice(sequence(semicolon, anyEnd), missing);
  }
  if (by === 'comma') {
    const separated = trailing(new RegExp(String.raw`[ \t]*,|(?=${space}(?:[,\])}]|$))`));
    return choice(sequence(separated, anyEnd), sequence(mistake(/(?:)/, NO_COMMA), lineEnd));
  }
  // A new entry copies its neighbour's semicolon. Commas are the writer's business.
  const mark = [
    ...(marks.includes(';') ? [skip(/(?:[ \t]*;)?/, usual ? ';' : '')] : []),
    ...(marks.includes(',') ? [trailing(/(?:[ \t]*,)?/)] : []),
  ];
  const shared = tolerated(new RegExp(`(?=${closes})${marks && `|(?<=[${marks}])`}`));
  return sequence(...mark, by === 'blank' ? anyEnd : choice(lineEnd, shared));
}

/** How the entries of one kind of collection are written. */
export interface Layout {
  readonly ending: Ending;
  /** The lenses for an entry, in the order in which they are tried: one of a special kind, a block, any other. */
  readonly special?: Lens | undefined;
  readonly block?: Lens | undefined;
  readonly entry: Lens;
}

const layouts = new WeakMap<Part, Layout>();

/** The layout of a collection's entries. Undefined for a collection that a format has made by itself. */
export const layoutOf = (node: Node): Layout | undefined => layouts.get(repeatOf(node)!);

interface BodyOptions extends Layout {
  readonly kind: 'map' | 'list';
  readonly comments: CommentStyle;
  /** The bracket that closes it, unless it is the whole file. */
  readonly closer?: string | undefined;
  /** What else ends it, where that bracket was forgotten. */
  readonly until?: string | undefined;
  /** Lines that hold no entry. They are tried last. */
  readonly otherLines?: readonly Unstored[] | undefined;
}

/** All that stands between two brackets. */
export function collectionOf(options: BodyOptions): Lens {
  const { kind, comments, closer, until, ending, special, block, entry, otherLines = [] } = options;
  const marks = { semicolon: ';', comma: ',', line: ending.marks, blank: ending.marks }[ending.by];
  const closers = closer && `[${inSet(closer)}}]`;
  const items = [
    commentLine(...comments.line),
    comments.block && skip(new RegExp(String.raw`[ \t]*${BLOCK_COMMENT}`), '/**/', { role: 'comment' }),
    comments.block && mistake(/[ \t]*\/\*[^]*/, 'This comment has no closing "*/".'),
    closers && tolerated(new RegExp(String.raw`[ \t]+(?=${closers})`)),
    special,
    block,
    entry,
    marks && tolerated(new RegExp(String.raw`[ \t]*[${marks}]`)),
    ...otherLines,
    // A bad entry must not take along the bracket that follows it on its line.
    closers && mistake(new RegExp(String.raw`[^\r\n()[\]{}]+(?=${closers})`), 'This cannot be read.'),
  ].filter((item) => typeof item === 'object');
  const repeat: RepeatPart = {
    ...(partOf(kind === 'map' ? entries(items) : records(...items)) as RepeatPart),
    until: closers ? partOf(skip(new RegExp(until ? `${closers}|${until}` : closers))) : undefined,
    // Any `followers`, even none, make the matcher remember failed items, so that it does not retry them for each outer
    // collection.
    followers: [],
  };
  layouts.set(repeat, options);
  return lensOf(repeat);
}

/** A collection with its brackets, and what must follow them. */
export const enclosed = (opener: Unstored | string, content: Lens, closer: string, end: Unstored): Lens =>
  sequence(
    opener,
    content,
    choice(sequence(closer, end), mistake(new RegExp(`(?![${inSet(closer)}])`), `This has no closing "${closer}".`)),
  );
