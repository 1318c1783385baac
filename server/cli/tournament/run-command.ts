import { ShortlistError } from '../../../shared/errors.ts';
import { blockCount, type Contest, type Retirement } from '../../../shared/tournament/contest.ts';
import { count } from '../../../shared/tournament/report/wording.ts';
import { freshSeed } from '../../../shared/tournament/request.ts';
import type { TournamentResult } from '../../../shared/tournament/result.ts';
import { gatherField, listBots, queueableFiles } from '../../tournament/field.ts';
import type { Coordinator } from '../../tournament/queue/coordinator.ts';
import { leavingOutUnreachable, localRunner, type Runner, replayRound } from '../../tournament/run.ts';
import { DEFAULT_THREADS, Threads } from '../../tournament/threads.ts';
import { printJson } from '../options.ts';
import { stopSignal } from '../stop-signal.ts';
import { INTERRUPTED, note, showProgress } from '../terminal.ts';
import { casesOf } from './cases.ts';
import type { TournamentFlags } from './flags.ts';
import { checkOutputs, writeOutputs } from './output.ts';
import { renderReplay, replayCommand } from './replay.ts';

const QUEUED_THREADS = 16;

export async function runTournamentCommand(sources: string[], given: TournamentFlags): Promise<void> {
  const flags = { ...given, seed: given.seed ?? freshSeed() };
  const { mode, seed, rounds, moveSeconds, redisUrl, workers, replay } = flags;
  const bots = await listBots(flags.bots);
  const cases = await casesOf(sources, flags, bots.length);
  await checkOutputs(flags, [...sources, ...bots.flatMap((bot) => (typeof bot === 'string' ? [] : bot.path))]);
  if (replay && (given.seed === undefined || cases.length > 1)) {
    throw new ShortlistError('invalid', '--replay needs the tournament’s --seed, and one scenario without a sweep.');
  }
  if (redisUrl) queueableFiles(bots);

  // Each block of rounds can use one thread, and one more works out the exact values. Any others would stay idle.
  const useful = redisUrl || replay ? 1 : blockCount(rounds) + 1;
  const threads = new Threads(Math.min(workers ?? DEFAULT_THREADS, useful));
  let coordinator: Coordinator | undefined;
  let finished = false;
  try {
    const { entrants, retired } = await gatherField(bots, threads, moveSeconds);
    const contests = cases.map(({ scenario, firms }) => ({
      scenario,
      mode,
      firms,
      seed,
      rounds,
      entrants,
      moveSeconds,
    }));
    if (replay) {
      const replayed = await replayRound(contests[0], retired, replay, threads);
      const { round, values, tables } = replayed;
      const named = tables.map((table) => table.map(({ entrant, ...play }) => ({ id: entrants[entrant].id, ...play })));
      if (flags.json) printJson({ format: 'shortlist-replay', version: 1, mode, seed, round, values, tables: named });
      else process.stdout.write(renderReplay(contests[0], replayed));
      return;
    }

    let run = localRunner(threads);
    if (redisUrl) {
      const queue = await import('../../tournament/queue/coordinator.ts');
      coordinator = await queue.Coordinator.connect(redisUrl, note);
      run = coordinator.runner(4 * (workers ?? QUEUED_THREADS), (contest) => threads.yardsticks(contest));
    }
    const stop = stopSignal();
    const results = await playAll(contests, retired, cases.length > 1 ? leavingOutUnreachable(run) : run, stop);
    await writeOutputs(results, cases.length, flags, (i, id, round) => {
      const { leftOut, firms } = results[i];
      const played = {
        ...flags,
        bots: flags.bots.filter((bot) => !leftOut.includes(bot)),
        firms: flags.firms && firms,
      };
      return replayCommand(cases[i], played, id, round);
    });
    finished = !stop.aborted;
    if (finished) return;
    process.exitCode = INTERRUPTED;
    const where = cases.length > 1 ? `, in case ${results.length} of ${cases.length}` : '';
    note(`Stopped early${where}.${redisUrl ? ` Run the same command with --seed ${seed} to carry on.` : ''}`);
  } finally {
    showProgress('');
    await Promise.all([coordinator?.close(finished), threads.close()]);
  }
}

async function playAll(
  contests: Contest[],
  retired: Retirement[],
  run: Runner,
  signal: AbortSignal,
): Promise<TournamentResult[]> {
  const results: TournamentResult[] = [];
  const total = contests.length * contests[0].rounds;
  let done = 0;
  const bar = setInterval(() => showProgress(progressBar(done, total)), 100);
  try {
    for (const contest of contests) {
      const before = results.length * contest.rounds;
      const onProgress = ({ tally }: { tally: { rounds: number } }): void => {
        done = before + tally.rounds;
      };
      results.push(await run(contest, retired, { signal, onProgress }));
      if (signal.aborted) break;
    }
    return results;
  } finally {
    clearInterval(bar);
    showProgress('');
  }
}

function progressBar(done: number, total: number): string {
  const filled = Math.floor((24 * done) / total);
  const doing = done < total ? `${count(done)} of ${count(total)} rounds` : 'working out exact values';
  return `${'█'.repeat(filled).padEnd(24, '░')} ${Math.floor((100 * done) / total)}%  ${doing}`;
}
