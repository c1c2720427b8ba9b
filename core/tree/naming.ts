import type { Fold } from './names.js';

/** How a format's entries make up its data. */
export interface Naming {
  /**
   * What a name means that stands more than once under one parent: a list of its values; the last one; or, as in
   * TOML, one collection written in parts, where a map that follows a list adds to the list's last item.
   */
  readonly repeats: 'list' | 'last' | 'parts';
  /** With `parts`: only maps are parts, and other entries of one name are a list, as two calls of one function are. */
  readonly twins?: boolean;
  /** Set where lists and maps are one type, as in PHP and Lua. An empty one reads as a list, and also takes keys. */
  readonly oneCollection?: boolean;
  readonly fold?: Fold;
  /** A list item that gets other fields is written whole, because the steps between may not be valid items. */
  readonly variants?: boolean;
  /** The field names, where the file is a list of flat records and reads best as a table. Implies `variants`. */
  readonly columns?: readonly string[];
}
