import type { BotId } from '../../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import type { RuleChanges } from '../../../shared/model/scenario.ts';
import type { Refusal } from '../../../shared/protocol/replies.ts';
import type { HostView, Mode } from '../../../shared/protocol/views.ts';
import type { TournamentResult } from '../../../shared/tournament/result.ts';
import { scenarioArgument } from '../options.ts';
import { showProgress } from '../terminal.ts';
import { checkOutputs, type OutputFlags, writeOutputs } from '../tournament/output.ts';
import { Remote } from './remote.ts';

interface Flags extends RuleChanges, OutputFlags {
  url: string;
  seats: number;
  bots: BotId[];
  rounds: number;
  seconds: number;
  mode: Mode;
  createKey?: string;
}

/** Opens a room, starts it once its seats are taken, and prints its report after the last round. */
export async function hostRoom(source: string, flags: Flags): Promise<void> {
  const { url, seats, bots, rounds, seconds, mode, createKey } = flags;
  const { spec } = await scenarioArgument(source, flags);
  await checkOutputs(flags);
  const remote = await Remote.connect(url);
  const created = await remote.send('room:create', { scenario: spec, bots, rounds, seconds, mode, createKey });
  const token = created.hostToken;
  let { view } = created;
  const refresh = async (): Promise<void> => {
    await remote.send('room:resume', { token }, (reply) => {
      view = reply.view as HostView;
    });
  };
  remote.rejoin = refresh;
  remote.socket.on('host:view', (latest) => {
    view = latest;
  });
  console.error(`Room ${created.code} is open. Seat a bot with: shortlist bot BOT --url ${url} --room ${created.code}`);

  while (!view.over) {
    const between = view.phase === 'lobby' || view.phase === 'revealed';
    showProgress(
      view.round === 0 ? `${view.progress.seats} of ${seats} seats taken` : `Round ${view.round} of ${rounds}`,
    );
    if (between && view.progress.seats >= seats) {
      const round = view.round + 1;
      // Every player must have played every round, or the pairs could not be compared.
      if (round === 1) await remote.ask('room:lock', { locked: true });
      await remote.ask('room:start', { round });
    }
    await remote.nextNews();
  }
  showProgress('');
  remote.socket.close();
  const response = await fetch(`${remote.base}/api/room/report`, { headers: { Authorization: `Bearer ${token}` } });
  if (!response.ok) {
    const { error } = (await response.json()) as Refusal;
    throw new ShortlistError(error.code, error.message);
  }
  await writeOutputs([(await response.json()) as TournamentResult], 1, flags);
}
