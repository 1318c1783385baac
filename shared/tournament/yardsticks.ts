import type { BotId } from '../bots/catalogue.ts';
import { isValueId, solve } from '../bots/expected-values.ts';
import { BOTS } from '../bots/index.ts';
import { buildScenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import { BlockPlayer } from './block-player.ts';
import { QUICK_POSITIONS } from './mistakes.ts';
import { NO_YARDSTICKS, type Yardsticks } from './result.ts';
import type { Player, TournamentSetup } from './setup.ts';
import { blockCount, builtInEntrant, DEFAULT_MOVE_SECONDS } from './setup.ts';
import { estimateOf, mergeMoments } from './statistics.ts';

type Subject = Pick<TournamentSetup, 'scenario' | 'firms'> & { entrants: readonly Player[] };

const SCORED_ROUNDS = 500;

export function yardsticksOf({ scenario: spec, firms, entrants }: Subject, budget: Budget): Yardsticks {
  // The solvers know only the round of one player.
  if (firms > 1) return NO_YARDSTICKS;
  const scenario = buildScenario(spec);
  const quick = { ...budget, positions: Math.min(budget.positions, QUICK_POSITIONS) };
  const playing = new Set<BotId>(entrants.flatMap(({ bot }) => bot ?? []));
  const found = new Map<string, number>();
  let revealRange: Yardsticks['revealRange'] = null;
  for (const id of new Set([...playing, 'optimal', 'revealBound'])) {
    // The random bot's value is only ever sampled.
    if (!isValueId(id) || id === 'random') continue;
    // A bot that plays the optimum has to solve the scenario anyway.
    const solvedAnyway = (id === 'optimal' || id === 'sequential') && playing.has(id);
    const solution = solve(scenario, { only: [id], budget: solvedAnyway ? budget : quick });
    const value = solution.values[id];
    revealRange ??= solution.revealRange ?? null;
    if (typeof value === 'number' && solution.standardErrors[id] === undefined) found.set(id, value);
  }
  const skills = [...(found.has('optimal') ? playing : [])].flatMap((id) => {
    const exact = found.get(id);
    const skill = exact === undefined ? sampledSkill(spec, id, quick) : { mean: exact, standardError: 0 };
    return skill ? [[id, skill] as const] : [];
  });
  return {
    skills: Object.fromEntries(skills),
    optimal: found.get('optimal') ?? null,
    revealBound: found.get('revealBound') ?? null,
    revealRange,
    exact: Object.fromEntries([...found].filter(([id]) => playing.has(id as BotId))),
  };
}

/** A built-in bot's mean skill, from rounds of its own, so that the tournament's rounds need not be scored. */
function sampledSkill(scenario: Subject['scenario'], id: BotId, budget: Budget): Yardsticks['skills'][string] | null {
  const setup = {
    scenario,
    mode: 'solo' as const,
    firms: 1,
    seed: 'skill',
    rounds: SCORED_ROUNDS,
    entrants: [builtInEntrant(id)],
  };
  const player = new BlockPlayer({ ...setup, moveSeconds: DEFAULT_MOVE_SECONDS, keepRounds: true }, [BOTS[id]], budget);
  const played = player.play({ firstBlock: 0, blocks: blockCount(SCORED_ROUNDS), retired: [] });
  const skills = played.kind === 'played' && played.records[0]?.skills;
  return skills ? estimateOf(skills.reduce(mergeMoments)) : null;
}
