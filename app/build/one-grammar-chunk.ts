// The bundler makes a file of each set of modules that the same formats use, and a first paint waits for a request
// for each. So the grammar engine is made to import the small modules that most formats need, which then share its file.
import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';

const pathOf = (name: string): string =>
  normalizePath(fileURLToPath(new URL(`../../core/grammar/${name}.ts`, import.meta.url)));

const ENGINE = pathOf('grammar');
const COMPANIONS = [
  ...['values', 'lines', 'patterns', 'codecs', 'inline-comments'].map((name) => `vocabulary/${name}`),
  ...['options', 'assignments', 'ini'].map((name) => `families/${name}`),
].map(pathOf);

export const oneGrammarChunk: Plugin = {
  name: 'one-grammar-chunk',
  apply: 'build',
  transform(code, id) {
    if (COMPANIONS.includes(id)) return { moduleSideEffects: true };
    if (id !== ENGINE) return null;
    return { code: [code, ...COMPANIONS.map((path) => `import ${JSON.stringify(path)};`)].join('\n'), map: null };
  },
};
