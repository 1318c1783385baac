import { defineConfig } from 'vite';
import { BUILD_TARGETS } from './build/browsers.ts';
import { compressedCopies } from './build/compressed-copies.ts';
import { licenceNotices } from './build/licences.ts';

const licences = licenceNotices();

export default defineConfig({
  base: './',
  plugins: [compressedCopies(), licences.write()],
  worker: { format: 'es', plugins: () => [licences.collect()] },
  // The scan for dependencies in `npm run dev` does not read tsconfig.json, and would look for React.
  optimizeDeps: { rolldownOptions: { transform: { jsx: { importSource: 'preact' } } } },
  build: {
    target: BUILD_TARGETS,
    outDir: '../dist/client',
    emptyOutDir: true,
    reportCompressedSize: false,
    // The code editor is the largest part, and is loaded only where a bot is written.
    chunkSizeWarningLimit: 600,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
