import { hire, type Move, test } from '../../model/move.ts';
import { highestMean } from '../../model/position.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Budget, Memo, type Meter, withinBudget } from '../budget.ts';
import { isOpen } from './belief-tree.ts';
import { OutsideOption } from './outside-option.ts';
import { BYTES_PER_QUEUE, type Queue, SequentialTable } from './sequential-table.ts';
import { blindValue, deepestTest, type Gone, type Situation, type Solver, startOf } from './solver.ts';
import { type SupportedRules, supports } from './supported-rules.ts';

/** Whom a plan meets, in which order, and for how many tests it looks ahead. */
export interface Route {
  readonly candidates: readonly number[];
  readonly tests: number;
}

export function everyoneInOrder(scenario: Scenario): Route {
  const candidates = [...scenario.candidates.keys()];
  return { candidates, tests: Math.min(scenario.tests, candidates.length * deepestTest(scenario)) };
}

/** Ignoring a gain of this size at every candidate costs a tenth of the relative 1e-9 that values are held to. */
function negligibleGain(scenario: Scenario): number {
  return (1e-10 * blindValue(scenario)) / Math.max(50, scenario.candidates.length);
}

/** The choice between testing a candidate and never testing them again, each followed by perfect play. */
export interface Weighing {
  candidate: number;
  /** The highest mean among those before the candidate. It is null for the first. */
  best: number | null;
  testing: number;
  movingOn: number;
}

interface Store {
  readonly table: SequentialTable;
  /** The queue from each stop of the route on, while nobody is gone. */
  readonly queues: readonly Queue[];
  readonly outsideOption: OutsideOption | null;
}

/** Up to this many candidates times tests, even the least likely position is solved as finely as the start. */
const SMALL_GAME = 300;
/** With many times more tests than this, a trial with this many tells whether there is hope. */
const TRIAL_TESTS = 64;

/** Whether the solver below can plan a route through the scenario. Under the free order a player may keep to any route. */
export function suitsRoutes(scenario: Scenario): boolean {
  return scenario.order !== 'no-return' && supports(SequentialSolver, { ...scenario, order: 'sequential' });
}

/** The best strategy that meets the candidates along a route. On the scenario's own, it is the sequential optimum. */
export class SequentialSolver implements Solver {
  static readonly supported: SupportedRules = {
    tests: 'any',
    passShare: 'any',
    order: ['sequential'],
    testCost: 'any',
  };

  private readonly memo: Memo<Store>;
  /** Each candidate's place on the route, or -1. */
  private readonly places: number[];

  constructor(
    private readonly scenario: Scenario,
    budget: Budget,
    private readonly route: Route = everyoneInOrder(scenario),
  ) {
    this.places = scenario.candidates.map(() => -1);
    route.candidates.forEach((candidate, place) => {
      this.places[candidate] = place;
    });
    this.memo = new Memo(budget, (meter) => {
      if (route.tests > 4 * TRIAL_TESTS) this.refuseIfHopeless(meter);
      const big = route.candidates.length * route.tests > SMALL_GAME;
      const table = new SequentialTable(
        scenario.passShare,
        scenario.testCost,
        route.tests,
        negligibleGain(scenario),
        big,
        meter,
      );
      const queues = this.queuesOf(table, undefined);
      return { table, queues, outsideOption: big ? new OutsideOption(table, queues, route.tests, meter) : null };
    });
  }

  get bytes(): number {
    return this.memo.bytes;
  }

  value(situation: Situation): number {
    const { beliefs, lastTested } = situation;
    const tests = Math.min(situation.testsLeft, this.route.tests);
    const next = this.nextPlace(situation);
    return this.memo.ask(({ table, queues, outsideOption }) => {
      const behind = this.bestBehind(table, situation, next, undefined, lastTested);
      const payoffWith = (best: number): number =>
        lastTested < 0
          ? table.arriving(queues[next], best, tests)
          : table.interviewing(table.tree.idOf(beliefs[lastTested]), queues[next], best, tests);
      return outsideOption ? outsideOption.payoff(behind, payoffWith) : payoffWith(behind);
    });
  }

  /** `recalls` are those already met who may be tested before going on. The sequential order allows only the last. */
  move(situation: Situation, gone?: Gone, recalls: readonly number[] = [situation.lastTested]): Move {
    const candidate =
      situation.testsLeft === 0 ? -1 : this.memo.ask((store) => this.nextTest(store, situation, gone, recalls));
    return candidate < 0 ? hire(highestMean(situation.beliefs, gone)) : test(candidate);
  }

  /** For a position with a test left. With `supposedBest`, it answers as if that were the best mean left behind. */
  weigh(situation: Situation, candidate: number, supposedBest?: number): Weighing {
    const belief = situation.beliefs[candidate];
    const tests = Math.min(situation.testsLeft, this.route.tests);
    const next = this.places[candidate] + 1;
    const { passShare, testCost } = this.scenario;
    return this.memo.ask(({ table, queues, outsideOption }) => {
      const { tree } = table;
      const behind =
        supposedBest === undefined
          ? this.bestBehind(table, situation, next, undefined, candidate)
          : tree.idOfValue(supposedBest);
      const payoff = (payoffWith: (best: number) => number): number =>
        outsideOption ? outsideOption.payoff(behind, payoffWith) : payoffWith(behind);
      const after = (passed: boolean): number =>
        payoff((best) => table.interviewing(tree.idOf(belief.after(passed)), queues[next], best, tests - 1));
      return {
        candidate,
        best: supposedBest ?? (next > 1 ? tree.mean[behind] : null),
        testing: passShare * after(true) + (1 - passShare) * after(false) - testCost,
        movingOn: payoff((best) => table.arriving(queues[next], tree.better(best, tree.idOf(belief)), tests)),
      };
    });
  }

  /** Whether a candidate is off the route or has been passed on it. */
  isBehind(candidate: number, next: number): boolean {
    return this.places[candidate] < next;
  }

  /** The place after the furthest candidate tested. */
  nextPlace({ beliefs }: Situation): number {
    const { candidates } = this.route;
    let next = candidates.length;
    while (next > 0 && beliefs[candidates[next - 1]].tests === 0) next--;
    return next;
  }

  /** The table copies the payoff of stopping wherever it does not test, so any higher payoff means a test. */
  private nextTest(store: Store, situation: Situation, gone: Gone, recalls: readonly number[]): number {
    const { table, outsideOption } = store;
    const { tree } = table;
    const { candidates } = this.route;
    const { beliefs } = situation;
    const tests = Math.min(situation.testsLeft, this.route.tests);
    const queues = gone?.includes(true) ? this.queuesOf(table, gone) : store.queues;
    const next = this.nextPlace(situation);
    const bestBut = (except: number): number => {
      const behind = this.bestBehind(table, situation, next, gone, except);
      return outsideOption ? outsideOption.raise(behind) : behind;
    };
    let best = bestBut(-1);
    let choice = -1;
    let bestWorth = 0;
    for (const candidate of recalls) {
      if (candidate < 0 || gone?.[candidate] || !isOpen(beliefs[candidate])) continue;
      const belief = tree.idOf(beliefs[candidate]);
      const others = belief === best ? bestBut(candidate) : best;
      const worth = table.interviewing(belief, queues[next], others, tests);
      if (worth <= bestWorth || worth <= table.arriving(queues[next], tree.better(others, belief), tests)) continue;
      bestWorth = worth;
      choice = candidate;
    }
    if (choice >= 0) return choice;
    let skipped: Queue | null = null;
    for (let place = next; place < candidates.length; place++) {
      const candidate = candidates[place];
      const queue = queues[place];
      if (gone?.[candidate] || queue.afterRun === skipped) continue;
      skipped = queue.afterRun;
      const before = best;
      best = tree.better(best, queue.first);
      if (queue.max <= tree.mean[best]) continue;
      if (table.arriving(queue, before, tests) > table.arriving(skipped, best, tests)) return candidate;
    }
    return -1;
  }

  private bestBehind(
    { tree }: SequentialTable,
    { beliefs }: Situation,
    next: number,
    gone: Gone,
    except: number,
  ): number {
    let best = -1;
    for (let candidate = 0; candidate < beliefs.length; candidate++) {
      if (candidate === except || !this.isBehind(candidate, next) || gone?.[candidate]) continue;
      if (best < 0 || beliefs[candidate].mean > beliefs[best].mean) best = candidate;
    }
    return best < 0 ? tree.idOfValue(0) : tree.idOf(beliefs[best]);
  }

  /** Memory grows at least in step with the tests, and again with how far they reach into runs of equal candidates. */
  private refuseIfHopeless(meter: Meter): void {
    const { scenario, route } = this;
    const budget = { ...meter.budget, bytes: meter.budget.bytes * Math.max(TRIAL_TESTS / route.tests, 1 / 25) };
    const trial = new SequentialSolver(scenario, budget, { ...route, tests: TRIAL_TESTS });
    const fits = withinBudget(() => trial.value(startOf(scenario))) !== null;
    const rowBytes = fits ? trial.bytes - BYTES_PER_QUEUE * route.candidates.length : Number.POSITIVE_INFINITY;
    const growth = (route.tests * this.reachedWith(route.tests)) / (TRIAL_TESTS * this.reachedWith(TRIAL_TESTS));
    meter.foreseeBytes((rowBytes * growth) / 2);
  }

  private reachedWith(tests: number): number {
    const priors = this.route.candidates.map((candidate) => this.scenario.candidates[candidate].prior);
    return priors.filter((prior, place) => prior !== priors[place - tests]).length;
  }

  private queuesOf(table: SequentialTable, gone: Gone): Queue[] {
    const queues = [table.nobody];
    for (const candidate of this.route.candidates.toReversed()) {
      const rest = queues[queues.length - 1];
      const { prior } = this.scenario.candidates[candidate];
      queues.push(gone?.[candidate] ? rest : table.queue(table.tree.idOf(prior), rest));
    }
    return queues.reverse();
  }
}
