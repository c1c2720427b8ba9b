// How to ask for one setting, and whether it needs asking. Both are guesses that the maintainer can change.
import { controlFor } from '../../form/index.js';
import type { Description } from '../../schema/index.js';
import { isSecretByName } from '../../secrets/index.js';
import { isScalar, type Scalar } from '../../tree/index.js';
import { isPlaceholder } from '../redact/placeholder.js';
import { type Choice, type Question, SETUP_LIMITS } from './definition.js';
import type { Setting } from './settings.js';

export type Reason = 'required' | 'secret' | 'placeholder' | 'empty';

const EXAMPLE_ADDRESS = /(?:^|[/@.])example\.(?:com|org|net)\b/i;

/** `blanked` says that a secret was taken out of the value. */
export function asQuestion(
  file: string,
  setting: Setting,
  title: string,
  description: Description | undefined,
  blanked: boolean,
): { question: Question; reason: Reason | undefined } {
  const { path, name, value, state } = setting;
  const text = Array.isArray(value) ? value.join(', ') : String(value ?? '');
  const help = setting.help || description?.help || '';
  // Laravel and others write `null` for a value that is not set.
  const unset = text === '' || text === 'null';
  const placeholder = isPlaceholder(text) || EXAMPLE_ADDRESS.test(text);
  const secret = Boolean(description?.secret) || isSecretByName(name, unset ? '' : value) || (blanked && unset);
  const wanted =
    blanked ||
    placeholder ||
    /\brequired\b/i.test(help.replace(/(?:not|only|if) required|required (?:if|for|when|only)/gi, ''));
  const required = Boolean(description?.required) || (state === 'live' && wanted && !/\boptional\b/i.test(help));

  const reasons: [Reason, boolean][] = [
    ['required', Boolean(description?.required)],
    ['secret', state === 'live' && (secret || blanked)],
    ['placeholder', state === 'live' && placeholder],
    ['empty', state === 'live' && text === '' && !Array.isArray(value)],
  ];
  const offered =
    state === 'absent' && isScalar(description?.default) ? asChoices([description.default])[0] : undefined;
  const question: Question = {
    id: `${file} ${JSON.stringify(path)}`,
    title,
    help:
      [help, blanked && !unset && 'A secret was taken out of this value. Put your own in its place.']
        .filter(Boolean)
        .join('\n') || undefined,
    ...(secret ? { type: 'text', secret } : kindOf(setting, help, description)),
    default: secret ? undefined : placeholder && state === 'live' ? '' : offered,
    example: !secret && !unset && (placeholder || state === 'commented') ? text : undefined,
    required: required || undefined,
    writes: [{ file, path }],
  };
  return { question, reason: reasons.find(([, holds]) => holds)?.[0] };
}

const asChoices = (values: readonly Scalar[]): Choice[] =>
  values
    .filter((value) => value !== null && typeof value !== 'bigint' && value !== '')
    .slice(0, SETUP_LIMITS.choices) as Choice[];

function kindOf(
  { name, value }: Setting,
  help: string,
  description: Description | undefined,
): Pick<Question, 'type' | 'choices' | 'minimum' | 'maximum'> {
  if (Array.isArray(value)) return { type: 'list' };
  if (description?.types.includes('boolean') && description.types.length === 1) return { type: 'boolean' };
  const control = controlFor({ name, value, help, description });
  const isPort = /(?:^|[^a-z])port$|[a-z]Port$|(?:^|_)PORT$/.test(name) && /^\d*$/.test(String(value ?? ''));
  if (/^https?:\/\/[\w.:/-]+$/.test(String(value))) return { type: 'url' };
  if (control.kind === 'switch') return { type: 'boolean' };
  if (control.kind === 'select' && asChoices(control.choices).length > 0)
    return { type: 'choice', choices: asChoices(control.choices) };
  if (isPort && !description) return { type: 'integer', minimum: 0, maximum: 65535 };
  if (control.kind === 'number') {
    const whole = description?.types.includes('integer') && !description.types.includes('number');
    // In a format of strings, digits are only a hint: `512` may as well become `1G`.
    if (description || typeof value !== 'string')
      return { type: whole ? 'integer' : 'number', minimum: control.minimum, maximum: control.maximum };
  }
  const choices = control.kind === 'text' ? asChoices(control.suggestions) : [];
  // A comment that lists the present value among a few others most likely lists them all.
  const complete = !description && choices.includes(String(value));
  return choices.length > 0 ? { type: complete ? 'choice' : 'text', choices } : { type: 'text' };
}
