import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { lateTooltips } from './app/build/late-tooltips.js';
import { oneGrammarChunk } from './app/build/one-grammar-chunk.js';
import { plainIndentation } from './app/build/plain-indentation.js';

const POLICY = [
  "default-src 'self'",
  // CodeMirror writes its themes into a style element.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "connect-src 'self' https://www.schemastore.org https://json.schemastore.org https://schemastore.org https://raw.githubusercontent.com",
  // Workers start from a blob, so that they inherit this policy.
  "worker-src 'self' blob:",
  "script-src 'self'",
  "object-src 'none'",
  "frame-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset[^>]*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
};

export default defineConfig({
  base: './',
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
    // A list of what each of the formats imports would be a large part of the first bundle.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, parts, { hostType }) => (hostType === 'html' ? parts : []),
    },
    rolldownOptions: {
      // These packages have no side effects, and do not say so.
      treeshake: {
        moduleSideEffects: [{ test: /node_modules[\\/](?:@lezer[\\/]common|diff)[\\/]/, sideEffects: false }],
      },
    },
  },
  worker: { format: 'es' },
  plugins: [
    react(),
    plainIndentation,
    lateTooltips,
    oneGrammarChunk,
    contentSecurityPolicy,
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      manifest: {
        name: 'Confweave',
        theme_color: '#0f6b63',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      workbox: {
        globPatterns: ['**/*'],
        clientsClaim: true,
        navigateFallback: null,
        // For browser tabs that still run the release before: see app/shell/offline.ts.
        runtimeCaching: [
          { urlPattern: /\/assets\//, handler: 'CacheFirst', options: { cacheName: 'confweave-earlier' } },
        ],
      },
    }),
  ],
});
