// Bundles the command. Most of a `get` is spent on loading code, so that is small, in few files, and CommonJS, which
// Node starts faster than modules.
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';

const markAsCommonJs: Plugin = {
  name: 'mark-as-commonjs',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
};

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  publicDir: false,
  plugins: [markAsCommonJs],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/launcher',
    target: 'node20',
    minify: true,
    rolldownOptions: {
      // The benchmark starts the server by itself.
      input: { cli: 'app/launcher/cli.ts', server: 'app/launcher/server/server.ts' },
      // All in one folder, since the way from there to the built page is written in the code.
      output: { format: 'cjs', strict: true, entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
