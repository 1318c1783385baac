import { once } from 'node:events';
import { BOT_IDS, type BotId, isBotId } from '../../../shared/bots/catalogue.ts';
import type { ReadSettings } from '../../../shared/classroom/reading.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { MARKET_FIRMS } from '../../../shared/limits.ts';
import type { Mode } from '../../../shared/model/round.ts';
import type { RuleChanges, ScenarioSpec } from '../../../shared/model/scenario.ts';
import { checkMarket } from '../../../shared/model/table.ts';
import type { Refusal } from '../../../shared/protocol/replies.ts';
import type { HostView } from '../../../shared/protocol/views.ts';
import type { TournamentResult } from '../../../shared/tournament/result.ts';
import { scenarioArgument } from '../options.ts';
import { stopSignal } from '../stop-signal.ts';
import { INTERRUPTED, note, showProgress } from '../terminal.ts';
import { checkOutputs, type OutputFlags, writeOutputs } from '../tournament/output.ts';
import { Remote } from './remote.ts';

interface Flags extends RuleChanges, ReadSettings, OutputFlags {
  url: string;
  seats: number;
  bots: BotId[];
  rounds: number;
  seconds: number;
  mode: Mode;
  createKey?: string;
}

/** A seat that runs out of time in this many rounds running has hung or left, and would slow every round. */
const MOST_TIMEOUTS = 3;

/** Opens a room, starts it once its seats are taken, and prints its report after the last round or Ctrl-C. */
export async function hostRoom(source: string, flags: Flags): Promise<void> {
  const { url, seats, bots, rounds, seconds, mode, createKey } = flags;
  const { spec } = await scenarioArgument(source, flags, flags);
  checkPlayers(flags, spec);
  await checkOutputs(flags, [source]);
  const remote = await Remote.connect(url);
  const created = await remote.send('room:create', { scenario: spec, bots, rounds, seconds, mode, createKey });
  const token = created.hostToken;
  let { view } = created;
  remote.rejoin = () =>
    remote.send('room:resume', { token }, (reply) => {
      view = reply.view as HostView;
    });
  remote.socket.on('host:view', (latest) => {
    view = latest;
  });

  let stopped = false;
  const interrupted = once(stopSignal(), 'abort').then(() => {
    stopped = true;
  });
  note(`Room ${created.code} is open. Seat a bot with: shortlist bot BOT --url ${url} --room ${created.code}`);
  const play = async (): Promise<void> => {
    while (!view.over && !stopped) {
      showProgress(
        view.round === 0 ? `${view.progress.seats} of ${seats} seats taken` : `Round ${view.round} of ${rounds}`,
      );
      await advanceRoom(remote, view, seats);
      await remote.nextPush();
    }
  };
  await Promise.race([play(), interrupted]);
  showProgress('');
  const played = !stopped || view.standings.length > 0;
  if (played) await writeOutputs([await fetchReport(remote, token)], 1, flags);
  if (stopped) {
    // Nobody else holds the host's token, and the bots would play on.
    await remote.send('room:delete', {});
    note('Stopped early, and closed the room.');
    process.exitCode = INTERRUPTED;
  }
  remote.socket.close();
}

function checkPlayers({ bots, seats, mode }: Flags, spec: ScenarioSpec): void {
  const unknown = bots.find((bot) => !isBotId(bot));
  if (unknown !== undefined) {
    throw new ShortlistError(
      'invalid',
      `--bots takes ${BOT_IDS.join(', ')}. Seat "${unknown}" with \`shortlist bot\`.`,
    );
  }
  if (mode !== 'market') return;
  const firms = seats + new Set(bots).size;
  if (firms < MARKET_FIRMS.min || firms > MARKET_FIRMS.max) {
    const { min, max } = MARKET_FIRMS;
    throw new ShortlistError('invalid', `A market has ${min} to ${max} firms, and --seats and --bots make ${firms}.`);
  }
  checkMarket(spec, firms);
}

async function advanceRoom(remote: Remote, view: HostView, seats: number): Promise<void> {
  const hung = view.seats.filter(({ timeouts, state }) => timeouts >= MOST_TIMEOUTS && state !== 'removed');
  for (const entry of hung) {
    entry.state = 'removed';
    note(`${entry.name} ran out of time in ${MOST_TIMEOUTS} rounds running, and is out.`);
    await remote.ask('seat:remove', { seat: entry.seat });
  }
  if (view.phase === 'lobby' ? view.progress.seats < seats : view.phase !== 'revealed') return;
  // Every player must have played every round, or the pairs could not be compared.
  if (view.round === 0) await remote.ask('room:lock', { locked: true });
  else if (view.progress.seats === 0) throw new ShortlistError('closed', 'No seat is left in the room.');
  await remote.ask('room:start', { round: view.round + 1 });
}

async function fetchReport({ base }: Remote, token: string): Promise<TournamentResult> {
  const response = await fetch(`${base}/api/room/report`, { headers: { Authorization: `Bearer ${token}` } });
  if (response.ok) return (await response.json()) as TournamentResult;
  const { error } = (await response.json()) as Refusal;
  throw new ShortlistError(error.code, error.message);
}
