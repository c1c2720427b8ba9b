// Builds the blank web page: all of the app in one HTML file, with a slot for a link.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig, normalizePath, type Plugin } from 'vite';
import { BLANK_PAGE, LINK_SLOT } from '../../core/share/index.js';

const pathOf = (relative: string): string => normalizePath(fileURLToPath(new URL(relative, import.meta.url)));
const REPLACED = ['../state/worker.ts', '../shell/offline.ts'].map(pathOf);
const WORKER = '\0worker:';

/** The app is packed, which makes the page a third of the size and keeps its code from being read as markup. */
const UNPACK = `(async () => {
  const bytes = Uint8Array.from(atob(document.getElementById('app').textContent), (char) => char.charCodeAt(0));
  const code = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
  const src = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  document.body.append(Object.assign(document.createElement('script'), { src }));
})();`;

const POLICY = [
  "default-src 'none'",
  "connect-src 'none'",
  `script-src 'sha256-${createHash('sha256').update(UNPACK).digest('base64')}' blob:`,
  'worker-src blob:',
  "style-src 'unsafe-inline'",
  'img-src data:',
  'font-src data:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const pageOf = (code: string, styles: string): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <meta name="referrer" content="no-referrer" />
    <link rel="icon" href="data:image/svg+xml;base64,${readFileSync(pathOf('../../public/icon.svg'), 'base64')}" />
    <title>Confweave</title>
    ${LINK_SLOT}
    <style>${styles}</style>
  </head>
  <body>
    <div id="root"></div>
    <noscript>Confweave runs wholly in your browser, and needs JavaScript for that.</noscript>
    <script type="text/plain" id="app">${gzipSync(code, { level: 9 }).toString('base64')}</script>
    <script>${UNPACK}</script>
  </body>
</html>
`;

const oneFile: Plugin = {
  name: 'one-file',
  enforce: 'pre',
  async resolveId(source, importer) {
    const [path = '', query] = source.split('?');
    const { id } = (path.startsWith('.') && (await this.resolve(path, importer))) || {};
    if (id && query === 'worker&url') return `${WORKER}${posix.relative(pathOf('.'), id).replace(/\.ts$/, '')}`;
    return id && REPLACED.includes(id) ? pathOf('stand-ins.ts') : null;
  },
  load: (id) => (id.startsWith(WORKER) ? `export default ${JSON.stringify(`${id.slice(WORKER.length)}.ts`)};` : null),
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const parts = Object.values(bundle);
      const code = parts.flatMap((part) => (part.type === 'chunk' ? part.code : []));
      const styles = parts.flatMap((part) =>
        part.type === 'asset' && part.fileName.endsWith('.css') ? String(part.source) : [],
      );
      if (parts.length !== 2 || code.length !== 1)
        this.error(`The page would need other files: ${Object.keys(bundle).join(', ')}`);
      for (const name of Object.keys(bundle)) Reflect.deleteProperty(bundle, name);
      this.emitFile({ type: 'asset', fileName: BLANK_PAGE, source: pageOf(code[0]!, styles[0]!) });
    },
  },
};

export default defineConfig({
  root: pathOf('../..'),
  publicDir: false,
  plugins: [react(), oneFile],
  build: {
    outDir: 'dist/app',
    emptyOutDir: false,
    target: 'es2023',
    assetsInlineLimit: Infinity,
    cssCodeSplit: false,
    modulePreload: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
    rolldownOptions: {
      input: pathOf('main.ts'),
      // Only Vite's preloading uses it, which has nothing to do here.
      transform: { define: { 'import.meta': '{}' } },
      output: { format: 'iife', codeSplitting: false },
    },
  },
});
