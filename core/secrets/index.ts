export { EXTRA_RULES } from './extra-rules.js';
export { generateSecret, randomText } from './generate.js';
export { loadShapesFor } from './load.js';
export { MASK, withSecretsMasked } from './mask.js';
export { nameOf, secrecyOf, wordsOfName } from './names.js';
export { secretParts } from './parts.js';
export { holdsSecret, isSecret, secretPartsAt, secretsIn } from './secrets.js';
export { setExtraRules } from './shapes.js';
export { isReference, isSecretByName, looksRandom } from './values.js';
