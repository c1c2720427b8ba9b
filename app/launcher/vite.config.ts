// Bundles the command, so that it starts by loading a few files rather than a few hundred.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'app/launcher/cli.ts',
    outDir: 'dist/launcher',
    target: 'node20',
    // All in one folder, since the way from there to the built page is written in the code.
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
