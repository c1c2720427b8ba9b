// Secrets that their shape gives away, whatever they are called.

/** The pattern's first group is the secret. Where there is a test, that group must pass it. */
export type SecretShape = readonly [pattern: RegExp, test?: (found: string) => boolean];

export const PRIVATE_KEY =
  /-----BEGIN [\w ]{0,30}(?:PRIVATE|Static) KEY[\w ]{0,10}-----\s*([^]{1,20000}?)\s*(?:-----END|$)/dgi;

const COMMON: readonly SecretShape[] = [
  [PRIVATE_KEY],
  // The password of an address, which may hold `@` and `/`.
  [/:\/\/[^\s:/@]{0,200}:(?!\d+[/,?])([^\s"']{1,300}?)@(?![^\s/?,"']{0,300}@|[^\s?,"']{0,99}@[\w.-]+[:/])/dg],
];
/** A long word with a digit, an option of one letter, a hash, a header, or a row of fields. */
const SIGN_OF_RARE =
  /[a-z]\d[\w+/-]{9}|[\w+/-]{9}\d[a-z]|\s-[a-z]|\$\w{1,9}\$|\$\{\w+:|hook|Bearer|Basic|\w:[^\s/]{1,99}[@:]\w/i;

let known = COMMON;
export const knownShapes = (): readonly SecretShape[] => known;

/** For code that is loaded on demand anyway, and must miss nothing. */
export function addShapes(rare: readonly SecretShape[]): void {
  known = [...COMMON, ...rare];
}

/** Loads the rare shapes if the text shows a sign of one. Undefined where there is nothing to load. */
export const loadShapesFor = (text: string): Promise<void> | undefined =>
  known === COMMON && SIGN_OF_RARE.test(text)
    ? import('./rare-shapes.js').then(({ RARE_SHAPES }) => addShapes(RARE_SHAPES))
    : undefined;
