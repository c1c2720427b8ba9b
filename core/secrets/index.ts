export { EXTRA_RULES } from './extra-rules.js';
export { generateSecret, randomText } from './generate.js';
export { loadExtraRulesFor } from './load.js';
export { MASK, withSecretsMasked } from './mask.js';
export { secrecyOf, settingNameOf, wordsOfName } from './names.js';
export { secretParts } from './parts.js';
export { holdsSecret, isSecret, secretPartsAt, secretsIn } from './secrets.js';
export { setExtraRules } from './shapes.js';
export { isReference, isSecretByName, looksRandom } from './values.js';
