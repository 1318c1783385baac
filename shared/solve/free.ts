import type { Belief } from '../model/belief.ts';
import { hire, type Move, test } from '../model/move.ts';
import { highestMean } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { isOpen } from './belief-tree.ts';
import { type Budget, Memo, Meter, OverBudgetError, withinBudget } from './budget.ts';
import { FreeSearch } from './free-search.ts';
import { deepestTest, type Gone, negligibleGain, type Situation, type Solver, startOf } from './solver.ts';

/** Each test is a level of the call stack. */
const MOST_TESTS = 1000;
/** The positions spent on finding out how fast the search grows. */
const PROBE = 30_000;
const PROBE_PER_CANDIDATE = 20;
/** A search this small is quicker done than foreseen. */
const SMALL = { tests: 16, candidates: 16 };

/** The best strategy under the free order. */
export class FreeSolver implements Solver {
  private readonly memo: Memo<FreeSearch>;
  private readonly negligible: number;

  constructor(
    private readonly scenario: Scenario,
    budget: Budget,
  ) {
    this.memo = new Memo(budget, (meter) => new FreeSearch(scenario.passShare, meter));
    this.negligible = negligibleGain(scenario);
  }

  get bytes(): number {
    return this.memo.bytes;
  }

  value({ beliefs, testsLeft }: Situation): number {
    return this.memo.ask((search) => search.value(beliefs, this.usableTests(beliefs, testsLeft)));
  }

  move({ beliefs, testsLeft }: Situation, gone?: Gone): Move {
    const leader = highestMean(beliefs, gone);
    const remaining = beliefs.flatMap((_, candidate) => (gone?.[candidate] ? [] : [candidate]));
    const held = remaining.map((candidate) => beliefs[candidate]);
    const tests = this.usableTests(held, testsLeft);
    const choice = this.memo.ask((search) => {
      const bar = search.value(held, tests) - this.negligible;
      if (beliefs[leader].mean >= bar) return -1;
      // With tests to spare even a pointless one is as good as any, so those who cannot reach the top are left out.
      const floor = held.reduce((highest, { min }) => Math.max(highest, min), 0);
      return held.findIndex((belief, i) => {
        if (!isOpen(belief) || belief.max <= floor || held.indexOf(belief) < i) return false;
        const pass = search.value(held.with(i, belief.after(true)), tests - 1);
        const fail = search.value(held.with(i, belief.after(false)), tests - 1);
        return fail + this.scenario.passShare * (pass - fail) >= bar;
      });
    });
    return choice < 0 ? hire(leader) : test(remaining[choice]);
  }

  private usableTests(beliefs: readonly Belief[], testsLeft: number): number {
    const tests = Math.min(testsLeft, beliefs.filter(isOpen).length * deepestTest(this.scenario));
    if (tests > MOST_TESTS) throw new OverBudgetError(`It would have to plan more than ${MOST_TESTS} tests.`);
    return tests;
  }
}

/** The positions that it takes to solve the start with up to 0, 1, 2… tests, for as long as they stay within a limit. */
export function searchCosts(scenario: Scenario, budget: Budget, limit: number): number[] {
  const meter = new Meter({ ...budget, positions: Math.min(limit, budget.positions) });
  const search = new FreeSearch(scenario.passShare, meter);
  const { beliefs } = startOf(scenario);
  const costs: number[] = [];
  withinBudget(() => {
    while (costs.length <= Math.min(scenario.tests, MOST_TESTS)) {
      search.value(beliefs, costs.length);
      costs.push(meter.positions);
    }
  });
  return costs;
}

/**
 * Throws `OverBudgetError` for a search that is plainly hopeless, within milliseconds. It solves the start with a few
 * tests and extends the growth as a power law, which falls short of the true cost since that grows faster.
 */
export function refuseHopelessSearch(scenario: Scenario, budget: Budget): void {
  if (scenario.tests <= SMALL.tests && scenario.candidates.length <= SMALL.candidates) return;
  const { length } = scenario.candidates;
  const limit = PROBE + PROBE_PER_CANDIDATE * length;
  const costs = searchCosts(scenario, budget, limit);
  const last = costs.length - 1;
  if (last >= Math.min(scenario.tests, MOST_TESTS)) return;
  const earlier = Math.floor(0.75 * last);
  const measured = earlier < 1 ? 0 : Math.log(costs[last] / costs[earlier]) / Math.log(last / earlier);
  // Over the first few tests, reading the candidates hides the growth, which is at least cubic by then.
  const power = last < 8 ? Math.max(3, measured) : measured;
  const tests = Math.min(scenario.tests, length * deepestTest(scenario));
  new Meter(budget).foresee(limit * (tests / (last + 1)) ** power);
}
