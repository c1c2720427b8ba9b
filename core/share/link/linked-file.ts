import type { FormatId } from '../../formats/index.js';
import { type Path, samePath } from '../../tree/index.js';
import { blanksOf, type Cleaned } from '../redact/clean.js';
import type { LinkedFile } from './content.js';

/** A cleaned file as a link carries it. Throws `EditError` for a text that its encoding cannot hold. */
export function linkedFileOf(cleaned: Cleaned, selected?: Path): LinkedFile {
  const { file } = cleaned;
  // A secret may have been taken out of a key, and must not come back in a path.
  const exists = (path: Path): boolean =>
    file.get(path) !== undefined || file.disabled.some((entry) => samePath(entry.path, path));
  return {
    name: file.origin.name,
    bytes: file.bytes(),
    // The receiver guesses again, so that a guess does not arrive as a fact.
    format: file.certain ? (file.format as FormatId) : undefined,
    encoding: file.origin.encoding.charset.name,
    selected: selected && exists(selected) ? selected : undefined,
    blanks: blanksOf(cleaned).filter(exists),
  };
}
