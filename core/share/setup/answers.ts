// Answers are text, as they are typed. A boolean is `true` or `false`, a list has an item a line, and none is ''.
import { isScalar, readBoolean, type Value } from '../../tree/index.js';
import { type Question, questionsOf, type Setup } from './definition.js';
import { type Files, spotOf } from './template.js';

/** By question id. */
export type Answers = ReadonlyMap<string, string>;

/** The answers before anything is typed: a question's default, or else the live value in its template. */
export function startingAnswers(setup: Setup, templates: Files): Answers {
  function start({ default: given, secret, type, writes: [target] }: Question): string {
    if (given !== undefined) return answerFrom(given, type);
    if (secret || !target || target.as !== undefined) return '';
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
  for (const question of questionsOf(setup)) {
    const { when } = question;
    const other = when && asked.get(when.question);
    const answer = other ? (answers.get(other.id) ?? '') : '';
    const met = when?.is ? when.is.map(String).includes(answer) : other && isAffirmative(other, answer);
    if (!when || (other && met)) asked.set(question.id, question);
  }
  return new Set(asked.values());
}

export const isAffirmative = ({ type }: Question, answer: string): boolean =>
  type === 'boolean' ? answer === 'true' : answer.trim() !== '';

const HOST = /^(?:[\p{L}\d_][\p{L}\d_.-]*|\[?[\da-f]*:[\da-f]*:[\da-f:.]*\]?)$/iu;
const isUrl = (text: string): boolean => /^[a-z][a-z\d+.-]*:\/\/\S+$/i.test(text) && URL.canParse(text);

/** What is wrong with an answer on its own, if anything. */
export function faultIn(question: Question, answer: string): string | undefined {
  const { type, required, choices = [], minimum = -Infinity, maximum = Infinity } = question;
  if (answer.trim() === '') return required ? 'This needs an answer.' : undefined;
  if (type === 'boolean') return answer === 'true' || answer === 'false' ? undefined : 'Choose yes or no.';
  if (type === 'choice') return choices.map(String).includes(answer) ? undefined : 'Pick one of the choices.';
  if (type === 'url') return isUrl(answer.trim()) ? undefined : 'Enter a whole address, such as https://example.org.';
  if (type === 'host') return HOST.test(answer.trim()) ? undefined : 'Enter a host name only, such as example.org.';
  if (type === 'text' || type === 'list') return undefined;
  if (type === 'integer' && !/^-?\d+$/.test(answer.trim())) return 'Enter a whole number.';
  if (!/^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(answer.trim()) || !Number.isFinite(Number(answer)))
    return 'Enter a number.';
  if (Number(answer) < minimum) return `Enter ${minimum} or more.`;
  return Number(answer) > maximum ? `Enter ${maximum} or less.` : undefined;
}
