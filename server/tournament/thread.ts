// What a thread for built-in bots does. `threads.ts` is the other side.
import { Piscina } from 'piscina';
import type { BotId } from '../../shared/bots/catalogue.ts';
import { BOTS } from '../../shared/bots/index.ts';
import type { Budget } from '../../shared/solve/budget.ts';
import { BlockPlayer, type Interruption, type Played, type Replayed } from '../../shared/tournament/block-player.ts';
import type { Yardsticks } from '../../shared/tournament/result.ts';
import type { Batch, TournamentSetup } from '../../shared/tournament/setup.ts';
import { yardsticksOf } from '../../shared/tournament/yardsticks.ts';
import { lowerThreadPriority } from '../threads/priority.ts';

export interface ThreadSettings {
  budget: Budget;
  lowPriority: boolean;
}

const { budget, lowPriority }: ThreadSettings = Piscina.workerData;

if (lowPriority) lowerThreadPriority();

let kept: { key: string; player: BlockPlayer } | null = null;

export function play(task: Batch & { withRows?: boolean }): Played | Interruption {
  return playerFor(task.setup).play(task, task.withRows);
}

export function replay({ setup, round }: { setup: TournamentSetup; round: number }): Replayed | Interruption {
  return playerFor(setup).replay(round, []);
}

export function yardsticks({ setup }: { setup: TournamentSetup }): Yardsticks {
  return yardsticksOf(setup, budget);
}

/** The last player is kept, so that its bots need not solve the scenario again for each batch. */
function playerFor(setup: TournamentSetup): BlockPlayer {
  const key = JSON.stringify(setup);
  if (kept?.key !== key) {
    kept = {
      key,
      player: new BlockPlayer(
        setup,
        setup.entrants.map(({ bot }) => BOTS[bot as BotId]),
        budget,
      ),
    };
  }
  return kept.player;
}
