// A module of its own, so that the code for snippets loads with the first paste.
export { pasteInto } from '../../../core/form/index.js';
