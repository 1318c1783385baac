import seedrandom from 'seedrandom';
import { LEVELS } from '../../../shared/deals/levels.ts';
import type { Moves } from '../../../shared/model/move.ts';
import { type Move, test } from '../../../shared/model/move.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { couldChangeHire } from '../../../shared/solve/review/could-change-hire.ts';
import { createScorer } from '../../../shared/solve/review/score.ts';
import { dealAt } from '../dealing.ts';

/** Gives the tests among which a simple player picks, each as likely as the others. */
export type SimplePlayer = (position: Position) => Move[];

const openTests = (position: Position): Move[] =>
  position.beliefs.flatMap((_, candidate) => (position.canTest(candidate) ? [position.withBar(test(candidate))] : []));

/** Both hire the highest averages once they stop testing, and leave a chosen bar where the board puts it. */
export const SIMPLE_PLAYERS = {
  /** Tests the highest ▲ among those who are still uncertain, for as long as a test could change the hire. */
  sensible(position) {
    const afterPass = ({ candidate }: Move): number => position.beliefs[candidate].after(true).mean;
    const uncertain = ({ candidate }: Move): boolean =>
      position.beliefs[candidate].min < position.beliefs[candidate].max;
    const tests = couldChangeHire(position) ? openTests(position).filter(uncertain) : [];
    return tests.sort((a, b) => afterPass(b) - afterPass(a)).slice(0, 1);
  },
  random: openTests,
} satisfies Record<string, SimplePlayer>;

const ROUNDS = 3;
const PLAYS_PER_DEAL = 20;

/** The ratings of simulated matches on the first `deals` of a level, each match on three deals, as the pages round them. */
export function matchRatings(level: number, player: SimplePlayer, deals: number = LEVELS[level - 1].deals): number[] {
  const random = seedrandom.alea(`stars:${level}`);
  const rounds = Array.from({ length: deals }, (_, index) => {
    const scenario = buildScenario(dealAt(level, 'stars', index));
    const scorer = createScorer(scenario);
    return Array.from({ length: PLAYS_PER_DEAL }, () => {
      const position = new Position(scenario);
      let moves: Moves = [];
      while (!position.finished) {
        const tests = player(position);
        const move = tests[Math.floor(random() * tests.length)] ?? position.clockMove();
        const passed =
          move.kind === 'hire' ? null : random() < position.beliefs[move.candidate].passChance(move.atLeast);
        moves = [...moves, { ...move, passed }];
        position.apply({ ...move, passed });
      }
      return scorer.score(moves).rating as number;
    });
  });
  return rounds.flatMap((plays, first) =>
    plays.map((_, play) => {
      let sum = 0;
      for (let round = 0; round < ROUNDS; round++) sum += rounds[(first + round) % deals][play];
      return Math.round((100 * sum) / ROUNDS) / 100;
    }),
  );
}

export const shareReaching = (ratings: readonly number[], goal: number): number =>
  ratings.filter((rating) => rating >= goal).length / ratings.length;
