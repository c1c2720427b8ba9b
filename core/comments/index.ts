export { type Annotations, combined } from './annotations.js';
export { choicesIn, defaultIn } from './choices.js';
export { mayMarkSecrets } from './decorators.js';
export { type Disabled, findDisabled } from './disabled.js';
export { type Enabling, enablingOf, pathOnceEnabled } from './enabling.js';
export { type Commentable, type CommentedFile, Manual } from './manual.js';
export { briefHelp, type HelpBlock, type HelpSpan, parseHelp } from './markdown.js';
export { type DisabledPart, disabledPartsOf } from './parts.js';
export { reflow, withLinks } from './prose.js';
