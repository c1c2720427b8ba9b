export { FURTHER_RULES } from './further-rules.js';
export { generateSecret, randomText } from './generate.js';
export { MASK, withSecretsMasked } from './mask.js';
export { nameOf, secrecyOf, wordsOfName } from './names.js';
export { secretParts } from './parts.js';
export { holdsSecret, isSecret, secretPartsAt, secretsIn } from './secrets.js';
export { addRules } from './shapes.js';
export { loadShapesFor } from './load.js';
export { isReference, isSecretByName, looksRandom } from './values.js';
