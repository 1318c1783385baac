import { hire, type Move, test } from '../model/move.ts';
import { highestMean } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, Memo } from './budget.ts';
import { type Queue, SequentialTable } from './sequential-table.ts';
import { type Gone, negligibleGain, type Situation, type Solver } from './solver.ts';

/** Whom a plan meets, in which order, and for how many tests it looks ahead. */
export interface Route {
  readonly candidates: readonly number[];
  readonly tests: number;
}

export function everyoneInOrder(scenario: Scenario): Route {
  return { candidates: scenario.candidates.map((_, candidate) => candidate), tests: scenario.tests };
}

interface Store {
  readonly table: SequentialTable;
  /** The queue from each stop of the route on, while nobody is gone. */
  readonly queues: readonly Queue[];
}

/** The best strategy that meets the candidates along a route. On the scenario's own, it is the sequential optimum. */
export class SequentialSolver implements Solver {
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
      const table = new SequentialTable(scenario.passShare, route.tests, negligibleGain(scenario), meter);
      return { table, queues: this.queuesOf(table, undefined) };
    });
  }

  get bytes(): number {
    return this.memo.bytes;
  }

  value(situation: Situation): number {
    const { beliefs, lastTested } = situation;
    const tests = Math.min(situation.testsLeft, this.route.tests);
    const next = this.nextPlace(situation);
    const best = this.bestBehind(situation, next, undefined, lastTested);
    return this.memo.ask(({ table, queues }) =>
      lastTested < 0
        ? table.arriving(queues[next], best, tests)
        : table.interviewing(table.tree.idOf(beliefs[lastTested]), queues[next], best, tests),
    );
  }

  /** `recalls` are those already met who may be tested before going on. The sequential order allows only the last. */
  move(situation: Situation, gone?: Gone, recalls: readonly number[] = [situation.lastTested]): Move {
    const candidate =
      situation.testsLeft === 0 ? -1 : this.memo.ask((store) => this.nextTest(store, situation, gone, recalls));
    return candidate < 0 ? hire(highestMean(situation.beliefs, gone)) : test(candidate);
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

  private nextTest(store: Store, situation: Situation, gone: Gone, recalls: readonly number[]): number {
    const { table } = store;
    const { candidates } = this.route;
    const { beliefs } = situation;
    const tests = Math.min(situation.testsLeft, this.route.tests);
    const queues = gone?.includes(true) ? this.queuesOf(table, gone) : store.queues;
    const next = this.nextPlace(situation);
    let best = this.bestBehind(situation, next, gone, -1);
    let bar = table.arriving(queues[next], best, tests);
    let choice = -1;
    for (const candidate of recalls) {
      if (candidate < 0 || gone?.[candidate]) continue;
      const others = beliefs[candidate].mean < best ? best : this.bestBehind(situation, next, gone, candidate);
      const worth = table.interviewing(table.tree.idOf(beliefs[candidate]), queues[next], others, tests);
      if (worth <= bar) continue;
      bar = worth;
      choice = candidate;
    }
    if (choice >= 0) return choice;
    // The table copies the payoff of stopping wherever it does not test, so a higher payoff means a test.
    let skipped: Queue | null = null;
    for (let place = next; place < candidates.length; place++) {
      const candidate = candidates[place];
      const queue = queues[place];
      if (gone?.[candidate] || queue.afterRun === skipped) continue;
      skipped = queue.afterRun;
      best = Math.max(best, beliefs[candidate].mean);
      if (bar > table.arriving(skipped, best, tests)) return candidate;
    }
    return -1;
  }

  private bestBehind({ beliefs }: Situation, next: number, gone: Gone, except: number): number {
    let best = 0;
    for (let candidate = 0; candidate < beliefs.length; candidate++) {
      if (candidate === except || !this.isBehind(candidate, next) || gone?.[candidate]) continue;
      best = Math.max(best, beliefs[candidate].mean);
    }
    return best;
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
