import { once } from 'node:events';
import { type Command, Option } from 'commander';
import { TOURNAMENT_LIMITS as LIMITS } from '../../../shared/tournament/setup.ts';
import { commaList, urlWith, wholeNumber } from '../options.ts';
import { stopSignal } from '../stop-signal.ts';

interface Flags {
  redisUrl: string;
  bots?: string[];
  workers?: number;
}

export function register(program: Command): void {
  program
    .command('worker')
    .description('play tournament jobs from a Redis queue')
    .addOption(
      new Option('--redis-url <url>', 'the queue’s Redis')
        .argParser(urlWith('redis', 'rediss'))
        .env('SHORTLIST_REDIS_URL')
        .makeOptionMandatory(),
    )
    .option('--bots <files>', 'bot files and folders that it may run, besides the built-in bots', commaList)
    .option('--workers <n>', 'threads to play in (default: one for each core, up to 8)', wholeNumber(1, LIMITS.threads))
    .action(work);
}

async function work({ redisUrl, bots = [], workers }: Flags): Promise<void> {
  const { listBots, queueableFiles, skippedLine } = await import('../../tournament/entrants.ts');
  const { DEFAULT_THREADS } = await import('../../tournament/threads.ts');
  const { startWorker } = await import('../../tournament/queue/worker.ts');
  const { plural } = await import('../../../shared/tournament/report/wording.ts');
  const listed = bots.length > 0 ? listBots(bots) : { bots: [], skipped: [] };
  for (const skipped of listed.skipped) console.error(skippedLine(skipped));
  const files = queueableFiles(listed.bots);
  const threads = workers ?? DEFAULT_THREADS;
  const worker = await startWorker(redisUrl, files, threads, (message) => console.error(message));
  const stopped = once(stopSignal(), 'abort');
  console.log(`Waiting for jobs, with ${plural(threads, 'thread')} and ${plural(files.length, 'bot file')}.`);
  await stopped;
  await worker.close();
}
