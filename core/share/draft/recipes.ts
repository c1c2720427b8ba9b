// How to generate a secret, as a template's comments and demo values say.
import { type Recipe, SETUP_LIMITS } from '../setup/definition.js';
import { settingText, type TemplateSetting } from './settings.js';

const hexOf = (bytes: string): Recipe => ({ alphabet: 'hex', length: Number(bytes) * 2 });
const of =
  (alphabet: Recipe['alphabet']) =>
  (length: string): Recipe => ({ alphabet, length: Number(length) });

/** Commands and phrases, the most exact first. The first group is the number in it. */
const RECIPE_PHRASES: readonly (readonly [RegExp, (count: string) => Recipe])[] = [
  [/(?:\btr -dc|base64|rand)[^\n]*\|\s*(?:head -c ?|fold -w ?|cut -c ?1?-)(\d+)/, of('alphanumeric')],
  [/(?:rand -hex |token_hex\(|Random\.hex\(|bin2hex\(random_bytes\()(\d+)/, hexOf],
  [/(?:rand -base64 |Random\.base64\()(\d+)/, of('base64')],
  [/(?:token_urlsafe|urlsafe_base64)\((\d+)/, of('base64url')],
  [/(?:random_?Bytes\(|urandom\(|head -c ?|rand )(\d+)[^\n]*(?:hex|xxd)/i, hexOf],
  [/(?:random_?Bytes\(|urandom\(|head -c ?|rand )(\d+)[^\n]*base64url/i, of('base64url')],
  [/(?:random_?Bytes\(|urandom\(|head -c ?|rand |bs=)(\d+)[^\n]*base64/i, of('base64')],
  [/pwgen (?:-\w+ )*(\d\d+)/, of('alphanumeric')],
  [/\b(uuidgen|uuid4|random uuid)/i, () => ({ alphabet: 'uuid' })],
  [/(\d+)[ -]bytes?\b[^\n.]*\bhex/i, hexOf],
  [/\bhex[^\n.]*?\b(\d+)[ -]bytes?/i, hexOf],
  [/(\d+)[ -]bytes?\b[^\n.]*base ?64/i, of('base64')],
  [/base ?64[^\n.]*?\b(\d+)[ -]bytes?/i, of('base64')],
  [/(\d+)[ -](?:char\w*[ -])?hex/i, of('hex')],
  [/\bhex[^\n.]*?\b(\d+)[ -](?:char|digit)/i, of('hex')],
];
const LENGTH = /(?<![a-z\d])(\d{1,3})\+?[ _-]?(?:random |alphanumeric )?(?:char(?:acter)?s?|bytes?)(?![a-z])/i;
const AT_LEAST =
  /(?:at[ _-]least|min(?:imum)?(?: length)?(?: of)?:?|(?:longer|more) than)[ _-](\d{1,3})[ _-]char|(\d{1,3})(?:\+ char|[ _-]char\w*[ _-](?:min|or (?:more|longer)))/i;

/** The least number of characters that a text asks for. */
export const leastLengthIn = (text: string): number | undefined =>
  Number(AT_LEAST.exec(text)?.slice(1).find(Boolean)) || undefined;

export function recipeIn(text: string): Recipe | undefined {
  for (const [pattern, recipe] of RECIPE_PHRASES) {
    const count = pattern.exec(text.slice(0, 2000))?.[1];
    if (count && !(Number(count) * 2 > SETUP_LIMITS.generated) && Number(count) !== 0) return recipe(count);
  }
  return undefined;
}

function lengthIn(text: string): Recipe | undefined {
  const least = leastLengthIn(text);
  const length = least ? Math.max(32, least + Number(/than/.test(text))) : Number(LENGTH.exec(text)?.[1]);
  return length >= 8 ? { alphabet: 'alphanumeric', length } : undefined;
}

/** A demo key shows the form that the app takes. */
function recipeLike(demo: string): Recipe | undefined {
  if (demo.length > SETUP_LIMITS.generated) return undefined;
  if (/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(demo)) return { alphabet: 'uuid' };
  if (/^[\da-f]{32,}$/i.test(demo)) return { alphabet: 'hex', length: demo.length };
  if (/^[\w+/]{22,}==?$/.test(demo)) return { alphabet: 'base64', length: Math.floor(demo.indexOf('=') * 0.75) };
  return /^\S{33,}$/.test(demo) && /\d/.test(demo) && /[A-Z]/.test(demo)
    ? { alphabet: 'alphanumeric', length: demo.length }
    : undefined;
}

/** `elsewhere` is what the comments that open its section or its file say about it. */
export function recipeFor(setting: TemplateSetting, elsewhere: string): Recipe {
  const { help, notes, words, annotations, secret = settingText(setting) } = setting;
  const prefix =
    /^(?:base64|hex):/.exec(secret)?.[0] ??
    /\bbase64:(?!\s)/.exec(help)?.[0] ??
    /(?:start|begin|prefix)\w* (?:it )?(?:with|by) [`"']?(\w{1,20}[_:-])/i.exec(help)?.[1];
  const demo = prefix && secret.startsWith(prefix) ? secret.slice(prefix.length) : secret;
  const recipe =
    recipeIn(help) ??
    lengthIn(help) ??
    recipeIn(notes) ??
    recipeIn(elsewhere) ??
    (/[ _-]char/i.test(demo) ? lengthIn(demo) : recipeLike(demo)) ??
    (prefix === 'base64:' ? { alphabet: 'base64', length: 32 } : undefined) ??
    (annotations.type === 'uuid' ? { alphabet: 'uuid' } : undefined) ??
    // Other keys are derived from such a key, and frameworks refuse a short one.
    ({ alphabet: 'alphanumeric', length: words.endsWith('key base') ? 64 : 32 } as const);
  return { ...recipe, prefix };
}
