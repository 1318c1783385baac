import { LEVELS } from '../../shared/deals/levels.ts';
import { BAR_RULES, ORDERS } from '../../shared/model/rules.ts';
import type { RuleChanges } from '../../shared/model/scenario.ts';
import type { Request } from '../../shared/protocol/requests.ts';
import type { Roster } from '../../shared/protocol/roster.ts';
import type { Dice } from './dice.ts';

// Random rooms for the simulation of classes in test/simulation. This folder is type-checked, and is not built or shipped.

type PlannedRound = Request<'class:create'>['plan'][number];

/** The first two look alike: the second is written in Cyrillic letters. */
export const NAMES = ['Ana', 'Аnа', 'Björn', 'Chen', '=Dalia', 'Émile, "E"', 'Farid', 'Grace'];

const RULES: { [Key in keyof Required<RuleChanges>]: (dice: Dice) => RuleChanges[Key] } = {
  tests: (dice) => dice.pick([0, 1, 2, 3, 3]),
  order: (dice) => dice.pick([...ORDERS, 'no-return']),
  passShare: (dice) => dice.pick([0.25, 0.5, 0.6]),
  hires: (dice) => dice.pick([1, 2, 2, 3]),
  testCost: (dice) => dice.pick([0.5, 2, 500]),
  bar: (dice) => dice.pick(BAR_RULES),
};

function drawRules(dice: Dice, probability: number): RuleChanges {
  return Object.fromEntries(Object.entries(RULES).map(([key, draw]) => [key, dice.maybe(probability, draw(dice))]));
}

export function drawRound(dice: Dice, canBeMarket: boolean): PlannedRound {
  const market = canBeMarket && dice.chance(0.3);
  const candidates = dice.several(4, 5, () => ({ values: dice.several(2, 3, () => dice.between(0, 40)) }));
  const level = dice.chance(0.8) ? 1 : dice.between(2, LEVELS.length);
  return {
    ...(dice.chance(0.25) ? { deal: { level } } : { scenario: { tests: 2, candidates } }),
    ...drawRules(dice, market ? 0.1 : dice.pick([0, 0.3, 0.9])),
    mode: market ? 'market' : 'solo',
    seconds: dice.maybe(0.6, dice.between(4, 25)),
  };
}

export function drawRoster(dice: Dice, source: Roster['source'], size: number): Roster {
  const section = dice.pick(['', 'A']);
  const students = Array.from({ length: size }, (_, i) => {
    const name = `${NAMES[i % NAMES.length]}${dice.chance(0.1) ? ' Corrected' : ''}`;
    return {
      name,
      id: `${100 + i}`,
      cells: [name, `${100 + i}`, `user${i}`, `user${i}@example.org`, i % 2 ? section : ''],
    };
  });
  return { source, columns: ['Name', 'Student ID', 'Username', 'Email', 'Section'], students };
}

export function drawClass(dice: Dice, now: number): Request<'class:create'> {
  const isHomework = dice.chance(0.45);
  const source = dice.pick(['canvas', 'moodle', 'blackboard', 'brightspace', 'list'] as const);
  const roster = dice.maybe(0.6, drawRoster(dice, source, dice.between(2, 6)));
  const treatments = dice.several(2, 3, (i) => ({ name: `Group ${i}`, ...drawRules(dice, 0.2) }));
  const opensAt = dice.maybe(0.25, now + 1000 * dice.between(1, 15));
  const homework = {
    opensAt,
    closesAt: now + 1000 * dice.between(20, 120),
    graded: !!roster,
    holdReviews: dice.chance(0.4),
  };
  return {
    title: 'Simulated class',
    plan: dice.several(1, 4, () => drawRound(dice, !isHomework)),
    treatments: dice.maybe(0.25, treatments),
    tableSize: dice.between(2, 3),
    roster,
    joinBy: roster && dice.chance(0.3) ? 'link' : 'id',
    homework: isHomework ? homework : undefined,
    rehearsal: !roster && dice.chance(0.03),
    bots: dice.pick([[], ['random'], ['sequential', 'alg-iid']]),
    draws: dice.maybe(isHomework ? 0 : 0.3, 'same'),
    rank: dice.pick(['rating', 'rating', 'value']),
  };
}

export function drawMatch(dice: Dice): Request<'room:create'> {
  return { ...drawRound(dice, true), rounds: dice.between(1, 3), bots: dice.pick([[], ['random']]) };
}
