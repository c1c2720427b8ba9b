// Words at the start of many names, which say nothing about any one of them.
import { storeIn } from './stores.js';

interface Named {
  readonly words: string;
  readonly isVariable: boolean;
}

/** Takes off each prefix that the pattern finds in at least `least` variables. */
function without<T extends Named>(settings: readonly T[], pattern: RegExp, least: number): T[] {
  const prefixOf = ({ words }: Named): string => pattern.exec(words)?.[0] ?? '';
  const counts = new Map<string, number>();
  for (const each of settings) if (each.isVariable) counts.set(prefixOf(each), (counts.get(prefixOf(each)) ?? 0) + 1);
  const isShared = (prefix: string): boolean => (counts.get(prefix) ?? 0) >= least && !storeIn(prefix);
  return settings.map((each) =>
    isShared(prefixOf(each)) ? { ...each, words: each.words.slice(prefixOf(each).length) } : each,
  );
}

/** Without the app's name, and without the mark by which a framework tells public variables from private ones. */
export function withoutSharedPrefixes<T extends Named>(settings: readonly T[]): T[] {
  const most = Math.max(3, settings.filter(({ isVariable }) => isVariable).length * 0.45);
  const unmarked = without(settings, /^\w+ (?:public|private) /, 3);
  return without(unmarked, /^(?!(?:smtp|e?mail|s3|aws|ldap|oidc|admin) )\w+ /, most);
}
