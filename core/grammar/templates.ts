// Templates of line formats: their own lines are kept as code, and edits that could change what they do are refused.
import { code, newline, sequence, skip, type Unstored } from '../lens/index.js';
import {
  guardConditions,
  refuseInTemplate,
  type Source,
  TAG,
  TAG_START,
  TEMPLATE_CODE,
  TEMPLATE_TAG,
  type Writer,
} from '../syntax/index.js';
import { applyChanges, type Change } from '../text/index.js';
import { equal, type Node, type Place, type Remark, type Value } from '../tree/index.js';

/** A tag that starts a line may run over several. */
const tag = (open: string, close: string): string => `${open}(?:(?:(?!${open})[^])*?${close})?`;
const STATEMENTS = [
  tag('\\{\\{', '\\}\\}'),
  tag('\\{%', '%\\}'),
  tag('\\{#', '#\\}'),
  tag('<%', '%>'),
  String.raw`%[ \t]*(?:end)?(?:if|elif|else|for|while)\b`,
  '@[A-Z_]+@(?![^\\r\\n])',
];

/** A line that starts with template code. It must be tried first, since lenient formats would take it for an entry. */
export const templateLine: Unstored = code(
  sequence(
    skip(new RegExp(String.raw`[ \t]*(?:${STATEMENTS.join('|')})[^\r\n]*`), '', { remark: TEMPLATE_CODE }),
    newline,
  ),
);

const hasTag = (text: unknown): boolean => typeof text === 'string' && TAG_START.test(text);

export const reviewPlaceholders = ({ key, value }: Node): Remark | undefined =>
  hasTag(value) || hasTag(key) ? TEMPLATE_TAG : undefined;

const tagsIn = (text: string): string[] => text.match(new RegExp(TAG, 'g')) ?? [];

/** Quotes, escapes and comment marks inside a tag are the template's, and must not be treated as the format's. */
function checkTags({ text }: Source, place: Place, value: Value, changes: readonly Change[]): void {
  const { node, valueSpan } = place;
  if (typeof value !== 'string' || !hasTag(node.value)) return;
  const written = tagsIn(text.slice(valueSpan.from, place.to));
  const shown = tagsIn(String(node.value));
  const after = applyChanges(text, changes).slice(valueSpan.from);
  if (!equal(written, shown) || tagsIn(value).some((each) => !after.includes(each)))
    refuseInTemplate("This format's quoting would change the template tag in this value.");
}

/** Keeps the tags in a value, and the conditions round every entry, as they are. */
export function guardTemplates(plain: Writer): Writer {
  const writer = guardConditions(plain);
  return {
    ...writer,
    replace(source, slot, value) {
      const changes = writer.replace(source, slot, value);
      checkTags(source, slot.place, value, changes);
      return changes;
    },
  };
}
