import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { BotId } from '../../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import type { SolverThreads } from '../../analysis/solver-threads.ts';
import type { Revealed } from '../state/facts.ts';
import type { LivePlay } from '../state/live-play.ts';
import { type Room, revealKey } from '../state/room.ts';
import type { Write } from '../state/room-edit.ts';
import type { RunningRound } from '../state/running-round.ts';
import { recordReveal } from './quick-reveals.ts';
import { outcomeOf, withMissingScores } from './scoring.ts';
import { simulatedStep, simulatedToAct } from './simulated-students.ts';

/** Among people a bot's turn always takes this long, so that they can follow it and its thinking time tells nothing. */
const BOT_TURN_MS = 700;
/** The pause after a failed attempt to fill in missing scores, so that a lasting fault does not keep a core busy. */
const RESCORE_PAUSE_MS = 5_000;

export function needsBackgroundJob(room: Room): boolean {
  for (const running of room.runningRounds.values()) if (running.finished) return true;
  return room.awaitingScores.size > 0 || botsToMove(room).length > 0 || simulatedToAct(room).length > 0;
}

function botsToMove({ running, paused }: Room): LivePlay[] {
  return running && !paused ? running.botsToMove() : [];
}

/**
 * The work that a room needs from worker threads: scoring a finished round, filling in scores that a reveal had to go
 * without, a built-in bot's turn in a market, and a simulated student's move. Each job ends in a write, which first checks
 * that it is still needed. The jobs follow from the room's state, so any server can do them, and doing one twice changes nothing.
 */
export class BackgroundJobs {
  private readonly underWay = new Set<string>();

  constructor(
    private readonly solvers: SolverThreads,
    private readonly write: (code: string, write: Write<void>) => Promise<void>,
    private readonly log: Logger,
  ) {}

  startFor(room: Room): void {
    for (const running of room.runningRounds.values()) {
      if (running.finished) this.start(room, `${running.number} ${running.owner}`, () => this.reveal(room, running));
    }
    for (const [key, revealed] of room.awaitingScores)
      this.start(room, `late ${key}`, () => this.scoreLate(room, revealed));
    for (const play of botsToMove(room)) {
      this.start(room, `${play.round.number} ${play.seat} ${play.moves.length}`, () => this.takeTurn(room, play));
    }
    for (const seat of simulatedToAct(room)) {
      const step = `simulated ${seat.number} ${seat.playsBegun} ${seat.play?.moves.length}`;
      this.start(room, step, () => simulatedStep(room.code, seat, this.solvers));
    }
  }

  private start({ code }: Room, name: string, job: () => Promise<Write<void>>): void {
    const key = `${code} ${name}`;
    if (this.underWay.has(key)) return;
    this.underWay.add(key);
    job()
      .then((write) => this.write(code, write))
      .catch((error) => {
        // The room stays due, so a job whose write was refused is started again.
        if (!(error instanceof ShortlistError)) this.log.error({ err: error, room: code }, 'a background job failed');
      })
      .finally(() => this.underWay.delete(key));
  }

  private async reveal(room: Room, running: RunningRound): Promise<Write<void>> {
    const { number: round, owner, attempt } = running;
    const outcome = await outcomeOf(room, running, this.solvers);
    return (edit) => {
      const current = edit.room.runningRounds.get(owner);
      if (current?.number === round && current.attempt === attempt) recordReveal(edit, current, outcome);
    };
  }

  private async scoreLate(room: Room, revealed: Revealed): Promise<Write<void>> {
    const { round, owner, attempt } = revealed;
    const outcome = await withMissingScores(
      room.code,
      revealed.outcome,
      ({ group, scenario }) => room.plan.game(round, group, scenario).text,
      this.solvers,
    );
    if (!outcome) await sleep(RESCORE_PAUSE_MS, undefined, { ref: false });
    return (edit) => {
      if (outcome && edit.room.awaitingScores.has(revealKey(revealed)))
        edit.record({ type: 'scored', round, owner, attempt, outcome });
    };
  }

  private async takeTurn(room: Room, asked: LivePlay): Promise<Write<void>> {
    const { table, liveDraw, seat, round } = asked;
    const turns = table.round.turns.slice();
    const watched = table.plays.some((play) => !play.bot && !room.seats.get(play.seat).bot);
    const [move] = await Promise.all([
      this.solvers.run(room.code, 'turn', liveDraw.game.text, {
        bot: asked.bot as BotId,
        streamSeed: liveDraw.draw.streamSeed(),
        moves: asked.moves.slice(),
        table: { firm: asked.player, firms: table.round.players, turns },
      }),
      watched && sleep(BOT_TURN_MS),
    ]);
    return (edit) => {
      const play = botsToMove(edit.room).find((bot) => bot.seat === seat && bot.round.number === round.number);
      if (play?.table.round.turns.length !== turns.length) return;
      // If the bot's solver gave no move, the clock's move is made for it.
      edit.record(move ? play.factOf(move, edit.at) : play.clockFact(edit.at));
    };
  }
}
