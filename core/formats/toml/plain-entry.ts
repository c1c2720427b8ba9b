// Most statements of a real file are a bare key and a short scalar. One pattern reads those many times faster than
// the parser, which gets all that is in any doubt. A property test holds the two against each other.
import { makeNode, type Node } from '../../tree/index.js';

const SCALAR = String.raw`"[ !#-[\]-~]{0,200}"|'[ -&(-~]{0,200}'|true|false|0|-?[1-9]\d{0,13}`;
const ENTRY = new RegExp(String.raw`^(([\w-]{1,200})[ \t]*=[ \t]*)(${SCALAR})[ \t]*(?:#[ -~]*)?$`);

/** The node of the statement `written`, if it is of that kind. */
export function plainEntry(written: string): Node | undefined {
  const match = ENTRY.exec(written);
  if (!match) return undefined;
  const [valueFrom, key, scalar] = [match[1]!.length, match[2]!, match[3]!];
  const quoted = scalar[0] === '"' || scalar[0] === "'";
  const value = quoted ? scalar.slice(1, -1) : scalar === 'true' || (scalar !== 'false' && Number(scalar));
  return makeNode({ kind: 'scalar', from: 0, to: valueFrom + scalar.length, key, keyTo: key.length, valueFrom, value });
}
