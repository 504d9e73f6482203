import { readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, constants } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

/** Where `vite` in development finds the API: a running `guarita demo`. */
const server = process.env.GUARITA_DEV_SERVER ?? 'http://127.0.0.1:4000';

/** The tag that the demo adds to the page that it serves. */
const asDemo: Plugin = {
  name: 'as-demo',
  apply: 'serve',
  transformIndexHtml: () => [{ tag: 'meta', attrs: { name: 'guarita-demo' } }],
};

/** Puts a Brotli copy beside each script, so that the server need not compress it for each browser. */
const precompress: Plugin = {
  name: 'precompress',
  writeBundle({ dir }, bundle) {
    const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
    for (const name of Object.keys(bundle).filter((each) => each.endsWith('.js'))) {
      writeFileSync(
        `${dir}/${name}.br`,
        brotliCompressSync(readFileSync(`${dir}/${name}`), { params }),
      );
    }
  },
};

export default defineConfig({
  root: import.meta.dirname,
  plugins: [react(), asDemo, precompress],
  // The server replaces the marker with each response's Content-Security-Policy nonce.
  html: { cspNonce: '__CSP_NONCE__' },
  build: {
    outDir: '../dist/client',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    reportCompressedSize: false,
  },
  // The server refuses a request whose Origin is not its Host, so the proxy keeps the Host.
  server: {
    host: '127.0.0.1',
    proxy: { '^/(graphql|demo/[a-z-]+)$': { target: server, changeOrigin: false } },
  },
});
