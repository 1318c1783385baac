// What a move and a seat cost with two servers on PostgreSQL and Redis. It runs under vitest for the tests' services.
import { execSync } from 'node:child_process';
import { join } from 'node:path';

execSync('npx vitest run --project cluster-cost --disable-console-intercept', {
  cwd: join(import.meta.dirname, '../..'),
  stdio: 'inherit',
});
