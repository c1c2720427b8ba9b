export {
  generateSecret,
  isSecret,
  isSecretByName,
  isSecretName,
  MASK,
  nameOf,
  secretParts,
  secretsIn,
  withSecretsMasked,
} from './secrets.js';
