import type { BotId } from '../bots/catalogue.ts';
import { ShortlistError } from '../errors.ts';
import { speakingBot } from '../explain/reasons.ts';
import { worthFinder } from '../explain/worths.ts';
import { TREE_LIMITS } from '../limits.ts';
import type { Move, Moves } from '../model/move.ts';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';

/** A bot's move, and all its play from there. */
export interface BotTree {
  move: Move;
  /** The payoff still to come from making the move and playing on. Null where a cut leaves that out of reach. */
  worth: number | null;
  /** What follows each answer to a test, or a hire that leaves a place open. */
  branches: { answer: Answer; chance: number; tree: BotTree }[];
  /** Whether play goes on past the depth that was asked for. */
  cut: boolean;
}

const ANSWERS = { pass: true, fail: false, next: null } as const;
type Answer = keyof typeof ANSWERS;

/** A move whose branches are still to be made, with the moves before it and where it is to be put. */
interface Pending {
  earlier: Moves;
  attach(tree: BotTree): void;
}

/**
 * The strategy of a bot that makes no random choice, with both answers to every test for `depth` moves. It is built one
 * level at a time, so that the refusal of more than `mostMoves` can name the depth that fits.
 */
export function botTree(scenario: Scenario, bot: BotId, budget: Budget, mostMoves: number, depth = Infinity): BotTree {
  const random = (): never => {
    throw new ShortlistError('invalid', `The ${bot} bot makes random choices here, so no one tree shows its strategy.`);
  };
  const speaker = speakingBot(bot, scenario, budget, random);
  const worthOf = worthFinder(scenario, bot, random, speaker.plan, budget);
  /** Every move comes before those that follow it. `earns` is what the move itself adds to the payoff. */
  const made: { tree: BotTree; earns: number }[] = [];
  let level: Pending[] = [{ earlier: [], attach() {} }];
  for (let moves = 0; level.length > 0; moves++) {
    if (made.length + level.length > mostMoves || moves > TREE_LIMITS.depth) {
      const limit =
        moves > TREE_LIMITS.depth ? `${TREE_LIMITS.depth} moves in a row` : `${mostMoves.toLocaleString('en')} moves`;
      throw new ShortlistError(
        'too_large',
        `The tree has more than ${limit}. Cut it with --depth ${moves - 1} or less.`,
      );
    }
    level = level.flatMap(({ earlier, attach }) => {
      const position = Position.after(scenario, earlier);
      const step = speaker.choose(position);
      const move = position.withBar(step.move);
      const isTest = move.kind === 'test';
      const answers: Answer[] = isTest ? ['pass', 'fail'] : position.hiresLeft > 1 ? ['next'] : [];
      const cut = moves === depth && answers.length > 0;
      const tree: BotTree = { move, worth: cut ? worthOf(position, earlier, step) : null, branches: [], cut };
      attach(tree);
      made.push({ tree, earns: position.earningsOf(move) });
      const passChance = isTest ? position.beliefs[move.candidate].passChance(move.atLeast) : 0;
      return (cut ? [] : answers).map((answer) => ({
        earlier: [...earlier, { ...move, passed: ANSWERS[answer] }],
        attach: (next: BotTree) =>
          tree.branches.push({ answer, chance: answer === 'pass' ? passChance : 1 - passChance, tree: next }),
      }));
    });
  }
  for (const { tree, earns } of made.toReversed()) {
    if (tree.cut || tree.branches.some((branch) => branch.tree.worth === null)) continue;
    tree.worth = tree.branches.reduce((sum, branch) => sum + branch.chance * (branch.tree.worth as number), earns);
  }
  return made[0].tree;
}
