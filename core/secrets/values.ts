// What the look of a value says: that it is random, or that it only points to a secret.
import { readBoolean, type Value } from '../tree/index.js';
import { type Secrecy, secrecyOf } from './names.js';

/** A variable or its name, a template's expression, a call, or an address in a store of secrets. */
const REFERENCE =
  /^(?:\$+\w*\{[^}]*\}|\$+(?:[A-Z_][A-Z\d_]*|[a-z_]+|\d|\(.*\))|\$?\{[{%].*\}|[#%]?\{[\w$.: ]+\}|<.*>|[A-Z_]+_(?:\w*KEY|TOKEN|SECRET|PASSWORD)|%[\w():]+%|%\(\w+\)s|@[\w.]+@|[\w.:\\$]+[([](?:["'].*)?[)\]]|(?:process|os|var|local|data|module|[a-z]+_\w+\.\w+)\.[\w./]+|(?:env|file|vault|arn|ref\+\w+):.*|ENC[[(].*)$/s;
/** Words that set a mode, and ranges of versions. */
const KEYWORD =
  /^(?:null|nil|none|undefined|read|write|inherit|include|omit|same-origin|required|requisite|sufficient|optional|prompt|auto|always|never|bearer|basic|string|(?:files|compat)\b.*|\d{1,3}|[\^~>=<]*v?\d+\.[\dx]+\.[\dx]+(?:-[a-z.\d]+)?|[\^~][\d.]+|\W{1,2})$/i;
const PATH =
  /^<?(?:~|\.{0,2}|[A-Z]:|\$\{?\w+\}?|%\w|%[\w.]+%)[/\\][\w.:@$%{}/\\ -]*$|^[\w./-]+\.(?:pem|key|crt|p12|jks|json|txt|ya?ml|gpg)$/;
/** The text of a label or a message, as a file of translations has it. */
const LABEL =
  /^(?:Pass(?:word|wort|phrase)|Token|Secret)$|^\p{Lu}[\p{L}', ]* [\p{L}']+[.?:…]$|^(?=\p{Lu}.* )[\p{L}', ]*\b(?:[Pp]ass(?:word|e)|[Tt]oken|Passwort|[Kk]ey)\b[\p{L}', ]*!?$/u;

/** Whether a text holds a run of letters and digits that is no word, such as `x7Kq2mfa` or `9f86d081`. */
export const looksRandom = (text: string): boolean =>
  (text.match(/[a-z\d+]{8,}(?:==?(?!\w))?/gi) ?? []).some((run) => {
    const turns = run.match(/\d(?=[a-zA-Z])|[a-zA-Z](?=\d)|[a-z](?=[A-Z](?![a-z]{2}))/g)?.length ?? 0;
    const long = run.length > (/[A-Z]/.test(run) ? 11 : 15);
    return /=$|^[\da-f]{16,}$/i.test(run) || turns > (long ? Number(!/\d/.test(run)) : 2);
  });

/** Random characters of every kind, blanks included: many different marks, and no word. */
const isNoise = (text: string): boolean =>
  text.length < 200 && new Set(text.match(/\W/g)).size > 9 && !/[a-z]{6}/.test(text);

const isPath = (text: string): boolean => PATH.test(text) && (/^\.|\.\w+$/.test(text) || !looksRandom(text));

export const isReference = (text: string): boolean => text.length < 500 && REFERENCE.test(text);

/** Whether a value is a reference, a path or a keyword, and so no secret under any name. */
export const isHarmless = (text: string): boolean =>
  isReference(text) || (text.length < 500 && (KEYWORD.test(text) || readBoolean(text) !== undefined || isPath(text)));

/** Whether all of a text is secret under a name of this secrecy. In an address, only a part can be. */
export function isSecretAs(secrecy: Secrecy, text: string): boolean {
  // Some formats count quotes as part of the value.
  if (!secrecy || isHarmless(text.replace(/^"(.+)"$/, '$1')) || /^\w+:\/\/|^ssh-\w+ /.test(text)) return false;
  if (secrecy === 'sure') return !LABEL.test(text.slice(0, 500));
  return isNoise(text) || (!/\s|\$\{/.test(text.trim()) && looksRandom(text));
}

/** Whether all of a value is secret because of its name. An empty one may be too: it is where a secret goes. */
export const isSecretByName = (name: string, value: Value): boolean =>
  (typeof value !== 'object' || value === null) && isSecretAs(secrecyOf(name), String(value ?? ''));
