import { mayMarkSecrets } from '../comments/index.js';
import { type Path, samePath } from '../tree/index.js';
import type { ConfigFile } from './config-file.js';

/** Tells the settings that an annotation such as `@sensitive` marks as secret. Undefined for a file with no such mark. */
export function markedSecrets(file: ConfigFile): ((path: Path) => boolean) | undefined {
  if (!mayMarkSecrets(file.text)) return undefined;
  return (path) => {
    const entries = [file.tree.find(path) ?? [], file.disabled.filter((entry) => samePath(entry.path, path))].flat();
    return entries.some((entry) => entry.path.length > 0 && file.listing.annotationsOn(entry).secret);
  };
}
