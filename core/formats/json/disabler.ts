import { commaDisabler, type Disabler, type Source } from '../../syntax/index.js';
import type { Node } from '../../tree/index.js';
import { requireSingle } from './writer.js';

/** `check` may refuse to write comments into this file. */
export const jsonDisabler = (parse: (text: string) => Node, check?: (source: Source) => void): Disabler =>
  commaDisabler({
    // A colon takes the line end after it along, because the value may stand on the next line.
    tokens:
      /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?|\/\/.*|\/\*.*?(?:\*\/|$)|:[ \t]*\n(?!.*:\s*$)|[[\]{}\n]/gm,
    member: /^\s*(?:"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|[\p{L}\d_$]+)\s*:/u,
    item: /^\s*(?:["'[{\d.+-]|true|false|null|Infinity|NaN)/,
    parse,
    check(source, place) {
      check?.(source);
      requireSingle(place);
    },
  });
