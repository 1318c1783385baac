import { LRUCache } from 'lru-cache';
import { JobRunner } from '../../analysis/job-runner.ts';
import { type Jobs, ROOM_BUDGET } from '../../analysis/jobs.ts';
import type { Outcome } from '../../analysis/outcome.ts';
import { startIfWatched } from '../policies/index.ts';
import type { Game } from '../state/plan.ts';
import type { Moment } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import type { RunningRound } from '../state/running-round.ts';
import { outcomeAtOnce } from './scoring.ts';

// A round is scored on the main thread only within all of these limits.
const MOST_PLAYS = 20;
const MOST_CANDIDATES_TIMES_TESTS = 200;
const MOST_CHARACTERS = 8_000;
/** A solver reports every 2,000 positions. No mined deal takes that many. */
const MOST_REPORTS = 2;
/** The time for all such rounds of one commit. The rest go to the solver threads. */
const MOST_MS = 25;
const CACHED_BYTES = 10_000_000;

export function recordReveal(edit: RoomEdit, { number: round, owner, attempt }: RunningRound, outcome: Outcome): void {
  edit.record({ type: 'revealed', round, owner, attempt, outcome });
  startIfWatched(edit);
}

/** Scores small rounds in place, which costs less than the way to a thread and back, and a second commit. */
export class QuickReveals {
  private reports = 0;
  /** The budget is the threads' own, so that a round gets the same score wherever it is worked out. */
  private readonly runner = new JobRunner(
    { ...ROOM_BUDGET, onProgress: (positions) => this.count(positions) },
    CACHED_BYTES,
  );
  private readonly tooCostly = new LRUCache<string, true>({ max: 200 });
  private readonly tried = new WeakSet<RunningRound>();
  /** All rooms of one commit share one moment. */
  private spent: { commit: Moment | null; ms: number } = { commit: null, ms: 0 };

  revealIn(edit: RoomEdit): void {
    const { room, now } = edit;
    if (this.spent.commit !== now) this.spent = { commit: now, ms: 0 };
    // A reveal may start a round that is finished at once. That one is left for the next commit.
    for (const running of [...room.runningRounds.values()]) {
      if (!running.finished || this.spent.ms > MOST_MS || running.plays.size > MOST_PLAYS || this.tried.has(running))
        continue;
      const startedAt = performance.now();
      const outcome = outcomeAtOnce(running, room.settings.bots, (game, input) => this.solve(game, input));
      this.spent.ms += performance.now() - startedAt;
      if (outcome) recordReveal(edit, running, outcome);
      else this.tried.add(running);
    }
  }

  private solve({ scenario, text, dealt }: Game, input: Jobs['score']['input']): Jobs['score']['output'] | null {
    const isSmall =
      scenario.candidates.length * scenario.tests <= MOST_CANDIDATES_TIMES_TESTS && text.length <= MOST_CHARACTERS;
    if (!isSmall || this.tooCostly.has(text)) return null;
    this.reports = 0;
    try {
      if (dealt) return this.runner.scoreOnce(scenario, input);
      return this.runner.run({ kind: 'score', scenario: text, input }, scenario) as Jobs['score']['output'];
    } catch {
      // Whether it was too costly or has failed, the threads try it again, and report what goes wrong there.
      this.tooCostly.set(text, true);
      return null;
    }
  }

  private count(positions: number): void {
    if (positions > 0 && ++this.reports > MOST_REPORTS) throw new Error('Too costly for the main thread');
  }
}
