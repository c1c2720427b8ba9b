// Secrets that their shape gives away, whatever they are called.
import type { Span } from '../text/index.js';
import type { Place } from '../tree/index.js';
import type { Secrecy } from './names.js';

/** The pattern's first group is the secret. Where there is a test, that group must pass it. */
export type SecretShape = readonly [pattern: RegExp, test?: (found: string) => boolean];

export const PRIVATE_KEY =
  /-----BEGIN [\w ]{0,30}(?:PRIVATE|Static) KEY[\w ]{0,10}-----\s*([^]{1,20000}?)\s*(?:-----END|$)/dgi;

export const COMMON_SHAPES: readonly SecretShape[] = [
  [PRIVATE_KEY],
  // The password of an address, which may hold `@` and `/`.
  [
    /:\/\/(?:\$\{[^}]{0,99}\}|(?!\$\{)[^\s:/@]){0,200}:(?!\d+[/,?])([^\s"']{1,300}?)@(?![^\s/?,"']{0,300}@|[^\s?,"']{0,99}@[\w.-]+[:/])/dg,
  ],
];

/** The rules beyond names and the common shapes, which are loaded on demand. */
export interface ExtraRules {
  readonly shapes: readonly SecretShape[];
  partsAfterNames(text: string, prose: boolean): Span[];
  partsOfArgument(place: Place, text: string): Span[];
  wordedParts(name: string, text: string): Span[];
  trailingPart(name: string, text: string, secrecy: Secrecy): Span[];
}

let extra: ExtraRules | undefined;

/** Undefined until they are loaded. */
export const extraRules = (): ExtraRules | undefined => extra;

/** Installs the extra rules. Code that must miss no secret, such as sharing, imports them itself and calls this. */
export function setExtraRules(rules: ExtraRules): void {
  extra = rules;
}
