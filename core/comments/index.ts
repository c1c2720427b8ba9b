export { choicesIn, defaultIn } from './choices.js';
export { type Disabled, findDisabled } from './disabled.js';
export { Manual } from './manual.js';
export { type DisabledPart, partsOf } from './parts.js';
export { reflow, withLinks } from './prose.js';
