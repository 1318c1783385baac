import { existsSync } from 'node:fs';
import { isBotId } from '../../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { lineOf } from '../../../shared/model/play-codec.ts';
import { oneLine } from '../../../shared/tournament/bot-script.ts';
import { count, plural } from '../../../shared/tournament/report/wording.ts';
import { freshSeed } from '../../../shared/tournament/request.ts';
import type { TournamentResult } from '../../../shared/tournament/result.ts';
import { blockCount, type Retirement, type TournamentSetup } from '../../../shared/tournament/setup.ts';
import { sweepSize } from '../../../shared/tournament/sweep.ts';
import { type BotList, listBots, loadEntrants, queueableFiles, skippedLine } from '../../tournament/entrants.ts';
import type { Coordinator } from '../../tournament/queue/coordinator.ts';
import { checkingRepeats, leavingOutUnreachable, localRunner, type Runner, replayRound } from '../../tournament/run.ts';
import { DEFAULT_THREADS, Threads } from '../../tournament/threads.ts';
import { printJson } from '../options.ts';
import { stopSignal } from '../stop-signal.ts';
import { INTERRUPTED, note, progressBar, showProgress } from '../terminal.ts';
import { casesOf } from './cases.ts';
import type { TournamentFlags } from './flags.ts';
import { checkOutputs, writeOutputs } from './output.ts';
import { renderReplay, replayCommand } from './replay.ts';
import { RoundsFile } from './rounds-file.ts';
import { section } from './table.ts';

const QUEUED_THREADS = 16;

/** A space after a comma in `--bots` makes the shell pass the rest of the list as scenarios. */
function refuseStrayBots(sources: string[]): void {
  const looksLikeBot = (source: string): boolean => isBotId(source) || source.endsWith(',');
  const stray = sources.find((source) => looksLikeBot(source) && !existsSync(source));
  if (stray === undefined) return;
  const advice = 'List the bots after --bots with commas and no spaces, as in --bots blind,optimal.';
  throw new ShortlistError('invalid', `"${stray}" is no scenario. ${advice}`);
}

export async function runTournamentCommand(sources: string[], given: TournamentFlags): Promise<void> {
  const flags = { ...given, seed: given.seed ?? freshSeed() };
  const { mode, seed, rounds, moveSeconds, botSeconds, redisUrl, workers, replay } = flags;
  refuseStrayBots(sources);
  const { bots, skipped } = listBots(flags.bots, flags);
  const cases = await casesOf(sources, flags, bots.length);
  const inputs = flags.submissions === undefined ? sources : [...sources, flags.submissions];
  await checkOutputs(flags, [...inputs, ...bots.flatMap((bot) => (typeof bot === 'string' ? [] : bot.path))]);
  if (replay && (given.seed === undefined || sources.length > 1 || sweepSize(flags) > 1)) {
    throw new ShortlistError('invalid', '--replay needs the tournament’s --seed, and one scenario without a sweep.');
  }
  if (redisUrl) queueableFiles(bots);
  noteSkipped(skipped);

  // Each block of rounds and each file can use one thread, and one more works out the exact values. Any others would stay idle.
  const useful = redisUrl || replay ? 1 : blockCount(rounds) + 1 + bots.filter((bot) => typeof bot !== 'string').length;
  const threads = new Threads(Math.min(workers ?? DEFAULT_THREADS, useful));
  let coordinator: Coordinator | undefined;
  let roundsFile: RoundsFile | undefined;
  let finished = false;
  try {
    showProgress(`Loading ${plural(bots.length, 'bot')}`);
    const { entrants, retired } = await loadEntrants(bots, threads, moveSeconds);
    const setups = cases.map(({ scenario, firms, seed }) => ({
      scenario,
      mode,
      firms,
      seed,
      rounds,
      entrants,
      moveSeconds,
      // A replay has no time budget, because it plays only one block.
      botSeconds: replay ? undefined : botSeconds,
      keepRounds: flags.roundsCsv === undefined ? undefined : true,
    }));
    if (replay) {
      const setup = setups[setups.length - 1];
      const replayed = await replayRound(setup, retired, replay, threads, (played, needed) =>
        showProgress(played < needed ? roundsBar(played, needed) : `Replaying round ${count(replay)}`),
      );
      showProgress('');
      const { round, values, tables } = replayed;
      const named = tables.map((table) =>
        table.map(({ entrant, moves, ...play }) => ({ id: entrants[entrant].id, ...lineOf(moves), ...play })),
      );
      if (flags.json) printJson({ format: 'shortlist-replay', version: 1, mode, seed, round, values, tables: named });
      else process.stdout.write(renderReplay(setup, replayed));
      return;
    }

    let run = localRunner(threads);
    if (redisUrl) {
      const queue = await import('../../tournament/queue/coordinator.ts');
      coordinator = await queue.Coordinator.connect(redisUrl, note);
      run = coordinator.runner(4 * (workers ?? QUEUED_THREADS), (setup) => threads.yardsticks(setup));
    }
    const stop = stopSignal();
    run = checkingRepeats(run, threads);
    if (flags.roundsCsv !== undefined) roundsFile = await RoundsFile.open(flags.roundsCsv);
    const played = await playAll(
      setups,
      retired,
      cases.length > 1 ? leavingOutUnreachable(run) : run,
      stop,
      roundsFile,
    );
    const results = played.map((result) => ({ ...result, ...(skipped.length > 0 && { skipped }) }));
    await writeOutputs(results, cases.length, flags, (i, id, round) => {
      const { leftOut, firms } = results[i];
      const asPlayed = {
        ...flags,
        bots: flags.bots.filter((bot) => !leftOut.includes(bot)),
        firms: flags.firms && firms,
      };
      return replayCommand(cases[i], asPlayed, id, round);
    });
    finished = !stop.aborted;
    if (finished) return;
    process.exitCode = INTERRUPTED;
    const where = cases.length > 1 ? `, in case ${results.length} of ${cases.length}` : '';
    note(`Stopped early${where}.${redisUrl ? ` Run the same command with --seed ${seed} to carry on.` : ''}`);
  } finally {
    showProgress('');
    await Promise.all([coordinator?.close(finished), threads.close(), roundsFile?.close()]);
  }
}

/** Says each reason once, however many files share it. */
function noteSkipped(skipped: BotList['skipped']): void {
  for (const [reason, files] of groupBy(skipped, (file) => file.reason)) {
    const paths = files.map(({ path }) => oneLine(path, 1_000));
    const title = oneLine(`Skipped each of these, because ${reason}:`, 1_000);
    note(files.length === 1 ? skippedLine(files[0]) : section(title, paths));
  }
}

async function playAll(
  setups: TournamentSetup[],
  retired: Retirement[],
  run: Runner,
  signal: AbortSignal,
  roundsFile?: RoundsFile,
): Promise<TournamentResult[]> {
  const results: TournamentResult[] = [];
  const total = setups.length * setups[0].rounds;
  let done = 0;
  const bar = setInterval(() => showProgress(roundsBar(done, total)), 100);
  try {
    for (const setup of setups) {
      const before = results.length * setup.rounds;
      const onProgress = ({ tally }: { tally: { rounds: number } }): void => {
        done = before + tally.rounds;
      };
      results.push(
        await run(setup, retired, {
          signal,
          onProgress,
          onRounds: roundsFile?.add.bind(roundsFile, results.length + 1),
        }),
      );
      if (signal.aborted) break;
    }
    return results;
  } finally {
    clearInterval(bar);
    showProgress('');
  }
}

function roundsBar(done: number, total: number): string {
  return progressBar(
    done,
    total,
    done < total ? `${count(done)} of ${count(total)} rounds` : 'working out exact values',
  );
}
