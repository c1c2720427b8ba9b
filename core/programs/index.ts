export type { Caution, Objection } from './caution.js';
export { type DropIns, folderOf, type IncludeDirective, type IncludeRules, wildcard } from './include-rules.js';
export {
  hasSettings,
  type ListedProgram,
  loadProgram,
  loadSettings,
  type Program,
  PROGRAMS,
  programWithId,
} from './registry.js';
export { type Fact, wordsOf } from './settings/fact.js';
export { Settings } from './settings/settings.js';
