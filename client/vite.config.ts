import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';

/** The server sends these in place of the originals, and so compresses nothing while a class is playing. */
function compressedTwins(): Plugin {
  return {
    name: 'compressed-twins',
    async writeBundle({ dir = '' }): Promise<void> {
      const folder = join(dir, 'assets');
      const write = async (name: string): Promise<void> => {
        const path = join(folder, name);
        const bytes = await readFile(path);
        await writeFile(`${path}.br`, await promisify(brotliCompress)(bytes));
        await writeFile(`${path}.gz`, await promisify(gzip)(bytes, { level: 9 }));
      };
      await Promise.all((await readdir(folder)).filter((name) => /\.(js|css|svg)$/.test(name)).map(write));
    },
  };
}

export default defineConfig({
  base: './',
  plugins: [compressedTwins()],
  worker: { format: 'es' },
  build: {
    outDir: '../dist/client',
    emptyOutDir: true,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
