import type { Belief } from '../../model/belief.ts';
import { hire, type Move, testAt } from '../../model/move.ts';
import { firstRemaining } from '../../model/position.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Budget, Memo, type Meter } from '../budget.ts';
import { type Endings, Interview } from './interview.ts';
import { deepestTest, type Situation, type Solver } from './solver.ts';
import type { SupportedRules } from './supported-rules.ts';

const STEPS_PER_POSITION = 25;
const BYTES_PER_ROW = 200;
const ROUNDING = 1e-12;

/** `table[candidate][places][tests]` is the value of arriving at an untested candidate. */
type Table = Float64Array[][];

/**
 * The best strategy under no return. Nobody who was left behind matters, so the table has one entry for each
 * candidate, number of open places and number of tests.
 */
export class NoReturnSolver implements Solver {
  static readonly supported: SupportedRules = {
    tests: 'any',
    passShare: 'any',
    order: ['no-return'],
    hires: 'any',
    testCost: 'any',
    bar: ['fixed', 'chosen'],
  };

  private readonly memo: Memo<Table>;
  private readonly interview: Interview;
  /** More tests than this cannot be used. */
  private readonly tests: number;

  constructor(
    private readonly scenario: Scenario,
    budget: Budget,
  ) {
    const perCandidate = scenario.bar === 'chosen' ? 1 : deepestTest(scenario);
    this.tests = Math.min(scenario.tests, scenario.candidates.length * perCandidate);
    this.interview = new Interview(scenario);
    this.memo = new Memo(budget, (meter) => this.fill(meter));
  }

  get bytes(): number {
    return this.memo.bytes;
  }

  value(situation: Situation): number {
    const candidate = firstRemaining(situation);
    const tests = Math.min(situation.testsLeft, this.tests);
    return this.best(situation.beliefs[candidate], tests, this.endingsAt(situation, candidate));
  }

  move(situation: Situation): Move {
    const tests = Math.min(situation.testsLeft, this.tests);
    for (let candidate = firstRemaining(situation); ; candidate++) {
      const belief = situation.beliefs[candidate];
      const endings = this.endingsAt(situation, candidate);
      const enough = this.best(belief, tests, endings) * (1 - ROUNDING);
      if (belief.mean + endings.afterHire[tests] >= enough) return hire(candidate);
      if (endings.passedOver[tests] < enough) return testAt(candidate, this.interview.barFor(belief, tests, endings));
    }
  }

  private endingsAt({ hires }: Situation, candidate: number): Endings {
    const places = this.scenario.hires - hires.length;
    const next = this.memo.ask((table) => table[candidate + 1]);
    return { afterHire: next[places - 1], passedOver: next[places] };
  }

  private best(belief: Belief, tests: number, endings: Endings): number {
    const tested = this.interview.testWorth(belief, tests, endings, this.scenario.testCost);
    return Math.max(belief.mean + endings.afterHire[tests], endings.passedOver[tests], tested);
  }

  private fill(meter: Meter): Table {
    const { candidates, hires } = this.scenario;
    const length = this.tests + 1;
    // At each candidate, the open places are at most those who remain, and at least the hires less those who came before.
    const rows = hires * (candidates.length - hires + 1);
    meter.foresee((rows * length) / STEPS_PER_POSITION);
    meter.hold(rows * (8 * length + BYTES_PER_ROW) + 8 * candidates.length * hires);
    const teamIsFull = new Float64Array(length);
    const tooFewRemain = new Float64Array(length).fill(Number.NEGATIVE_INFINITY);
    const table: Table = Array.from({ length: candidates.length + 1 }, () =>
      new Array(hires + 1).fill(tooFewRemain).fill(teamIsFull, 0, 1),
    );
    for (let candidate = candidates.length - 1; candidate >= 0; candidate--) {
      const next = table[candidate + 1];
      const most = Math.min(hires, candidates.length - candidate);
      for (let places = Math.max(1, hires - candidate); places <= most; places++) {
        const endings = { afterHire: next[places - 1], passedOver: next[places] };
        const row = new Float64Array(length);
        this.interview.steps = 0;
        for (let tests = 0; tests < length; tests++)
          row[tests] = this.best(candidates[candidate].prior, tests, endings);
        meter.spend(this.interview.steps / STEPS_PER_POSITION);
        table[candidate][places] = row;
      }
    }
    return table;
  }
}
