import { HINT } from './names.js';
import { extraRules, setExtraRules } from './shapes.js';

/** A long word with a digit, an option of one letter, a hash, a header, or a row of fields. */
const SIGN_OF_RARE =
  /[a-z]\d[\w+/-]{9}|[\w+/-]{9}\d[a-z]|\s-[a-z]|\$\w{1,9}\$|\$\{\w+:|hook|Bearer|Basic|\w:[^\s/]{1,99}[@:]\w/i;

/** A secret's name anywhere but as the key of a plain `key = value` line, or a word that may lead to a login. */
const SIGN_OF_NAME = new RegExp(
  `(?:${HINT.source}|allow|notif|ping)(?!(?<=^[\\w.-]{1,99})[\\w.-]{0,99} {0,40}=)`,
  'im',
);

/**
 * Loads the extra rules if the text shows a sign of needing them. Undefined where there is nothing to load.
 * In a text that is not `parsed`, no line has a key.
 */
export const loadExtraRulesFor = (text: string, parsed = true): Promise<void> | undefined =>
  !extraRules() && (SIGN_OF_RARE.test(text) || (parsed ? SIGN_OF_NAME : HINT).test(text))
    ? import('./extra-rules.js').then(({ EXTRA_RULES }) => setExtraRules(EXTRA_RULES))
    : undefined;
