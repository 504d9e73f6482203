import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

/** Where `vite` in development finds the API: a running `guarita demo`. */
const server = process.env.GUARITA_DEV_SERVER ?? 'http://127.0.0.1:4000';

export default defineConfig({
  root: import.meta.dirname,
  plugins: [react()],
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
  server: { proxy: { '/graphql': { target: server, changeOrigin: false } } },
});
