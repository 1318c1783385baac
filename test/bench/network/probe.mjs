// Loaded into a server with --import, to answer the benchmark's questions about that process.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('message', (collect) => {
    if (collect) globalThis.gc();
    const { user, system } = process.cpuUsage();
    const { rss, heapUsed } = process.memoryUsage();
    process.send({
      cpuUs: user + system,
      rssMb: rss / 1e6,
      heapMb: heapUsed / 1e6,
      peakMb: process.resourceUsage().maxRSS * 1024e-6,
    });
  });
  process.on('disconnect', () => process.exit());
}
