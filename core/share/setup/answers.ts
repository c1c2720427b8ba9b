// Answers are text, as they are typed. A boolean is `true` or `false`, a list has an item a line, and none is ''.
import { Pattern } from '../../schema/index.js';
import { isScalar, readBoolean, type Value } from '../../tree/index.js';
import { type Condition, type Question, questionsOf, type Setup } from './definition.js';
import { isEmbedded } from './embed.js';
import { type Files, spotOf } from './template.js';

/** By question id. */
export type Answers = ReadonlyMap<string, string>;

/** The answers before anything is typed: a question's default, or else the live value in its template. */
export function startingAnswers(setup: Setup, templates: Files): Answers {
  function start({ default: given, secret, type, writes: [target] }: Question): string {
    if (given !== undefined) return answerFrom(given, type);
    if (secret || !target || isEmbedded(target)) return '';
    const { value, disabled } = spotOf(templates.get(target.file)!, target);
    return disabled ? '' : answerFrom(value, type);
  }
  return new Map(questionsOf(setup).map((question) => [question.id, start(question)]));
}

function answerFrom(value: Value | undefined, type: Question['type']): string {
  if (Array.isArray(value)) return type === 'list' ? value.filter(isScalar).join('\n') : '';
  if (value === null || !isScalar(value)) return '';
  return String(type === 'boolean' ? (readBoolean(String(value)) ?? '') : value);
}

/** The questions that apply. One that depends on a question that does not apply does not apply either. */
export function askedQuestions(setup: Setup, answers: Answers): Set<Question> {
  const asked = new Map<string, Question>();
  function isMet(when: Condition | undefined): boolean {
    const other = when && asked.get(when.question);
    if (!other) return !when;
    const answer = answers.get(other.id) ?? '';
    return when.is ? when.is.map(String).includes(answer) : isAffirmative(other, answer);
  }
  for (const { when, questions } of setup.steps) {
    for (const question of isMet(when) ? questions : []) if (isMet(question.when)) asked.set(question.id, question);
  }
  return new Set(asked.values());
}

export const isAffirmative = ({ type }: Question, answer: string): boolean =>
  type === 'boolean' ? answer === 'true' : answer.trim() !== '';

const HOST = /^(?:[\p{L}\d_][\p{L}\d_.-]*|\[?[\da-f]*:[\da-f]*:[\da-f:.]*\]?)$/iu;
/** With or without a name, as in `Photos <mail@example.org>`. */
const EMAIL = /^(?:[^\s@<>,]+@[^\s@<>,/:]+|[^<>]*<[^\s@<>,]+@[^\s@<>,/:]+>)$/;
const isUrl = (text: string): boolean => /^[a-z][a-z\d+.-]*:\/\/\S+$/i.test(text) && URL.canParse(text);

/** What is wrong with an answer on its own, if anything. */
export function faultIn(question: Question, answer: string): string | undefined {
  if (answer.trim() === '') return question.required ? 'This needs an answer.' : undefined;
  return faultOfType(question, answer) ?? faultOfPattern(question, answer);
}

/** A stranger wrote the pattern, so it runs with a bound on its work. One that gives up lets the answer pass. */
function faultOfPattern({ type, pattern, expected }: Question, answer: string): string | undefined {
  if (pattern === undefined) return undefined;
  const whole = new Pattern(`^(?:${pattern})$`);
  const texts = type === 'text' ? [answer] : answer.split('\n').map((line) => line.trim());
  const fits = texts.every((text) => text === '' || whole.test(text) !== false);
  return fits ? undefined : `Enter ${expected || `a value that matches ${pattern}`}.`;
}

function faultOfType(question: Question, answer: string): string | undefined {
  const { type, choices = [], minimum = -Infinity, maximum = Infinity } = question;
  if (type === 'boolean') return answer === 'true' || answer === 'false' ? undefined : 'Choose yes or no.';
  if (type === 'choice') return choices.map(String).includes(answer) ? undefined : 'Pick one of the choices.';
  if (type === 'url') return isUrl(answer.trim()) ? undefined : 'Enter a whole address, such as https://example.org.';
  if (type === 'host') return HOST.test(answer.trim()) ? undefined : 'Enter a host name only, such as example.org.';
  if (type === 'email')
    return EMAIL.test(answer.trim()) ? undefined : 'Enter an e-mail address, such as me@example.org.';
  if (type === 'text' || type === 'list') return undefined;
  if (type === 'integer' && !/^-?\d+$/.test(answer.trim())) return 'Enter a whole number.';
  if (!/^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(answer.trim()) || !Number.isFinite(Number(answer)))
    return 'Enter a number.';
  if (Number(answer) < minimum) return `Enter ${minimum} or more.`;
  return Number(answer) > maximum ? `Enter ${maximum} or less.` : undefined;
}
