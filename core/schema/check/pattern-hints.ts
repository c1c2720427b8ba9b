// Few people read regular expressions, so a pattern is explained by the schema's own words and examples.
import type { Rule } from '../rules/rule.js';
import { nouns, quote, shorten, shortList } from '../rules/wording.js';
import type { Flaw } from './flaw.js';
import type { Subject } from './subject.js';

const MOST_EXAMPLES = 3;
const MOST_WORDING = 240;

/** The example texts of a rule. An example that is a list gives its items, and a map its keys. */
const examplesOf = ({ examples = [] }: Rule): string[] =>
  examples
    .flatMap((each) => (each && typeof each === 'object' && !Array.isArray(each) ? Object.keys(each) : each))
    .filter((each) => typeof each === 'string');

const explains = (rule: Rule): boolean => !!(rule.patternMessage ?? rule.help) || examplesOf(rule).length > 0;

/** Gives the unmet patterns of a value, of its items and of its keys this rule as their hint, if they have none yet. */
export function addHints(rule: Rule, subject: Subject, flaws: Flaw[]): void {
  if (flaws.length === 0 || !explains(rule)) return;
  flaws.forEach((flaw, i) => {
    if (flaw.code !== 'pattern' || flaw.hint) return;
    const { slot } = flaw.subject;
    const inside = slot.parent === subject.slot && (subject.kind === 'list' || flaw.isName);
    if (inside || slot === subject.slot) flaws[i] = { ...flaw, hint: rule };
  });
}

/** The opening sentences on one line, without their last full stop. */
function gist(help: string): string {
  const [paragraph = ''] = help.trim().split(/\n\s*\n/);
  const line = paragraph.replace(/\s+/g, ' ');
  const end = line.length > MOST_WORDING ? line.lastIndexOf('. ', MOST_WORDING) : line.length;
  return (end > 0 ? line.slice(0, end) : shorten(line, MOST_WORDING)).replace(/\.$/, '');
}

/** The rest of the message, after the value's name. */
export function patternComplaint({ source, isName, hint, types = [] }: Flaw & { code: 'pattern' }): string {
  const must = `${isName ? 'is not allowed as a name here: a name ' : ''}must`;
  const either = types.length > 0 ? `${must} be ${shortList(nouns(types))}, or` : must;
  if (!hint) return `${either} match the pattern ${quote(source)}`;
  const examples = examplesOf(hint).slice(0, MOST_EXAMPLES);
  if (!hint.patternMessage && examples.length > 0) return `${either} look like ${shortList(examples.map(quote))}`;
  // Where text is only the exception, such as an expression in place of a number, the description is not about it.
  if (!hint.patternMessage && types.length > 0) return `${either} text of a special form`;
  return `${either} have the form that the schema asks for. ${gist(hint.patternMessage ?? hint.help!)}`;
}
