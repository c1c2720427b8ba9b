// What the Share dialog sends, given what the user has chosen.
import type { ConfigFile } from '../../core/document/index.js';
import type { FormatId } from '../../core/formats/index.js';
import { findSecrets, type FoundSecret, type LinkedFile, redact } from '../../core/share/index.js';
import { type Path, samePath } from '../../core/tree/index.js';
import { parsedIn } from '../state/parsed.js';
import { selectedPath } from '../state/selection.js';
import type { Tab } from '../state/tab.js';

export interface Searched {
  readonly tab: Tab;
  readonly file: ConfigFile;
  readonly secrets: readonly FoundSecret[];
}

export interface Outgoing extends Searched {
  readonly removed: readonly FoundSecret[];
  readonly sent: ConfigFile;
}

/** Names a setting, or a secret, among those of all tabs. */
export const keyOf = ({ id }: Tab, what: unknown): string => JSON.stringify([id, what]);

/** `added` has the keys of the settings that the user wants left out as well. */
export function searchTabs(tabs: readonly Tab[], added: ReadonlySet<string>): Searched[] {
  const files = tabs.map((tab) => ({ tab, file: parsedIn(tab.editor).file }));
  const found = findSecrets(
    files.map(({ tab, file }) => ({
      file,
      known:
        tab.guide || added.size > 0
          ? (path) => added.has(keyOf(tab, path)) || Boolean(tab.guide?.describe(file, path)?.secret)
          : undefined,
    })),
  );
  return files.map((each, i) => ({ ...each, secrets: found[i]! }));
}

/** `kept` has the keys of the secrets that are to be sent all the same. */
export function cleaned(searched: Searched, kept: ReadonlySet<string>): Outgoing {
  const removed = searched.secrets.filter(({ from }) => !kept.has(keyOf(searched.tab, from)));
  return { ...searched, removed, sent: redact(searched.file, removed) };
}

/** Throws `EditError` for a text that its encoding cannot hold. */
export function linkedFile({ tab, sent, removed }: Outgoing, withSchema: boolean): LinkedFile {
  const selected = selectedPath(tab);
  // A secret may have been taken out of a key, and must not come back in a path.
  const exists = (path: Path): boolean =>
    sent.get(path) !== undefined || sent.disabled.some((entry) => samePath(entry.path, path));
  return {
    name: sent.origin.name,
    bytes: sent.bytes(),
    // The receiver guesses again, so that a guess does not arrive as a fact.
    format: sent.certain ? (sent.format as FormatId) : undefined,
    encoding: sent.origin.encoding.charset.name,
    schema: withSchema ? tab.schema : undefined,
    selected: selected && exists(selected) ? selected : undefined,
    blanks: removed.flatMap(({ where, path }) => (where === 'live' && exists(path!) ? [path!] : [])),
  };
}
