// The parser judges and decodes one piece at a time. It gives up at the first error, and knows no offsets inside tags.
import { parseXml, type XmlElement, XmlError } from '@rgrove/parse-xml';
import { enforce } from '../../tree/index.js';
import { FORBIDDEN } from './names.js';

/** The entities that a document declares, by name, as they are written. */
export type Entities = ReadonlyMap<string, string>;

/** A piece that is not well-formed. `at` counts from its start. */
export class Malformed {
  constructor(
    readonly message: string,
    readonly at = 0,
  ) {}
}

const MESSAGES: [RegExp, string][] = [
  [/^Unterminated reference/, 'A "&" starts a reference such as "&lt;". On its own it is written "&amp;".'],
];
/** Stands for an empty entity, which the parser would take for none. No document can hold it. */
const NOTHING = '\uffff';
/** So that a few references to a very long text count as many values. */
const CHARACTERS_PER_VALUE = 16;

export class Decoder {
  /** How many values the entities have expanded to so far. */
  spent = 0;
  /** The offset at which to report the expansion limit. */
  position = 0;
  readonly #expanded = new Map<string, { text: string; cost: number }>();
  readonly #open = new Set<string>();

  constructor(public entities?: Entities) {}

  /** The text of an element's content, which has no child elements. */
  content(written: string): string | Malformed {
    if (!/[<&\r]|\]\]>/.test(written) && !FORBIDDEN.test(written)) return written;
    const element = this.#parse('<x>', written, '</x>');
    return element instanceof Malformed ? element : element.text.replaceAll(NOTHING, '');
  }

  /** The value of an attribute, given with its quotes. */
  attribute(quoted: string): string | Malformed {
    if (!/[&\t\r\n]/.test(quoted) && !FORBIDDEN.test(quoted)) return quoted.slice(1, -1);
    const element = this.#parse('<x a=', quoted, '/>');
    return element instanceof Malformed ? element : element.attributes.a!.replaceAll(NOTHING, '');
  }

  /** What is wrong with a comment, a processing instruction or a declaration, if anything. */
  check(markup: string, startsFile = false): Malformed | undefined {
    const result = this.#parse(startsFile ? '' : ' ', markup, '<x/>');
    return result instanceof Malformed ? result : undefined;
  }

  #parse(before: string, piece: string, after: string): XmlElement | Malformed {
    const forbidden = piece.search(FORBIDDEN);
    if (forbidden >= 0) return new Malformed('XML does not allow this character.', forbidden);
    // The parser's own handling of line ends is quadratic.
    const normal = piece.replace(/\r\n?/g, '\n');
    try {
      const options = { ignoreUndefinedEntities: true, resolveUndefinedEntity: (name: string) => this.#resolve(name) };
      return parseXml(before + normal + after, options).root!;
    } catch (error) {
      if (error instanceof Malformed) return error;
      if (!(error instanceof XmlError)) throw error;
      const words = error.message.slice(0, error.message.indexOf(' (line')).replaceAll('`', '"');
      const message = MESSAGES.find(([pattern]) => pattern.test(words))?.[1] ?? `${words}.`;
      return new Malformed(message, offsetOf(piece, error.pos - before.length - 1));
    }
  }

  /** An entity that is not declared here, or that holds elements, stays as it is written. */
  #resolve(reference: string): string | undefined {
    const name = reference.slice(1, -1);
    const written = this.entities?.get(name);
    if (written === undefined || written.includes('<')) return undefined;
    const before = this.spent;
    let known = this.#expanded.get(name);
    if (!known) {
      if (this.#open.has(name)) throw new Malformed(`The entity "${name}" refers to itself.`);
      enforce('depth', this.#open.add(name).size, this.position);
      const text = this.content(written.replace(/&#(?:38|x26);(?=#?\w+;)/g, '&'));
      this.#open.delete(name);
      if (text instanceof Malformed) throw new Malformed(text.message);
      this.#expanded.set(
        name,
        (known = { text, cost: this.spent - before + 1 + written.length / CHARACTERS_PER_VALUE }),
      );
    }
    enforce('expansion', (this.spent = before + known.cost), this.position);
    return known.text || NOTHING;
  }
}

/** The parser counts code points, and saw one character for each CRLF. */
function offsetOf(piece: string, position: number): number {
  let at = 0;
  for (let seen = 0; seen < position && at < piece.length; seen++)
    at += piece.codePointAt(at)! > 0xffff || piece.startsWith('\r\n', at) ? 2 : 1;
  return at;
}
