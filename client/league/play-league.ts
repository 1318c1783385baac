import { buildScenario, type ScenarioSpec } from '../../shared/model/scenario.ts';
import { LEAGUE, type LeagueStanding } from '../../shared/protocol/league.ts';
import { ratingOf } from '../../shared/solve/exact/loss.ts';
import { rankByRating } from '../../shared/tournament/overall.ts';
import { UnreachableError } from '../lib/errors.ts';
import { league as text } from '../messages/league.ts';
import type { SandboxReport, SandboxTask } from './sandbox-worker.ts';

interface EntryResult {
  name: string;
  optima: number[];
  /** One for each deal that it got through. It forfeits every round of the others. */
  played: { skill: number; forfeits: number }[];
  fault: string | null;
}

interface Playing {
  deals: ScenarioSpec[];
  seed: string;
  signal: AbortSignal;
  onEntry?(index: number): void;
  onPrint?(line: string): void;
}

/** Plays each entry in a worker of its own, on the same draws, and ranks them. It gives null if it is stopped. */
export async function playLeague(
  entries: { seat: number; source: string }[],
  playing: Playing,
): Promise<LeagueStanding[] | null> {
  const results: EntryResult[] = [];
  for (const [index, { source }] of entries.entries()) {
    playing.onEntry?.(index);
    if (!playing.signal.aborted) results.push(await playEntry(source, playing));
  }
  if (playing.signal.aborted) return null;
  const cases = playing.deals.map((deal, i) => {
    const scenario = buildScenario(deal);
    return results.map(({ optima, played }) => {
      const { skill, forfeits } = played[i] ?? { skill: 0, forfeits: LEAGUE.rounds };
      return { rating: ratingOf(skill, optima[i], scenario) ?? 0, forfeits };
    });
  });
  const players = results.map(({ name }, index) => ({ id: String(index), name, bot: null }));
  return rankByRating(players, cases, playing.deals[0]).bots.map(
    ({ id, name, rank, tiedWith, mean, interval, forfeits }) => ({
      seat: entries[Number(id)].seat,
      botName: name,
      rank,
      tied: tiedWith.length > 0,
      rating: mean,
      interval: interval ?? [mean, mean],
      forfeits,
      fault: results[Number(id)].fault,
    }),
  );
}

function playEntry(source: string, { deals, seed, signal, onPrint }: Playing): Promise<EntryResult> {
  const worker = new Worker(new URL('./sandbox-worker.ts', import.meta.url), { type: 'module' });
  const result: EntryResult = { name: 'My bot', optima: [], played: [], fault: null };
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<EntryResult>((resolve, reject) => {
    const finish = (): void => resolve(result);
    signal.addEventListener('abort', finish);
    worker.onerror = () => reject(new UnreachableError());
    worker.onmessage = ({ data }: MessageEvent<SandboxReport>) => {
      if (data.kind === 'loaded') result.name = data.name;
      else if (data.kind === 'printed') onPrint?.(data.line);
      else if (data.kind === 'played') result.played.push(data);
      else if (data.kind === 'fault') result.fault ??= data.reason;
      else if (data.kind === 'failed') reject(new Error(data.message));
      else if (data.kind === 'done') finish();
      else {
        result.optima = data.optima;
        // Steps do not count time spent inside built-in functions, so the page also ends a worker that runs too long.
        timer = setTimeout(() => resolve({ ...result, fault: text.outOfTime }), 1000 * LEAGUE.seconds);
      }
    };
    worker.postMessage({ source, deals, seed } satisfies SandboxTask);
  }).finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}
