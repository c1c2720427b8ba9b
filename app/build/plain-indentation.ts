import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';

const STAND_IN = normalizePath(fileURLToPath(new URL('../text/indentation.ts', import.meta.url)));

/** Keeps CodeMirror's parser runtime out of the first bundle. Completion, which is loaded later, still gets it. */
export const plainIndentation: Plugin = {
  name: 'plain-indentation',
  apply: 'build',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^@codemirror\/language$/ },
    handler: (_, importer) => (importer?.includes('/@codemirror/commands/') ? STAND_IN : null),
  },
};
