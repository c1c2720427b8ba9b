// Templates of line formats: their own lines are left unread, and edits that could change what they do are refused.
import { newline, sequence, skip, type Unstored } from '../lens/index.js';
import { type Disabler, type Source, TAG, TAG_START, TEMPLATE_ERROR, type Writer } from '../syntax/index.js';
import { applyChanges, type Change } from '../text/index.js';
import { EditError, equal, type Node, type Place, type Remark, type Slot, type Value } from '../tree/index.js';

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
export const templateLine: Unstored = sequence(
  skip(new RegExp(String.raw`[ \t]*(?:${STATEMENTS.join('|')})[^\r\n]*`), '', { remark: TEMPLATE_ERROR }),
  newline,
);

const PLACEHOLDER: Remark = {
  severity: 'warning',
  code: 'template',
  message: 'This looks like a template tag. It is shown as it is written, not as it will be filled in.',
};

const hasTag = (text: unknown): boolean => typeof text === 'string' && TAG_START.test(text);

export const reviewPlaceholders = ({ key, value }: Node): Remark | undefined =>
  hasTag(value) || hasTag(key) ? PLACEHOLDER : undefined;

const holdsCode = (node: Node): boolean =>
  node.errors > 0 && (node.findings.some(({ code }) => code === 'template') || node.children.some(holdsCode));

const tagsIn = (text: string): string[] => text.match(new RegExp(TAG, 'g')) ?? [];

function refuse(message: string): never {
  throw new EditError('template', `${message} Edit it as text.`);
}

/** Quotes, escapes and comment marks inside a tag are the template's, and must not be treated as the format's. */
function checkTags({ text }: Source, place: Place, value: Value, changes: readonly Change[]): void {
  const { node, valueSpan } = place;
  if (typeof value !== 'string' || !hasTag(node.value)) return;
  const written = tagsIn(text.slice(valueSpan.from, place.to));
  const shown = tagsIn(String(node.value));
  const after = applyChanges(text, changes).slice(valueSpan.from);
  if (!equal(written, shown) || tagsIn(value).some((each) => !after.includes(each)))
    refuse("This format's quoting would change the template tag in this value.");
}

/** `editor`, for an edit that takes the whole of `slot` away, unless template code would go with it. */
function sparingCode<Editor>({ places }: Slot, editor: Editor): Editor {
  if (places.some(({ node }) => holdsCode(node))) refuse('This holds template code, which would be lost.');
  return editor;
}

export const guardDisabling = (disabler: Disabler): Disabler => ({
  ...disabler,
  disable: (source, slot) => sparingCode(slot, disabler).disable(source, slot),
});

/** Values can be changed in a template. Where an entry stands decides under which conditions it is written, so that cannot. */
export function guardTemplates(writer: Writer): Writer {
  function placing(source: Source): Writer {
    if (holdsCode(source.tree.top.node))
      refuse('This file is a template, so a line that is added or moved might end up inside a condition or a loop.');
    return writer;
  }
  return {
    add: (source, ...rest) => placing(source).add(source, ...rest),
    insert: (source, ...rest) => placing(source).insert(source, ...rest),
    move: (source, ...rest) => placing(source).move(source, ...rest),
    remove: (source, slot) => sparingCode(slot, writer).remove(source, slot),
    rename: writer.rename,
    replace(source, slot, value) {
      const changes = sparingCode(slot, writer).replace(source, slot, value);
      checkTags(source, slot.place, value, changes);
      return changes;
    },
  };
}
