import { commentLine, type Unstored } from '../../lens/index.js';
import type { GrammarOptions } from '../grammar.js';
import type { KnownNames } from '../prose.js';
import type { InlineComments } from '../vocabulary/inline-comments.js';

/** What every family takes. */
export interface FamilyOptions extends KnownNames, Pick<GrammarOptions, 'ignoreCase' | 'review' | 'looksFar'> {
  /** What starts a comment line: by default `#`. The first is used for writing. */
  readonly comments?: readonly [string, ...string[]];
  /** By default nothing after a value is a comment. */
  readonly inlineComments?: InlineComments;
  /** Further kinds of line that hold no setting. They are tried before the comment lines. */
  readonly otherLines?: readonly Unstored[];
}

/** The lines that hold no setting. */
export const linesWithoutSetting = ({ comments = ['#'], otherLines = [] }: FamilyOptions): Unstored[] => [
  ...otherLines,
  commentLine(...comments),
];

/** What a family passes on to `grammar`. */
export const grammarOptionsOf = ({
  comments = ['#'],
  ignoreCase,
  review,
  looksFar,
}: FamilyOptions): GrammarOptions => ({
  comments,
  ignoreCase,
  review,
  looksFar,
  local: true,
});
