// Plays one bot on a list of deals. The server gives a file with this name a policy that allows WebAssembly.
import '../lib/array-copies.ts';
import { buildScenario, type ScenarioSpec } from '../../shared/model/scenario.ts';
import { LEAGUE } from '../../shared/protocol/league.ts';
import { BlockPlayer } from '../../shared/tournament/block-player.ts';
import { describeThrown, scriptBot } from '../../shared/tournament/bot-script.ts';
import { quickOptimum } from '../../shared/tournament/mistakes.ts';
import { HOSTED_BUDGET } from '../../shared/tournament/request.ts';
import { Sandbox } from '../../shared/tournament/sandbox.ts';
import { DEFAULT_MOVE_SECONDS } from '../../shared/tournament/setup.ts';
import { Tally } from '../../shared/tournament/tally.ts';

export interface SandboxTask {
  source: string;
  deals: ScenarioSpec[];
  seed: string;
}

export type SandboxReport =
  | { kind: 'started'; optima: number[] }
  | { kind: 'loaded'; name: string }
  | { kind: 'printed'; line: string }
  | { kind: 'played'; skill: number; forfeits: number }
  | { kind: 'fault'; reason: string }
  | { kind: 'done' }
  | { kind: 'failed'; message: string };

const MOST_LINES = 50;
const FILE = 'bot.mjs';

const send = (report: SandboxReport): void => postMessage(report);

function playDeals(sandbox: Sandbox, { source, deals, seed }: SandboxTask): void {
  const script = sandbox.load(source, 'My bot');
  send({ kind: 'loaded', name: script.name });
  const entrants = [{ id: FILE, name: script.name, bot: null, stream: FILE }];
  for (const [deal, scenario] of deals.entries()) {
    const rules = { mode: 'solo' as const, firms: 1, rounds: LEAGUE.rounds, moveSeconds: DEFAULT_MOVE_SECONDS };
    const player = new BlockPlayer(
      { ...rules, scenario, entrants, seed: `${deal + 1}/${seed}` },
      [scriptBot(script)],
      HOSTED_BUDGET,
    );
    const played = player.play({ firstBlock: 0, blocks: 1, retired: [] });
    if (played.kind !== 'played') return;
    const { value, forfeits } = new Tally(1, played.tallies).player(0);
    send({ kind: 'played', skill: played.records[0]?.skills?.[0].mean ?? value.mean, forfeits });
    for (const { reason } of [...played.retired, ...played.forfeits]) send({ kind: 'fault', reason });
    if (played.retired.length > 0) return;
  }
}

async function carryOut(task: SandboxTask): Promise<void> {
  let lines = 0;
  const sandbox = await Sandbox.create((line) => {
    if (lines++ < MOST_LINES) send({ kind: 'printed', line: line.slice(0, 2_000) });
  });
  const optima = task.deals.map((deal) => quickOptimum(buildScenario(deal), HOSTED_BUDGET)?.start);
  if (optima.includes(undefined)) throw new Error('A deal is too large to be rated.');
  send({ kind: 'started', optima: optima as number[] });
  try {
    playDeals(sandbox, task);
  } catch (error) {
    send({ kind: 'fault', reason: `It cannot be loaded: ${describeThrown(error).replace('ShortlistError: ', '')}` });
  }
}

addEventListener('message', ({ data }: MessageEvent<SandboxTask>) => {
  carryOut(data).then(
    () => send({ kind: 'done' }),
    (error) => send({ kind: 'failed', message: describeThrown(error) }),
  );
});
