// Whether the program takes a value.
import { joinList, Speller } from '../../text/index.js';
import { readBoolean } from '../../tree/index.js';
import { type Setting, wordsOf } from './fact.js';
import type { Rules } from './rules.js';
import { type ValueFault, type ValueKind, withUnitFrom } from './value-kinds.js';

const MOST_LISTED = 9;
/** What a template, an installer or the program itself replaces before the value is read. */
const PLACEHOLDER = /\$[{(\w]|\{[{%]|<%|#\{|@\w+@|%\w+%|__\w+__|<[\w -]+>/;

export const kindOf = (rules: Rules, { type }: Setting): ValueKind | undefined =>
  type === undefined ? undefined : rules.types[type];

export const choicesOf = (rules: Rules, setting: Setting): string[] => [
  ...new Set([...(kindOf(rules, setting)?.words ?? []), ...wordsOf(setting.choices)]),
];

function isChoice(rules: Rules, setting: Setting, text: string): boolean {
  const taken = [...wordsOf(setting.choices), ...wordsOf(setting.also)];
  const fold = (word: string): string => (rules.exactChoices ? word : word.toLowerCase());
  if (taken.some((each) => fold(each) === fold(text)) || text === setting.default) return true;
  return setting.choices !== undefined && (rules.takesChoice?.(text, taken) ?? false);
}

/** The choice of which the text is a typo, or else the only one that holds it. */
function choiceMeant(text: string, choices: readonly string[]): string | undefined {
  const holding = text.length < 3 ? [] : choices.filter((each) => each.toLowerCase().includes(text.toLowerCase()));
  return new Speller().nearest(text, choices) ?? (holding.length === 1 ? holding[0] : undefined);
}

/** Lists grow from version to version, so only a near miss counts. */
function faultAmong(rules: Rules, setting: Setting, text: string): ValueFault | undefined {
  for (const { 0: word, index } of text.matchAll(/[A-Za-z_][^\s,"']*/g)) {
    if (isChoice(rules, setting, word)) continue;
    const near = new Speller().nearest(word, wordsOf(setting.choices), true);
    if (near === undefined) continue;
    const meant = text.slice(0, index) + near + text.slice(index + word.length);
    return { code: 'bad-choice', reason: `does not take "${word}". Did you mean "${near}"?`, meant };
  }
  return undefined;
}

function rangeFault(kind: ValueKind, setting: Setting, text: string): ValueFault | undefined {
  const { min = -Infinity, max = Infinity, unit } = setting;
  const amount = kind.measure ? kind.measure(text, setting) : Number(text);
  if (amount === undefined || !(amount < min || amount > max)) return undefined;
  const limit = amount < min ? min : max;
  const counted = unit === undefined ? '' : /^\d/.test(unit) ? ` × ${unit}` : ` ${unit}`;
  const reason = `must be at ${amount < min ? 'least' : 'most'} ${limit}${counted}.`;
  return { code: 'out-of-range', reason, meant: String(limit) };
}

export function faultOf(rules: Rules, setting: Setting, written: string): ValueFault | undefined {
  const text = written.trim().replace(/^(["'])([^"']*)\1$/, '$2');
  const kind = kindOf(rules, setting);
  if (text === '' || setting.type === 'text' || PLACEHOLDER.test(text) || rules.unchecked?.test(text)) return undefined;
  // Where a comment or the next line has become part of the value, the format warns of that.
  if (/\s[#;]|\n/.test(text)) return undefined;
  if (setting.several) return faultAmong(rules, setting, text);
  if ((!kind && setting.choices === undefined) || isChoice(rules, setting, text)) return undefined;
  if (kind?.pattern.test(text)) return kind.fault?.(text, setting) ?? rangeFault(kind, setting, text);

  const choices = choicesOf(rules, setting);
  const [, digits, unit] = /^(-?\d+(?:\.\d+)?)\s*([a-z]+)$/i.exec(text) ?? [];
  if (kind?.units && digits !== undefined && unit !== undefined) {
    const meant = withUnitFrom(kind.units, digits, unit);
    const reason = `takes the units ${joinList(kind.units)}, right after a whole number.`;
    return kind.pattern.test(`1${unit}`)
      ? { code: 'bad-value', reason }
      : { code: 'bad-unit', reason: `takes the units ${joinList(kind.units)}, not "${unit}".`, meant };
  }
  // Another program's word for on or off.
  const truth = readBoolean(text);
  const meant = kind?.words && truth !== undefined ? kind.words[truth ? 0 : 1] : choiceMeant(text, choices);
  const listed = choices.length > MOST_LISTED ? [...choices.slice(0, MOST_LISTED - 1), 'a few more'] : choices;
  const taken = joinList(kind && !kind.words ? [kind.noun, ...listed] : listed);
  const reason = `takes ${taken}, not "${text.length > 40 ? `${text.slice(0, 40)}…` : text}".`;
  return { code: kind && !kind.words ? 'bad-value' : 'bad-choice', reason, meant };
}
