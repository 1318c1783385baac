// npm runs this after an install and before packing, and also when `npx shortlist` is used in this folder. A server may be
// running from `dist` then, so under npx only what is out of date is built again.
import { execSync } from 'node:child_process';
import { buildIfStale } from './build-if-stale.mjs';

if (process.env.npm_command === 'exec') buildIfStale();
else execSync('npm run build', { stdio: 'inherit' });
