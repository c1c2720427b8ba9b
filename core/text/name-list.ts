/** Names between blanks, each of which may be a pattern: `'Port Host\\w+'`. Letter case is ignored. */
export type NameList = string;

/** The source of a pattern for any one of the names. */
export const alternatives = (names: NameList): string => names.trim().split(/\s+/).join('|');

const compiled = new Map<NameList, RegExp>();

/** Whether the list has this name. A missing list has none. */
export function isListed(name: string, names: NameList | undefined): boolean {
  if (names === undefined) return false;
  if (!compiled.has(names)) compiled.set(names, new RegExp(`^(?:${alternatives(names)})$`, 'i'));
  return compiled.get(names)!.test(name);
}
