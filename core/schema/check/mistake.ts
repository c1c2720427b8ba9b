// Puts a flaw into one sentence, at its place in the text. A sentence never repeats a value, which may be a secret.
import type { Source } from '../../syntax/index.js';
import { lineEnd, type Span } from '../../text/index.js';
import type { Remark, Slot, Value } from '../../tree/index.js';
import type { Mistake } from '../guide/guide.js';
import { nouns, quote, shortList } from '../rules/wording.js';
import { schemaTypeOf } from './check-value.js';
import type { Flaw } from './flaw.js';
import { patternComplaint } from './pattern-hints.js';
import type { Subject } from './subject.js';

export function nameInMessage({ step, parent }: Slot): string {
  if (!parent) return 'The file';
  if (typeof step === 'string') return quote(step);
  if (parent.repeated) return nameInMessage(parent);
  if (parent.place.node.traits.documents) return `Document ${step! + 1}`;
  return typeof parent.step === 'string' ? `Item ${step! + 1} of ${quote(parent.step)}` : `Item ${step! + 1}`;
}

function found(subject: Subject): string {
  const { written, untyped } = subject;
  if (written.type === 'null' || written.scalar === '') return ', but is empty';
  if (untyped || written.type === 'number') return '';
  return `, not ${written.type === 'boolean' ? 'a boolean' : written.type === 'integer' ? 'a number' : nouns([written.type])[0]}`;
}

export function sentence(flaw: Flaw): string {
  const name = nameInMessage(flaw.subject.slot);
  switch (flaw.code) {
    case 'type': {
      const covered = (value: Value): boolean =>
        flaw.types.includes(schemaTypeOf(value)) || (value === null && flaw.values.length > 1);
      const values = flaw.values.filter((value) => !covered(value));
      const allowed = [
        ...values.map(quote),
        ...nouns(flaw.types).filter((noun) => noun !== 'null' || values.length === 0),
      ];
      if (allowed.length === 0) return `${name} is not allowed here.`;
      return `${name} must be ${shortList(allowed)}${values.length > 0 ? '' : found(flaw.subject)}.`;
    }
    case 'required':
      return `${name} needs ${shortList(flaw.keys.map(quote))}${flaw.because ? `, because it has ${quote(flaw.because)}` : ''}.`;
    case 'unknown-key':
      return `${name} is not a known setting here.`;
    case 'pattern':
      return `${name} ${patternComplaint(flaw)}.`;
    default:
      return `${name} ${flaw.complaint}.`;
  }
}

export const withSuggestion = (message: string, meant: string | undefined): string =>
  meant === undefined ? message : `${message.slice(0, -1)}; did you mean ${quote(meant)}?`;

/** A scalar's value; else the key; else the start of the entry, because a whole block underlined helps nobody. */
function spanOf(text: string, slot: Slot, part: 'key' | 'value'): Span {
  const { keySpan, valueSpan, node } = slot.place;
  const leaf = node.kind === 'scalar' || node.kind === 'alias';
  if (part === 'value' && leaf && valueSpan.to > valueSpan.from) return valueSpan;
  if (keySpan.to > keySpan.from) return keySpan;
  const from = (!slot.parent && slot.place.child(0)?.from) || (slot.parent ? slot.place.from : valueSpan.from);
  return { from, to: Math.max(from, Math.min(slot.place.to, lineEnd(text.slice(from, from + 80), 0) + from)) };
}

export const mistakeAt = ({ text }: Source, slot: Slot, part: 'key' | 'value', remark: Remark): Mistake => ({
  ...remark,
  ...spanOf(text, slot, part),
  path: slot.path,
});
