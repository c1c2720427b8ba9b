export { check, type CheckReport, type LensFinding, type Undecided } from './check.js';
