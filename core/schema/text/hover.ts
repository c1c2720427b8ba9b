import type { ConfigFile } from '../../document/index.js';
import type { Span } from '../../text/index.js';
import type { Description, Guide } from '../guide/guide.js';
import { nouns, quote, shorten, shortList } from '../rules/wording.js';

/** What fits a tooltip. The form has the whole text. */
export const MOST_HELP = 600;

/** Plain text about the setting at a span. */
export interface Hover extends Span {
  readonly title: string;
  readonly help: string | undefined;
  readonly facts: readonly string[];
}

/** Short statements of what a setting allows. */
function factsOf(description: Description): string[] {
  const { types, choices, exhaustive, minimum, maximum, secret } = description;
  const listed = shortList(choices.filter((choice) => choice !== null).map(quote));
  const range = [minimum !== undefined && `at least ${minimum}`, maximum !== undefined && `at most ${maximum}`];
  const facts = [
    description.deprecated && 'deprecated',
    description.required && 'required',
    exhaustive ? listed : shortList(nouns(types)),
    !exhaustive && listed && `such as ${listed}`,
    ...range,
    description.default !== undefined && !secret && `default: ${quote(description.default)}`,
  ];
  return facts.filter((fact): fact is string => Boolean(fact));
}

/** What the schema says about the key or the scalar at an offset. */
export function hoverAt(guide: Guide, file: ConfigFile, at: number): Hover | undefined {
  const place = file.tree.top.enclosing({ from: at, to: at });
  const spans = place.node.kind === 'scalar' ? [place.keySpan, place.valueSpan] : [place.keySpan];
  const span = spans.find(({ from, to }) => from < to && from <= at && at <= to);
  if (!span || place.node.kind === 'unread' || place.node.traits.merge) return undefined;
  const { path } = file.tree.slotOf(place);
  const description = guide.describe(file, path);
  if (!description) return undefined;
  const { title = path.findLast((step) => typeof step === 'string') ?? '', help } = description;
  const facts = factsOf(description);
  return description.title || help || facts.length > 0
    ? { ...span, title: shorten(title, 200), help: help && shorten(help, MOST_HELP), facts }
    : undefined;
}
