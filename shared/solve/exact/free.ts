import type { Belief } from '../../model/belief.ts';
import { hire, type Move, test } from '../../model/move.ts';
import { highestMean } from '../../model/position.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Budget, Memo, Meter, OverBudgetError, withinBudget } from '../budget.ts';
import { isOpen } from './belief-tree.ts';
import { FreeSearch, type SearchMethod } from './free-search.ts';
import { GeneralFreeSearch } from './general-free-search.ts';
import { deepestTest, type Gone, type Situation, type Solver, startOf } from './solver.ts';
import { firstSupporting, type SupportedRules, supports } from './supported-rules.ts';

/** Each test is a level of the call stack. */
const MOST_TESTS = 1000;
const ROUNDING = 1e-12;
/** The positions spent on finding out how fast the search grows, and how many times more on each closer look. */
const PROBE = { positions: 20_000, perCandidate: 20, growth: 15 };
/** A search this small is quicker done than foreseen. */
const SMALL = { tests: 20, firstTestsTimesTests: 150 };

/** The best strategy under the free order and the paper's rules. */
export class FreeSolver implements Solver {
  static readonly supported: SupportedRules = { tests: 'any', passShare: 'any', order: ['free'] };

  private readonly memo: Memo<FreeSearch>;

  constructor(
    private readonly scenario: Scenario,
    budget: Budget,
  ) {
    this.memo = new Memo(budget, (meter) => new FreeSearch(scenario.passShare, meter));
  }

  get bytes(): number {
    return this.memo.bytes;
  }

  value({ beliefs, testsLeft }: Situation): number {
    return this.memo.ask((search) => search.value(beliefs, usableTests(this.scenario, beliefs, testsLeft)));
  }

  move({ beliefs, testsLeft }: Situation, gone?: Gone): Move {
    const leader = highestMean(beliefs, gone);
    const remaining = beliefs.flatMap((_, candidate) => (gone?.[candidate] ? [] : [candidate]));
    const held = remaining.map((candidate) => beliefs[candidate]);
    const tests = usableTests(this.scenario, held, testsLeft);
    const choice = this.memo.ask((search) => {
      const enough = search.value(held, tests) * (1 - ROUNDING);
      if (beliefs[leader].mean >= enough) return -1;
      // With tests to spare even a pointless one is as good as any, so those who cannot reach the top are left out.
      const floor = held.reduce((highest, { min }) => Math.max(highest, min), 0);
      return held.findIndex((belief, i) => {
        if (!isOpen(belief) || belief.max <= floor || held.indexOf(belief) < i) return false;
        const pass = search.value(held.with(i, belief.after(true)), tests - 1);
        const fail = search.value(held.with(i, belief.after(false)), tests - 1);
        return fail + this.scenario.passShare * (pass - fail) >= enough;
      });
    });
    return choice < 0 ? hire(leader) : test(remaining[choice]);
  }
}

export function usableTests(scenario: Scenario, beliefs: readonly Belief[], testsLeft: number): number {
  const tests = Math.min(testsLeft, beliefs.filter(isOpen).length * deepestTest(scenario));
  if (tests > MOST_TESTS) throw new OverBudgetError(`It would have to plan more than ${MOST_TESTS} tests.`);
  return tests;
}

/** Solves the start with 0, 1, 2… tests for as long as a limit lasts. Gives each value, and the positions up to it. */
export function deepen(
  scenario: Scenario,
  budget: Budget,
  limit: number,
  method?: SearchMethod,
): { value: number; cost: number }[] {
  const meter = new Meter({ ...budget, positions: Math.min(limit, budget.positions) });
  const { beliefs } = startOf(scenario);
  const steps: { value: number; cost: number }[] = [];
  withinBudget(() => {
    const search = supports(FreeSolver, scenario)
      ? new FreeSearch(scenario.passShare, meter, method)
      : new (firstSupporting([GeneralFreeSearch], scenario))(scenario, meter);
    while (steps.length <= scenario.tests) {
      const value = search.value(beliefs, usableTests(scenario, beliefs, steps.length));
      steps.push({ value, cost: meter.positions });
    }
  });
  return steps;
}

/**
 * Throws `OverBudgetError` for a search that is plainly hopeless, at a small share of its cost. It solves the start with
 * fewer tests and extends the growth as a power law, which falls short of the true cost since that grows faster.
 */
export function refuseHopelessSearch(scenario: Scenario, budget: Budget): void {
  const { beliefs } = startOf(scenario);
  const tests = usableTests(scenario, beliefs, scenario.tests);
  const firstTests = [...new Set(beliefs)].reduce((sum, { last }) => sum + (scenario.bar === 'chosen' ? last : 1), 0);
  if (tests <= SMALL.tests && firstTests * tests <= SMALL.firstTestsTimesTests) return;
  let limit = PROBE.positions + PROBE.perCandidate * beliefs.length;
  for (;;) {
    const steps = deepen({ ...scenario, tests }, budget, limit);
    const last = steps.length - 1;
    if (last === tests) return;
    const earlier = Math.floor(0.75 * last);
    const measured = earlier < 1 ? 0 : Math.log(steps[last].cost / steps[earlier].cost) / Math.log(last / earlier);
    // Over the first few tests, reading the candidates hides the growth, which is at least cubic by then.
    const foreseen = limit * (tests / (last + 1)) ** (last < 8 ? Math.max(3, measured) : measured);
    new Meter(budget).foresee(foreseen);
    limit *= PROBE.growth;
    if (foreseen < 2 * limit || limit > budget.positions / 10) return;
  }
}
