// A format that the text suggests is tried on it. Lines can look right one by one and still be another syntax.
import { formatWithId } from '../formats/index.js';
import { TAG_START } from '../syntax/index.js';
import { lineStart } from '../text/index.js';
import { LimitError, type Node, Place } from '../tree/index.js';
import { type Identity, loadSyntax } from './identity.js';
import type { Sample } from './sample.js';

/** Marks of another syntax that a lenient grammar has left in a name, or at the ends of a value. */
const SYNTAX_IN_KEY = /^(?!\.\w+\(.*\)$).*[{}()<>";,]|^\/[/*]|[+?:]$/;
const SYNTAX_IN_VALUE = /^=>? |^[{([]$|[ =][{([]$|["')\]];$|^\w+;$/;

function holdsSyntax({ kind, key = '', value, keyFrom, keyTo, valueFrom, valueTo }: Node): boolean {
  if (kind !== 'scalar') return false;
  if (key.length === keyTo - keyFrom && SYNTAX_IN_KEY.test(key)) return true;
  return typeof value === 'string' && value.length === valueTo - valueFrom && SYNTAX_IN_VALUE.test(value);
}

export interface Trial {
  readonly entries: number;
  /** How many lines have an error, or leave syntax in a key or a value. Template code counts as explained. */
  readonly unexplained: number;
}

export async function tryOn({ text }: Sample, identity: Pick<Identity, 'format' | 'program'>): Promise<Trial> {
  const { syntax } = await loadSyntax(identity);
  const { punctuated } = formatWithId(identity.format);
  const lines = new Set<number>();
  try {
    const top = new Place(syntax.parse(text));
    top.visit(top, (place) => {
      const { node } = place;
      for (const { severity, code, from } of node.findings)
        if (severity === 'error' && code !== 'template') lines.add(lineStart(text, place.from + from));
      if (!punctuated && holdsSyntax(node) && !TAG_START.test(`${node.key}${node.value}`))
        lines.add(lineStart(text, place.from));
    });
    return { entries: top.node.size - 1, unexplained: lines.size };
  } catch (error) {
    // The document says which limit it is.
    if (error instanceof LimitError) return { entries: 0, unexplained: 0 };
    throw error;
  }
}
