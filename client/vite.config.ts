import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';

/** The server sends these in place of the originals, and so compresses nothing while a class is playing. */
function compressedTwins(): Plugin {
  return {
    name: 'compressed-twins',
    writeBundle({ dir = '' }): void {
      for (const name of readdirSync(join(dir, 'assets')).filter((file) => /\.(js|css|svg)$/.test(file))) {
        const path = join(dir, 'assets', name);
        const bytes = readFileSync(path);
        writeFileSync(`${path}.br`, brotliCompressSync(bytes));
        writeFileSync(`${path}.gz`, gzipSync(bytes, { level: 9 }));
      }
    },
  };
}

export default defineConfig({
  base: './',
  plugins: [compressedTwins()],
  worker: { format: 'es' },
  build: { outDir: '../dist/client', emptyOutDir: true, reportCompressedSize: false },
});
