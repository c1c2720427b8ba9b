import { cannotHold, type Node } from '../../tree/index.js';

const START = String.raw`:A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`;
export const NAME = String.raw`[${START}][\u0300-\u036f${START}.\d\xb7\u203f\u2040-]*`;
const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');

/** Characters that XML 1.0 has no way to write, not even as a reference. */
export const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/u;

export const TEXT_KEY = '#text';

export const isAttributeKey = (key: string | undefined): boolean => key?.startsWith('@') ?? false;
export const isAttribute = (node: Node): boolean => isAttributeKey(node.key);
export const isText = (node: Node | undefined): boolean => node?.key === TEXT_KEY;
export const isElement = (node: Node): boolean => node.key !== undefined && !isAttribute(node) && !isText(node);

/** The name that a key is written as. */
export function xmlNameOf(key: string): string {
  const name = isAttributeKey(key) ? key.slice(1) : key;
  if (WHOLE_NAME.test(name)) return name;
  return cannotHold(
    `"${name}" is no XML name: one starts with a letter or "_", and holds only letters, digits, "-", "_", "." and ":".`,
  );
}
