export { generateSecret, randomText } from './generate.js';
export { MASK, withSecretsMasked } from './mask.js';
export { nameOf, secrecyOf, wordsOfName } from './names.js';
export { secretParts } from './parts.js';
export { RARE_SHAPES } from './rare-shapes.js';
export { holdsSecret, isSecret, secretPartsAt, secretsIn } from './secrets.js';
export { addShapes, loadShapesFor } from './shapes.js';
export { isReference, isSecretByName, looksRandom } from './values.js';
