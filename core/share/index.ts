export { LinkError } from './error.js';
export { checksum } from './link/bytes.js';
export type { LinkContent, LinkedFile, LinkedFiles } from './link/content.js';
export { fragmentOf } from './link/fragment.js';
export { type LinkOptions, makeLink, readLink } from './link/link.js';
export { linkedFileOf } from './link/linked-file.js';
export { type Cleaned, cleanFiles, keyOfSecret, keyOfSetting, type Overrides } from './redact/clean.js';
export { canMark, type FoundSecret } from './redact/find.js';
export { STAND_IN, stillSpelled } from './redact/redact.js';
export { liveScalars } from './redact/scalars.js';
export { suspectsIn } from './redact/suspects.js';
export { type Candidate, candidatesIn } from './setup/candidates.js';
export {
  checkSetup,
  type Choice,
  parseSetup,
  printSetup,
  type Question,
  questionsOf,
  type Setup,
  SETUP_LIMITS,
  type SetupStep,
} from './setup/definition.js';
export { draftSteps } from './setup/draft.js';
export { fill, type Filled, type FilledFile, type Mark } from './setup/fill.js';
export { setupFromSpec } from './setup/from-spec.js';
export {
  addQuestion,
  changeQuestion,
  moveQuestion,
  moveStep,
  removeQuestions,
  removeStep,
  type Steps,
} from './setup/outline.js';
export { type CleanedOriginal, cleanOriginals, type Original, type Outline, publish } from './setup/publish.js';
export { type Files, openTemplates, spotOf } from './setup/template.js';
export { keysOf, outputName } from './setup/titles.js';
export { isFileName } from './shape.js';
