import type { Span } from '../../text/index.js';
import type { Finding } from '../../tree/index.js';
import type { Quote } from './strings.js';

/** A piece of code. Brackets and blocks are single tokens that hold the tokens inside them. */
export interface Token extends Span {
  /** `other` is a value that is never read, such as a regular expression. */
  readonly kind: 'word' | 'number' | 'string' | 'mark' | 'group' | 'other';
  /** The text of a word, a number or a mark, and what opens a group. */
  readonly text: string;
  /** Whether a line ends between the token before and this one. */
  readonly first: boolean;
  readonly quote?: Quote;
  readonly inner?: readonly Token[];
  /** Set on a group that has no closing mark, because the next branch of its condition ends it. */
  readonly open?: boolean;
  /** What is wrong with this token itself. */
  readonly flaw?: Finding;
}

export const isMark = (token: Token | undefined, text: string): boolean =>
  token?.kind === 'mark' && token.text === text;
export const isWord = (token: Token | undefined, text: string): boolean =>
  token?.kind === 'word' && token.text === text;
export const isGroup = (token: Token | undefined, opener: string): boolean =>
  token?.kind === 'group' && token.text === opener;

export const spanOf = (tokens: readonly Token[]): Span => ({ from: tokens[0]!.from, to: tokens.at(-1)!.to });

/** The first flaw in some tokens, however deep it lies. */
export function flawIn(tokens: readonly Token[]): Finding | undefined {
  for (const { flaw, inner } of tokens) {
    const found = (inner && flawIn(inner)) ?? flaw;
    if (found) return found;
  }
  return undefined;
}
