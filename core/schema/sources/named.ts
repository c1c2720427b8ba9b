import type { Source } from '../../syntax/index.js';

/** The comments of yaml-language-server, of Taplo and of JetBrains editors. */
const COMMENT = /^[ \t]*(?:#|;|\/\/)[ \t]*(?:yaml-language-server:[ \t]*\$schema=|:schema[ \t]|\$schema:)[ \t]*(\S+)/m;
/** Such a comment stands at the top, below a licence at most. */
const HEAD = 8192;

/** How a file says that it wants none. */
export const NO_SCHEMA = 'none';

/** The address or path of the schema that a file names for itself, or `NO_SCHEMA`. */
export function namedSchema({ text, tree }: Source): string | undefined {
  const commented = COMMENT.exec(text.slice(0, HEAD))?.[1];
  if (commented) return commented.toLowerCase() === NO_SCHEMA ? NO_SCHEMA : commented;
  const slot = tree.root.kind === 'map' ? tree.root.get('$schema') : undefined;
  const value = slot?.kind === 'scalar' ? slot.toValue() : undefined;
  return typeof value === 'string' && value.trim() !== '' ? value.trim() : undefined;
}
