// Runs the simulation of classes on fresh seeds. The argument is the time in minutes, and is 30 unless given.
import { startVitest } from 'vitest/node';

const minutes = Number(process.argv[2] ?? 30);
if (!(minutes > 0)) {
  console.error('Give the time in minutes, as in: npm run simulate -- 5');
  process.exit(2);
}
process.env.SIMULATION_MINUTES = String(minutes);
await startVitest('test', [], { project: ['simulation'], run: true });
