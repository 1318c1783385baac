import { hire, type Move, test } from '../../model/move.ts';
import { highestMean } from '../../model/position.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Budget, Meter, withinBudget } from '../budget.ts';
import { AlikeTable } from './alike-table.ts';
import { isOpen } from './belief-tree.ts';
import { SequentialSolver } from './sequential.ts';
import type { Gone, Situation, Solver } from './solver.ts';
import { supports } from './supported-rules.ts';

/** Up to this many tests the general solver is quick, and it can give fuller reasons for its moves. */
const FEW_TESTS = 256;
const ROUNDING = 1e-13;

/** Whether the scenario is a long search in order, among alike candidates who are at least as many as the tests. */
export function isLongAlikeSearch(scenario: Scenario): boolean {
  const { candidates, tests } = scenario;
  return (
    tests > FEW_TESTS &&
    candidates.length >= tests &&
    supports(SequentialSolver, scenario) &&
    candidates.every(({ prior }) => prior === candidates[0].prior)
  );
}

/** The choice at one position, in the table's ids. */
interface Interview {
  /** The candidate tested last, if another test can tell more of them. */
  belief: number | null;
  /** The highest mean among all others who have been met. */
  best: number;
  /** How many candidates are still to come. */
  waiting: number;
}

/**
 * The sequential optimum for such a search, in time and memory that grow only in step with the tests. Perfect play
 * never has fewer candidates to come than tests. A position that has, after a long skip, goes to the general solver.
 */
export class AlikeSolver implements Solver {
  private readonly general: SequentialSolver;
  private readonly meter: Meter;
  /** Null if it does not fit the budget. */
  private built: AlikeTable | null | undefined;
  /** By the best belief left behind, the payoffs with 0, 1, 2… tests and just as many candidates to come. */
  private readonly withoutSpare = new Map<number, number[]>();

  constructor(
    private readonly scenario: Scenario,
    budget: Budget,
  ) {
    this.general = new SequentialSolver(scenario, budget);
    this.meter = new Meter(budget);
  }

  get bytes(): number {
    return (this.built ? this.meter.bytes : 0) + this.general.bytes;
  }

  value(situation: Situation): number {
    const table = this.table();
    const at = table && this.interviewAt(table, situation);
    if (!table || !at || at.waiting < situation.testsLeft) return this.general.value(situation);
    return this.interviewing(table, at, situation.testsLeft);
  }

  move(situation: Situation, gone?: Gone): Move {
    const table = this.table();
    const at = table && this.interviewAt(table, situation, gone);
    const isMarket = gone?.includes(true);
    if (!table || !at || (at.waiting < situation.testsLeft && !isMarket)) return this.general.move(situation, gone);
    // Other firms' hires can leave fewer candidates than tests. The plan then uses only as many tests as that.
    const tests = Math.min(situation.testsLeft, at.waiting);
    const { belief, best, waiting } = at;
    const { beliefs, lastTested } = situation;
    const leader = highestMean(beliefs, gone);
    const gains = (payoff: number, without: number): boolean => payoff > without * (1 + ROUNDING);
    const movingOn = this.arriving(table, belief === null ? best : table.tree.better(best, belief), tests, waiting);
    if (belief !== null && gains(this.interviewing(table, at, tests), movingOn)) return test(lastTested);
    if (!gains(movingOn, beliefs[leader].mean)) return hire(leader);
    return test(beliefs.findIndex((_, candidate) => candidate > lastTested && !gone?.[candidate]));
  }

  private table(): AlikeTable | null {
    const { scenario, meter } = this;
    if (this.built === undefined) {
      Object.assign(meter, { positions: 0, bytes: 0 });
      this.built = withinBudget(() => new AlikeTable(scenario, scenario.candidates[0].prior, meter));
    }
    return this.built;
  }

  private interviewAt({ tree, prior }: AlikeTable, { beliefs, lastTested }: Situation, gone?: Gone): Interview {
    const isInterviewed = lastTested >= 0 && !gone?.[lastTested] && isOpen(beliefs[lastTested]);
    let best = -1;
    let waiting = 0;
    for (let candidate = 0; candidate < beliefs.length; candidate++) {
      if (gone?.[candidate] || (candidate === lastTested && isInterviewed)) continue;
      if (candidate > lastTested) waiting++;
      else if (best < 0 || beliefs[candidate].mean > beliefs[best].mean) best = candidate;
    }
    return {
      belief: isInterviewed ? tree.idOf(beliefs[lastTested]) : null,
      best: best < 0 ? tree.lowest[prior] : tree.idOf(beliefs[best]),
      waiting,
    };
  }

  private interviewing(table: AlikeTable, { belief, best, waiting }: Interview, tests: number): number {
    if (belief === null) return this.arriving(table, best, tests, waiting);
    const movingOn = this.arriving(table, table.tree.better(best, belief), tests, waiting);
    return tests === 0 ? movingOn : Math.max(movingOn, table.testing(belief, best, tests));
  }

  /** The table counts on an untested candidate to fall back on. There is none if every one to come fails a first test. */
  private arriving(table: AlikeTable, best: number, tests: number, waiting: number): number {
    const { tree, prior } = table;
    if (waiting > tests || tree.mean[best] >= tree.mean[prior]) return table.arriving(best, tests);
    if (tests === 0) return tree.mean[best];
    const failed = tree.fail(prior);
    const behind = tree.better(best, failed);
    const payoffs = this.withoutSpare.get(behind) ?? [tree.mean[behind]];
    this.withoutSpare.set(behind, payoffs);
    for (let left = payoffs.length - 1; left < tests; left++) {
      const afterFail = left === 0 ? payoffs[0] : Math.max(payoffs[left], table.testing(failed, best, left));
      const testing = table.afterTest(table.interviewing(tree.pass(prior), best, left), afterFail);
      payoffs.push(Math.max(tree.mean[prior], testing));
    }
    return payoffs[tests];
  }
}
