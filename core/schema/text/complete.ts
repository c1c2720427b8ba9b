import type { ConfigFile } from '../../document/index.js';
import type { Span } from '../../text/index.js';
import { EditError, type Path, type Scalar } from '../../tree/index.js';
import type { Guide } from '../guide/guide.js';
import { nouns, shorten, shortList } from '../rules/wording.js';
import { MOST_HELP } from './hover.js';
import { cursorWordAt, type EntryStyle, neighbourStyle, type Probe, probeWord, usualStyle } from './probe.js';

export interface SchemaCompletion {
  readonly kind: 'key' | 'value';
  readonly label: string;
  /** What replaces the span, spelled for this format. */
  readonly insert: string;
  /** What is put after the cursor, to end the entry. */
  readonly after?: string | undefined;
  /** Whether a value belongs directly after `insert`, and the schema lists some. */
  readonly valueFollows: boolean;
  readonly required: boolean;
  readonly detail: string;
  readonly help: string | undefined;
}

/** The span is the word at the cursor with its quotes; `word` is the same without them. */
export interface Completions extends Span {
  readonly word: Span;
  readonly suggestions: readonly SchemaCompletion[];
}

const MOST_KEYS = 20_000;
/** The most values that are spelled for the format, since each takes a trial edit. */
const MOST_SPELLED = 100;

function keySuggestions(guide: Guide, probe: Probe, usual: EntryStyle | undefined): SchemaCompletion[] {
  const { file, place, token, ending } = probe;
  const parent = file.tree.slotOf(place.parent!).path;
  // Markup names its attributes with a prefix that is not written.
  const prefix = place.node.key!.startsWith('@') ? '@' : '';
  const style = neighbourStyle(probe) ?? usual;
  // The probe's own value is a 0. An ending without one closes a header or a tag, and only a header's is kept.
  const [beforeValue = '', afterValue] = ending.split(/0|""/);
  const separator = afterValue === undefined ? '' : (style?.separator ?? beforeValue);
  const closer = ending.startsWith(']') ? ending : '';
  const tokenEnd = place.keySpan.to + ending.length;
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(file.text.slice(tokenEnd, tokenEnd + 80));
  const after = (endsLine && separator !== '' && usual?.terminator) || undefined;
  const keyQuote = token.quote || (style?.quote ?? probe.quote);
  const written = (key: string): boolean =>
    !file.syntax.textKey || (key.startsWith('@') === (prefix === '@') && key !== file.syntax.textKey);
  return (guide.addable?.(file, parent) ?? guide.absent(file, parent))
    .filter(written)
    .slice(0, MOST_KEYS)
    .map((key) => {
      const description = guide.describe(file, [...parent, key]);
      const { types = [], choices = [], required = false, deprecated, help, title } = description ?? {};
      const label = key.slice(prefix.length);
      const needsQuotes = file.syntax.leaves === 'typed' && !/^[\w$][\w$-]*$/.test(label);
      const quote = keyQuote || (needsQuotes ? '"' : '');
      return {
        kind: 'key',
        label,
        insert: (quote === '"' ? JSON.stringify(label) : quote + label + quote) + separator + closer,
        after,
        valueFollows: separator !== '' && (choices.length > 0 || types.includes('boolean')),
        required,
        detail: deprecated ? 'deprecated' : shortList(nouns(types)).replace(/\ba /g, ''),
        help: shorten(help ?? title ?? '', MOST_HELP) || undefined,
      };
    });
}

/** A value as the format's writer puts it; undefined where it cannot. */
function spell({ file }: Probe, path: Path, value: Scalar): string | undefined {
  try {
    const written = file.apply({ op: 'set', path, value });
    const { from, to } = written.tree.find(path)!.place.valueSpan;
    return written.text.slice(from, to);
  } catch (error) {
    if (error instanceof EditError) return undefined;
    throw error;
  }
}

function valueSuggestions(guide: Guide, probe: Probe): SchemaCompletion[] {
  const { path } = probe.file.tree.slotOf(probe.place);
  const description = guide.describe(probe.file, path);
  if (!description || description.secret) return [];
  const values = new Set(description.choices);
  if (description.types.includes('boolean') && !description.exhaustive) values.add(true).add(false);
  const usual = description.default;
  if (usual !== undefined && typeof usual !== 'object' && usual !== '') values.add(usual);
  values.delete(null);
  return [...values].map((value, i) => {
    const plain =
      typeof value === 'string' && probe.file.syntax.leaves === 'typed' ? JSON.stringify(value) : String(value);
    const insert = (i < MOST_SPELLED ? spell(probe, path, value) : undefined) ?? plain;
    const detail = value === usual ? 'default' : '';
    return {
      kind: 'value',
      label: String(value),
      insert,
      valueFollows: false,
      required: false,
      detail,
      help: undefined,
    };
  });
}

/** The keys and values that the schema allows at an offset. The line there need not be finished. */
export function completionsAt(guide: Guide, file: ConfigFile, at: number): Completions | undefined {
  const token = cursorWordAt(file, at);
  const usual = usualStyle(file);
  const { key, value } = probeWord(file, token, usual);
  const suggestions = [
    ...(key ? keySuggestions(guide, key, usual) : []),
    ...(value ? valueSuggestions(guide, value) : []),
  ];
  const { from, to, quote } = token;
  const closed = quote !== '' && to > at && file.text[to - 1] === quote;
  const word = { from: from + quote.length, to: closed ? to - 1 : to };
  return suggestions.length > 0 ? { from, to, word, suggestions } : undefined;
}
