import { movesOf } from '../../../shared/model/move.ts';
import { replay } from '../../../shared/model/round.ts';
import { spelled } from '../../../shared/model/rules.ts';
import { buildScenario, type Scenario } from '../../../shared/model/scenario.ts';
import type { Replayed } from '../../../shared/tournament/block-player.ts';
import { oneLine } from '../../../shared/tournament/bot-script.ts';
import type { TournamentPlay } from '../../../shared/tournament/play-rounds.ts';
import { DEFAULT_MOVE_SECONDS, type TournamentSetup } from '../../../shared/tournament/setup.ts';
import { SWEPT_RULES } from '../../../shared/tournament/sweep.ts';
import { formatTable } from '../terminal.ts';
import type { Case } from './cases.ts';
import type { TournamentFlags } from './flags.ts';

/** The command that shows one bot's round again. Outside a market, the other bots make no difference to it. */
export function replayCommand({ source, point }: Case, flags: TournamentFlags, id: string, round: number): string {
  const alone = flags.mode === 'solo' && !/#\d+$/.test(id) && !/\.zip[\\/]|,/i.test(id);
  const settings = {
    bots: alone ? id : flags.bots.join(',') || undefined,
    submissions: alone ? undefined : flags.submissions,
    mode: flags.mode === 'market' ? flags.mode : undefined,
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
  return ['shortlist', 'tournament', ...source, ...words].map((word) => quoted(String(word))).join(' ');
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
      const nameOf = ({ entrant }: TournamentPlay): string => setup.entrants[entrant].name;
      if (setup.mode === 'solo') return table.map((play) => [nameOf(play), ...stepsOf(play)].join('\n  '));
      return [`Table ${i + 1}`, ...turnsOf(scenario, table, nameOf)].join('\n  ');
    }),
  ];
  return `${parts.join('\n\n')}\n`;
}

/** One line for each move. */
function stepsOf(play: TournamentPlay): string[] {
  const { value, forfeit, hires } = play;
  return movesOf(play).map(({ kind, candidate, atLeast, passed }, number, moves) => {
    const bar = atLeast === undefined ? '' : ` for at least ${atLeast}`;
    if (kind === 'test') return `tests ${candidate}${bar}: ${passed ? 'pass' : 'fail'}`;
    if (number < moves.length - 1) return `hires ${candidate}`;
    if (forfeit !== null) return `forfeits. ${forfeit}`;
    return `hires ${candidate}, ${hires ? 'for a payoff of' : 'worth'} ${value}`;
  });
}

function turnsOf(scenario: Scenario, table: TournamentPlay[], nameOf: (play: TournamentPlay) => string): string[] {
  const steps = table.map(stepsOf);
  return replay(scenario, table).turns.map(({ firm }) => `${nameOf(table[firm])} ${steps[firm].shift()}`);
}
