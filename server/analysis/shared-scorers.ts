import { LRUCache } from 'lru-cache';
import { DEAL_NAME } from '../../shared/deals/levels.ts';
import { answeredMove } from '../../shared/model/move.ts';
import { buildScenario, type Scenario } from '../../shared/model/scenario.ts';
import type { Budget } from '../../shared/solve/budget.ts';
import { createScorer, type Scorer } from '../../shared/solve/review/score.ts';

const CACHED_BYTES = 40_000_000;
/** What a cached scorer holds beside its solver: its scenario, and the beliefs that have been worked out for it. */
const SCENARIO_BYTES = 10_000;

/**
 * One deal comes under many names and in many orders. Its scorer is kept by its rules and its distributions alone, so that
 * it is solved once.
 */
export class SharedScorers {
  private readonly known = new LRUCache<string, Scorer>({ maxSize: CACHED_BYTES });

  constructor(private readonly budget: Budget) {}

  for(scenario: Scenario): Scorer {
    const { candidates, ...rules } = scenario.spec;
    if (rules.name !== DEAL_NAME || candidates.length !== scenario.candidates.length)
      return createScorer(scenario, this.budget);
    const columns = candidates.map(({ values, weights }) => `${values} ${weights}`);
    const order = [...columns.keys()];
    if (scenario.order === 'free')
      order.sort((a, b) => (columns[a] < columns[b] ? -1 : Number(columns[a] > columns[b])));
    const key = `${JSON.stringify(rules)} ${order.map((i) => columns[i]).join(';')}`;
    const inOrder = (): Scorer =>
      createScorer(buildScenario({ ...rules, candidates: order.map((i) => candidates[i]) }), this.budget);
    // Out of reach, a rating is taken against the sequential optimum, which depends on the order.
    let own: Scorer | null = null;
    return {
      get bytes(): number {
        return own?.bytes ?? 0;
      },
      score: (moves) => {
        if (own) return own.score(moves);
        const known = this.known.get(key);
        const shared = known ?? inOrder();
        const renumbered = moves.map(({ kind, candidate, atLeast, passed }) =>
          answeredMove(kind, order.indexOf(candidate), atLeast, passed),
        );
        const score = shared.score(renumbered);
        if (score.basis === 'exact') {
          if (!known) this.known.set(key, shared, { size: 2 * shared.bytes + SCENARIO_BYTES });
          return score;
        }
        own = createScorer(scenario, this.budget);
        return own.score(moves);
      },
    };
  }
}
