import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  // Relative, because the loopback host serves the page under its token.
  base: './',
  logLevel: 'warn',
  plugins: [svelte({ configFile: false })],
  // The full Paper.js also holds PaperScript, which the content security policy would not let run.
  resolve: { alias: [{ find: /^paper$/, replacement: 'paper/dist/paper-core.js' }] },
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
    assetsInlineLimit: 0,
    rolldownOptions: { checks: { pluginTimings: false } },
    license: { fileName: 'licences.md' },
  },
});
