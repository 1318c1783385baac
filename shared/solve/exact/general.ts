import type { Belief } from '../../model/belief.ts';
import { hire, type Move } from '../../model/move.ts';
import { highestMeans, testsOf } from '../../model/position.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Budget, Memo } from '../budget.ts';
import { isOpen } from './belief-tree.ts';
import { usableTests } from './free.ts';
import { GeneralFreeSearch } from './general-free-search.ts';
import { GeneralSequentialSearch } from './general-sequential-search.ts';
import { type Gone, prospectOf, type Situation, type Solver } from './solver.ts';
import { firstSupporting } from './supported-rules.ts';

const ROUNDING = 1e-12;

/** The best strategy under the rules that one of the two general searches supports. Under any others it cannot be made. */
export class GeneralSolver implements Solver {
  private readonly memo: Memo<GeneralFreeSearch | GeneralSequentialSearch>;

  constructor(
    private readonly scenario: Scenario,
    budget: Budget,
  ) {
    const Search = firstSupporting([GeneralFreeSearch, GeneralSequentialSearch], scenario);
    this.memo = new Memo(budget, (meter) => new Search(scenario, meter));
  }

  get bytes(): number {
    return this.memo.bytes;
  }

  value(situation: Situation, gone?: Gone): number {
    const { beliefs, testsLeft, lastTested, hires } = situation;
    const out = unavailable(situation, gone);
    const held = beliefs.filter((_, candidate) => !out[candidate]);
    const behind = out.filter((isOut, candidate) => !isOut && candidate < lastTested).length;
    const tests = usableTests(this.scenario, held, testsLeft);
    return this.memo.ask((search) => search.value(held, tests, this.scenario.hires - hires.length, behind));
  }

  move(situation: Situation, gone?: Gone): Move {
    const { scenario } = this;
    const { beliefs, testsLeft, lastTested, hires } = situation;
    const out = unavailable(situation, gone);
    const leaders = highestMeans(beliefs, scenario.hires - hires.length, out);
    const enough = this.value(situation, gone) * (1 - ROUNDING);
    if (testsLeft === 0 || leaders.reduce((sum, i) => sum + beliefs[i].mean, 0) >= enough) return hire(leaders[0]);

    // With tests to spare even a pointless one is as good as any, so only those whose place is in doubt are tried.
    const floor = leaders.reduce((lowest, i) => Math.min(lowest, beliefs[i].min), Number.POSITIVE_INFINITY);
    const ceiling = beliefs.reduce((top, { max }, i) => (out[i] || leaders.includes(i) ? top : Math.max(top, max)), 0);
    const remaining = { value: (next: Situation) => this.value(next, gone) };
    const tried = new Set<Belief>();
    let best = { move: hire(leaders[0]), worth: Number.NEGATIVE_INFINITY };
    for (let i = scenario.order === 'free' ? 0 : Math.max(0, lastTested); i < beliefs.length; i++) {
      const belief = beliefs[i];
      const inDoubt = leaders.includes(i) ? belief.min < ceiling : belief.max > floor;
      if (out[i] || !isOpen(belief) || !inDoubt || tried.has(belief)) continue;
      if (scenario.order === 'free') tried.add(belief);
      for (const move of testsOf(scenario, belief, i)) {
        const { worth } = prospectOf(remaining, scenario, situation, move);
        if (worth >= enough) return move;
        if (worth > best.worth) best = { move, worth };
      }
    }
    return best.move;
  }
}

/** For each candidate, whether this player or another firm has hired them. */
function unavailable({ beliefs, hires }: Situation, gone: Gone): boolean[] {
  const out = beliefs.map((_, candidate) => gone?.[candidate] ?? false);
  for (const candidate of hires) out[candidate] = true;
  return out;
}
