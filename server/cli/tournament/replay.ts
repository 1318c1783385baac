import { reasonsBehind, recordedStream } from '../../../shared/explain/reasons.ts';
import { sayReason } from '../../../shared/explain/sentences.ts';
import type { Moves } from '../../../shared/model/move.ts';
import { Position } from '../../../shared/model/position.ts';
import { replay } from '../../../shared/model/round.ts';
import { spelled } from '../../../shared/model/rules.ts';
import { buildScenario, type Scenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import type { Replayed } from '../../../shared/tournament/block-player.ts';
import { oneLine } from '../../../shared/tournament/bot-script.ts';
import type { TournamentPlay } from '../../../shared/tournament/play-rounds.ts';
import { DEFAULT_MOVE_SECONDS, type TournamentSetup } from '../../../shared/tournament/setup.ts';
import { SWEPT_RULES } from '../../../shared/tournament/sweep.ts';
import { plainWording } from '../../explanation.ts';
import { ownCommand } from '../own-command.ts';
import { formatTable } from '../terminal.ts';
import type { Case } from './cases.ts';
import type { TournamentFlags } from './flags.ts';

/** The command that shows one bot's round again. Outside a market, the other bots make no difference to it. */
export function replayCommand(
  { source, point, firms }: Case,
  flags: TournamentFlags,
  id: string,
  round: number,
): string {
  const alone = firms === 1 && !/#\d+$/.test(id) && !/\.zip[\\/]|,/i.test(id);
  const settings = {
    bots: alone ? id : flags.bots.join(',') || undefined,
    submissions: alone ? undefined : flags.submissions,
    mode: firms > 1 ? flags.mode : undefined,
    firms: flags.firms,
    candidates: point.candidates,
    ...Object.fromEntries(SWEPT_RULES.map((name) => [spelled(name, '-'), point[name]])),
    order: flags.order,
    'move-seconds': flags.moveSeconds === DEFAULT_MOVE_SECONDS ? undefined : flags.moveSeconds,
    seed: flags.seed,
    replay: round,
  };
  const words = Object.entries(settings).flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, value]));
  if (flags.sandbox) words.push('--sandbox');
  return [...ownCommand(), 'tournament', ...source, ...words].map((word) => quoted(String(word))).join(' ');
}

function quoted(word: string): string {
  return /^[\w./,:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export function renderReplay(setup: TournamentSetup, { round, values, tables }: Replayed): string {
  const scenario = buildScenario(setup.scenario);
  const draw = values.map((value, i) => [String(i), oneLine(scenario.candidates[i].name, 80), String(value)]);
  const parts = [
    `${oneLine(scenario.name, 80)}: round ${round}, seed ${setup.seed}`,
    formatTable([['#', 'Candidate', 'Value'], ...draw], 2),
    ...tables.flatMap((table, i) => {
      const nameOf = (player: number): string => setup.entrants[table[player].entrant].name;
      if (setup.firms === 1) {
        return table.map((play, player) => [nameOf(player), ...stepsOf(setup, scenario, [play], 0)].join('\n  '));
      }
      const steps = table.map((_, player) => stepsOf(setup, scenario, table, player));
      const turns = replay(scenario, movesAt(table)).turns.map(({ firm }) => `${nameOf(firm)} ${steps[firm].shift()}`);
      return [`Table ${i + 1}`, ...turns].join('\n  ');
    }),
  ];
  return `${parts.join('\n\n')}\n`;
}

function movesAt(table: TournamentPlay[]): Moves[] {
  return table.map(({ moves }) => moves);
}

/** Each of a player's moves as text. A built-in bot's reason follows on a line of its own. */
function stepsOf({ entrants }: TournamentSetup, scenario: Scenario, table: TournamentPlay[], player: number): string[] {
  const { entrant, value, forfeit, moves, randoms } = table[player];
  const plays = movesAt(table);
  const { bot } = entrants[entrant];
  const reasons = bot ? reasonsBehind(scenario, { bot, plays, player }, recordedStream(randoms), DEFAULT_BUDGET) : [];
  const wording = plainWording(scenario);
  const position = new Position(scenario);
  return moves.map((move, number) => {
    const { kind, candidate, atLeast, passed } = move;
    const reason = reasons[number];
    const why = reason ? `\n    ${sayReason(reason, move, position, wording)}` : '';
    position.apply(move);
    const who = `${candidate} (${oneLine(scenario.candidates[candidate].name, 80)})`;
    const bar = atLeast === undefined ? '' : ` for at least ${atLeast}`;
    if (kind === 'test') return `tests ${who}${bar}: ${passed ? 'pass' : 'fail'}${why}`;
    if (!position.finished) return `hires ${who}${why}`;
    if (forfeit !== null) return `forfeits. ${forfeit}`;
    return `hires ${who}, ${scenario.hires > 1 ? 'for a payoff of' : 'worth'} ${value}${why}`;
  });
}
