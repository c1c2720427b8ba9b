/**
 * Where a new entry must stand to take effect. An entry is tested as a line: its key, a blank and its value, or the
 * fields of a record with blanks between them.
 */
export interface OrderRule {
  /** Matches the new entries that the rule is for. */
  readonly adding: RegExp;
  /** It goes above the first sibling that matches. */
  readonly above: RegExp | ((sibling: string, added: string) => boolean);
  /** Set where it belongs to the last sibling that matches, and not to all. */
  readonly last?: boolean;
}
