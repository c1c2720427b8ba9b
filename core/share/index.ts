export { type Candidate, candidatesIn } from './draft/candidates.js';
export { draftSteps } from './draft/draft.js';
export { setupFromSpec } from './draft/from-spec.js';
export { setupOf } from './draft/from-templates.js';
export { placesIn, standInsOf } from './draft/places.js';
export { refreshSteps } from './draft/refresh.js';
export { LinkError } from './error.js';
export { checksum } from './link/bytes.js';
export type { LinkContent, LinkedFile, LinkedFiles } from './link/content.js';
export { fragmentOf } from './link/fragment.js';
export { type LinkOptions, makeLink, readLink } from './link/link.js';
export { linkedFileOf } from './link/linked-file.js';
export { appAddressIn, audienceOf } from './link/address.js';
export { BLANK_PAGE, EMBEDDED_LINK_ID, LINK_SLOT, webPageOf } from './link/web-page.js';
export { type Cleaned, cleanFiles, keyOfSecret, keyOfSetting, type Overrides } from './redact/clean.js';
export { canMark, type FoundSecret } from './redact/find.js';
export { STAND_IN, stillSpelled } from './redact/redact.js';
export { liveScalars } from './redact/scalars.js';
export { suspectsIn } from './redact/suspects.js';
export {
  ALPHABETS,
  checkSetup,
  type Choice,
  type Condition,
  inNewestVersion,
  isPattern,
  parseSetup,
  printSetup,
  type Question,
  questionsOf,
  type Recipe,
  type Setup,
  SETUP_LIMITS,
  type SetupStep,
  type Target,
} from './setup/definition.js';
export { type Filled, type FilledFile, fillSetup } from './setup/fill.js';
export { automaticAnswers, generated } from './setup/generate.js';
export {
  addQuestion,
  changeQuestion,
  moveQuestion,
  moveStep,
  placeOf,
  removePlace,
  removeQuestions,
  removeStep,
  type Steps,
} from './setup/outline.js';
export {
  type CleanedOriginal,
  cleanOriginals,
  type Original,
  originalsIn,
  publish,
  type SetupOutline,
} from './setup/publish.js';
export { type Files, openTemplates, spotOf } from './setup/template.js';
export { keyOfTarget, outputName } from './setup/titles.js';
export { isFileName } from './shape.js';
export { zipOf } from './zip.js';
