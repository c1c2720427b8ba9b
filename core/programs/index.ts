export { type ListedProgram, loadProgram, type Program, PROGRAMS, programWithId } from './registry.js';
