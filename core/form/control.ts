// Which control fits a value. It is only a guess, so the form lets any control become plain text.
import { type Annotations, choicesIn } from '../comments/index.js';
import type { Description } from '../schema/index.js';
import { isSecret } from '../secrets/index.js';
import { readBoolean, type Scalar } from '../tree/index.js';

export type Notation = 'schedule' | 'mode' | 'mount' | 'port';

export type Control =
  | { readonly kind: 'text'; readonly suggestions: readonly string[] }
  | { readonly kind: 'multiline' | 'switch' | 'colour' | 'secret' }
  /** Text in a notation of its own, which the form explains and helps to write. */
  | { readonly kind: 'notation'; readonly notation: Notation }
  | {
      readonly kind: 'number';
      readonly minimum?: number | undefined;
      readonly maximum?: number | undefined;
      readonly unit?: string | undefined;
    }
  | { readonly kind: 'quantity'; readonly units: readonly string[]; readonly bare?: string | undefined }
  | { readonly kind: 'chips'; readonly separator: string }
  | { readonly kind: 'select'; readonly choices: readonly Scalar[] };

export interface Clues {
  readonly name: string;
  readonly value: Scalar;
  /** The value as the file spells it, where that differs: a number's leading zero. */
  readonly shown?: string;
  readonly help: string;
  /** What the file's comments state about it. */
  readonly stated?: Annotations;
  readonly description?: Description | undefined;
}

export const plainControl = (value: Scalar): Control =>
  typeof value === 'string' && /[\r\n]/.test(value) ? { kind: 'multiline' } : { kind: 'text', suggestions: [] };

const FLAG_NAME =
  /(?:^|[^a-z])(?:(?:en|dis)abled?|use|allow|is|has|show|hide|skip|debug|active|forward|gpgcheck|accept|ignore|autostart)(?:[^a-z]|$)/;
const FLAG_HELP =
  /\b(?:whether|(?:en|dis)ables?|turns? (?:it )?o(?:n|ff)|1 ?(?:=|for|to) ?(?:on|yes|true)|0 or 1|1 or 0)\b/i;
const COUNT_NAME = /count|size|max|min|limit|timeout|level|interval|number|num\b|port|time|ttl|replicas|retries|delay/;
const DURATION_NAME = /time|ttl|interval|delay|expir|period|duration|age\b|wait|after|every|sec\b|retention|keepalive/;

export const QUANTITY = /^(\d+(?:\.\d+)?)( ?)([A-Za-z]{1,3})$/;
/** Families of units, each in the spelling that one kind of program expects. */
const DURATIONS = [
  ['ms', 's', 'm', 'h', 'd'],
  ['ms', 's', 'min', 'h', 'd'],
];
const SIZES = [
  ['K', 'M', 'G'],
  ['k', 'm', 'g'],
  ['kB', 'MB', 'GB', 'TB'],
  ['KB', 'MB', 'GB', 'TB'],
  ['kb', 'mb', 'gb'],
  ['Ki', 'Mi', 'Gi', 'Ti'],
  ['KiB', 'MiB', 'GiB', 'TiB'],
];

function unitsFor(words: string, unit: string): readonly string[] | undefined {
  // "m" is minutes, megabytes or thousandths of a CPU, and only the name can tell.
  if (unit === 'm' && !DURATION_NAME.test(words))
    return /size|mem|buffer|cache|limit/.test(words) && !/cpu/.test(words) ? SIZES[1] : undefined;
  return [...DURATIONS, ...SIZES].find((family) => family.includes(unit));
}

function isFlag(text: string, words: string, help: string): boolean {
  if (text !== '0' && text !== '1') return text.length > 1 && readBoolean(text) !== undefined;
  return !COUNT_NAME.test(words) && (FLAG_NAME.test(words) || (FLAG_HELP.test(help) && !/\b[2-9]\b/.test(help)));
}

/** "Set either this or that" lists settings, not values. */
function choicesListed(name: string, text: string, help: string): readonly string[] {
  const listed = choicesIn(help, text);
  return listed.includes(name) ? [] : listed;
}

/** Each with the words of its names, and its values. */
const NOTATIONS: readonly (readonly [Notation, RegExp, RegExp])[] = [
  ['schedule', /cron|schedule/, /^(?:(?:[\d*][\d*,/-]*\s+){2}(?:[\w*?,/#-]+\s+){2}[\w*?,/#-]+|@(?:\w+ly|midnight))$/],
  ['mode', /(?:mode|perms?|permissions?|mask)$/, /^(?:0o?)?[0-7]?[0-7]{3}$/],
  [
    'mount',
    /^(?:mount[ _-]?)?(?:options|opts)$/,
    /^(?=\S+$)(?:.*,)?(?:defaults|r[ow]|no(?:atime|auto|fail|suid|exec|dev))(?:,|$)/,
  ],
  [
    'port',
    /(?:^|[^a-z])(?:ports?|publish)$/,
    /^(?:(?:\d+(?:\.\d+){3}|\[[\da-f:]+\]):)?[\d-]+:[\d-]+(?:\/(?:tcp|udp))?$/,
  ],
];

export const notationOf = (words: string, text: string): Notation | undefined =>
  NOTATIONS.find(([, names, values]) => names.test(words) && values.test(text))?.[0];

function fromSchema(
  value: Scalar,
  { types, choices, exhaustive, secret, minimum, maximum, units, unit }: Description,
): Control | undefined {
  const only = (...allowed: string[]): boolean =>
    types.length > 0 && types.every((type) => type === 'null' || allowed.includes(type));
  if (secret) return { kind: 'secret' };
  if (only('boolean') && readBoolean(String(value)) !== undefined) return { kind: 'switch' };
  if (exhaustive && choices.length > 0) return { kind: 'select', choices };
  if (units?.length && /^\d/.test(String(value)))
    return { kind: 'quantity', units: unit ? ['', ...units] : units, bare: unit };
  if (only('number', 'integer')) return { kind: 'number', minimum, maximum, unit };
  return choices.length > 0 && typeof value !== 'boolean'
    ? { kind: 'text', suggestions: choices.map(String) }
    : undefined;
}

export function controlFor({ name, value, shown, help, stated = {}, description }: Clues): Control {
  const text = String(value ?? '');
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  // A number without a leading zero is decimal, whatever its digits look like.
  const notation = typeof value === 'number' && !shown?.startsWith('0') ? undefined : notationOf(words, shown ?? text);
  if (notation) return { kind: 'notation', notation };
  if (stated.secret) return { kind: 'secret' };
  const described = description && fromSchema(value, description);
  if (described && (described.kind === 'secret' || !/[\r\n]/.test(text))) return described;
  if (stated.secret ?? isSecret(name, value)) return { kind: 'secret' };
  if (typeof value === 'boolean') return { kind: 'switch' };
  if (/[\r\n]/.test(text)) return { kind: 'multiline' };

  const { minimum, maximum } = stated;
  const suggestions = stated.choices?.map(String) ?? choicesListed(name, text, help);
  const twoWay = suggestions.every((word) => readBoolean(word) !== undefined);
  if (typeof value === 'string' && twoWay && isFlag(text, words, help)) return { kind: 'switch' };
  if (suggestions.length > 0) return { kind: 'text', suggestions };
  if (typeof value === 'number' || typeof value === 'bigint' || /^-?(?:0|[1-9]\d*)$/.test(text))
    return { kind: 'number', minimum, maximum };
  if (/^#(?:[\da-f]{3}){1,2}$/i.test(text)) return { kind: 'colour' };

  const units = unitsFor(words, QUANTITY.exec(text)?.[3] ?? '');
  if (units) return { kind: 'quantity', units };
  const separator = separatorOf(text);
  return separator ? { kind: 'chips', separator } : plainControl(value);
}

/** The comma between the items of a list of short words. A sentence, or a mount's `/a:/b:ro,z`, has none. */
function separatorOf(text: string): string | undefined {
  const separator = text.length < 400 ? /, ?/.exec(text)?.[0] : undefined;
  const isItem = (item: string): boolean =>
    /^[^\s,=()[\]{}"']{1,40}$/.test(item) && !/\/.*:|:\/(?!\/)|[.!?]$/.test(item);
  return separator && text.split(separator).every(isItem) ? separator : undefined;
}
