export type { Caution, Objection } from './caution.js';
export { type ListedProgram, loadProgram, loadSettings, type Program, PROGRAMS, programWithId } from './registry.js';
export { Settings } from './settings/settings.js';
