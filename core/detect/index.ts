export { detect, detectProgram } from './detect.js';
export { type Identity, loadSyntax } from './identity.js';
export { baseName } from './names.js';
