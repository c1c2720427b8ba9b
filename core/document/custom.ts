// Loaded only for a lens, so that `open` does not bring the lens engine along.
export { customSyntax } from '../grammar/index.js';
