// How to ask for one setting.
import { controlFor } from '../../form/index.js';
import { isScalar, keysIn, readBoolean, type Scalar } from '../../tree/index.js';
import { type Choice, type Question, SETUP_LIMITS } from '../setup/definition.js';
import { isEmbedded } from '../setup/embed.js';
import { titleFrom } from '../setup/titles.js';
import { isStandIn, lookOf } from './looks.js';
import { leastLengthIn } from './recipes.js';
import { addressRoleOf, flaggedBy, isAboutMail } from './roles.js';
import { settingText, type TemplateSetting } from './settings.js';

type Kind = Pick<Question, 'type' | 'choices' | 'minimum' | 'maximum'>;

const PORT: Kind = { type: 'integer', minimum: 0, maximum: 65535 };
const ANNOTATED_TYPES = new Map<string, Question['type']>([
  ...(['url', 'email', 'number', 'integer', 'boolean'] as const).map((type) => [type, type] as const),
  ['int', 'integer'],
  ['bool', 'boolean'],
]);

/** The id that the question for a setting has until the setup is published. */
const draftIdOf = ({ target: { file, path, part } }: Pick<TemplateSetting, 'target'>): string =>
  `${file} ${JSON.stringify(path)}${part ?? ''}`;

/** Whether it is required, and how a secret is generated, is for the caller to add. */
export function questionFor(setting: TemplateSetting, secret: boolean): Question {
  const { target, state, description, annotations, help } = setting;
  const [text, look] = [settingText(setting), lookOf(setting)];
  const least = secret ? leastLengthIn(help) : undefined;
  const common = {
    id: draftIdOf(setting),
    title: description?.title ?? titleOf(setting),
    // The first of several settings under one comment has that comment as its help.
    help: help || (look === 'empty' && /`|\bgenerate/i.test(setting.notes) ? plainNotes(setting) : undefined),
    pattern: least ? `.{${least},}` : undefined,
    expected: least ? `at least ${least} characters` : undefined,
    writes: [target],
  };
  if (secret) return { ...common, type: 'text', secret };
  const preset = annotations.default ?? description?.default;
  const offered = state === 'absent' && isScalar(preset) ? asChoices([preset])[0] : undefined;
  const kind = kindOf(setting);
  const start = kind.type === 'boolean' ? readBoolean(text) : text;
  return {
    ...common,
    ...kind,
    default: state !== 'live' ? offered : isStandIn(look) ? '' : isEmbedded(target) ? start : undefined,
    example: text !== '' && (isStandIn(look) || state === 'commented') ? text : undefined,
  };
}

const plainNotes = ({ notes, heading }: TemplateSetting): string =>
  notes
    .replace(/^\W*$\n?|^[#;/* -]+/gm, '')
    .replace(`${heading}\n`, '\n')
    .trim();

function titleOf({ name, isVariable, target: { path, part, as } }: TemplateSetting): string {
  const keys =
    isVariable || as?.startsWith(`${name}=`) ? [name] : [...new Set([...keysIn(path).slice(1).slice(-2), name])];
  const title = titleFrom(keys.join(' '));
  if (part) return `${title.replace(/ (?:UR[LI]|DSN|connection string)$/, '')} ${part === 'path' ? 'name' : part}`;
  return as === undefined || as === `${name}={}` ? title : `Secret in ${titleFrom(keysIn(path).slice(-2).join(' '))}`;
}

const asChoices = (values: readonly Scalar[]): Choice[] =>
  values
    .filter((value) => value !== null && typeof value !== 'bigint' && value !== '')
    .slice(0, SETUP_LIMITS.choices) as Choice[];

function kindOf(setting: TemplateSetting): Kind {
  const { name, value, help, description, annotations, words } = setting;
  if (Array.isArray(value)) return { type: 'list' };
  const { minimum, maximum } = annotations;
  const annotated = ANNOTATED_TYPES.get(annotations.type ?? '');
  if (asChoices(annotations.choices ?? []).length > 0)
    return { type: 'choice', choices: asChoices(annotations.choices!) };
  if (annotations.type === 'port') return { ...PORT, minimum: minimum ?? 0, maximum: maximum ?? 65535 };
  if (annotated) return { type: annotated, minimum, maximum };
  if (description?.types.includes('boolean') && description.types.length === 1) return { type: 'boolean' };
  const address = addressTypeOf(setting);
  if (address) return { type: address };

  const control = controlFor({ name, value, help, description });
  if (
    control.kind === 'switch' ||
    (flaggedBy(setting) && (settingText(setting) === '' || readBoolean(String(value)) !== undefined))
  )
    return { type: 'boolean' };
  if (control.kind === 'select' && asChoices(control.choices).length > 0)
    return { type: 'choice', choices: asChoices(control.choices) };
  if (/\bport$/.test(words) && /^\d*$/.test(settingText(setting)) && !description) return PORT;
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

/** The value says most. The name decides only where there is none, and a plural may take several. */
function addressTypeOf(setting: TemplateSetting): 'url' | 'email' | 'host' | undefined {
  const { words, target } = setting;
  const [text, look] = [settingText(setting), lookOf(setting)];
  if (target.part === 'host') return 'host';
  if (target.part || /(?:urls|origins|domains|hosts|e?mails|addresses|list|server name)$/.test(words)) return undefined;
  if (/^[a-z]+:\/\/[^\s,]+$/.test(text) && look !== 'reference') return 'url';
  if (/^(?:[^@<]*<)?[\w.+-]+@[\w.-]+>?$/.test(text) && !/(?:user(?: ?name)?|login|uri)$/.test(words)) return 'email';
  if (look !== 'empty' && look !== 'placeholder')
    return look === 'example' && /^[\w.-]+$/.test(text) && /(?:domain(?: name)?|host(?: ?name)?)$/.test(words)
      ? 'host'
      : undefined;
  if (/\burl$/.test(words) && addressRoleOf(setting)) return 'url';
  return /\be?mail(?: address)?$/.test(words) || (isAboutMail(setting) && /\bfrom(?: address)?$/.test(words))
    ? 'email'
    : undefined;
}
