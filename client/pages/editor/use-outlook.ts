import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Solution, ValueId } from '../../../shared/bots/expected-values.ts';
import { statedRules } from '../../../shared/model/rules.ts';
import type { ScenarioSpec } from '../../../shared/model/scenario.ts';
import { runSolver } from '../../solver/solver.ts';

/** A drag sends many edits a second, and only the last is worth solving. */
const SETTLE_MS = 120;
/** How far past the scenario's own budget the chart looks. */
const FURTHER_TESTS = 3;

const QUICK: ValueId[] = ['blind', 'hindsight', 'sequential', 'alg-iid', 'alg-gen', 'alg-gen-eager'];
const SLOW: ValueId[] = ['lookahead', 'random'];

/** Until an edit has been solved, each figure stays as it was for the scenario before. */
export interface Outlook extends Pick<Solution, 'values' | 'standardErrors'> {
  /** The best value for each number of tests from 0, under the scenario's own order and under the sequential one. */
  curve?: (number | null)[];
  sequentialCurve?: (number | null)[];
  /** The figures that are still those of the scenario before. */
  stale: ReadonlySet<ValueId | 'curve'>;
  error?: unknown;
  retry(): void;
}

/** Without its texts, so that typing a name solves nothing again. */
function numbersOf(spec: ScenarioSpec): ScenarioSpec {
  const { version, tests, order, passShare, candidates } = spec;
  const bare = candidates.map(({ count, values, weights }) => ({ name: '', count, values, weights }));
  return { version, name: '', tests, order, passShare, ...statedRules(spec), candidates: bare };
}

/** Solves a scenario in a web worker, the quickest figures first, and starts again on every edit. */
export function useOutlook(edited: ScenarioSpec): Outlook {
  const key = useMemo(() => JSON.stringify(numbersOf(edited)), [edited]);
  const [attempt, setAttempt] = useState(0);
  const [outlook, setOutlook] = useState<Omit<Outlook, 'retry'>>({ values: {}, standardErrors: {}, stale: new Set() });

  useLayoutEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const spec = numbersOf(edited);
    let known = outlook;
    const learn = (news: Partial<Outlook>, ...fresh: (ValueId | 'curve')[]): void => {
      known = { ...known, stale: new Set([...known.stale].filter((id) => !fresh.includes(id))), ...news };
      if (!signal.aborted) setOutlook(known);
    };
    const solveFor = async (only: ValueId[]): Promise<void> => {
      const { values, standardErrors } = await runSolver('solve', { spec, only }, { signal });
      const errors = Object.fromEntries(only.map((id) => [id, standardErrors[id]]));
      learn(
        { values: { ...known.values, ...values }, standardErrors: { ...known.standardErrors, ...errors } },
        ...only,
      );
    };
    const curveOf = (changes: Partial<ScenarioSpec>): Promise<(number | null)[]> =>
      runSolver('optimumByTests', { spec: { ...spec, tests: spec.tests + FURTHER_TESTS, ...changes } }, { signal });
    const solveAll = async (): Promise<void> => {
      await solveFor(QUICK);
      await solveFor(['optimal']);
      const sequentialCurve = await curveOf(spec.order === 'free' ? { order: 'sequential' } : {});
      // Where the optimum is out of reach at this budget, the search for it would only run dry again.
      const reachable = spec.order === 'free' && known.values.optimal !== null;
      const curve = reachable ? await curveOf({}) : spec.order === 'free' ? [] : sequentialCurve;
      learn({ curve, sequentialCurve }, 'curve');
      for (const id of SLOW) await solveFor([id]);
    };
    learn({ stale: new Set([...QUICK, ...SLOW, 'optimal', 'curve']), error: undefined });
    const timer = setTimeout(() => solveAll().catch((error: unknown) => learn({ error })), SETTLE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key, attempt]);

  return { ...outlook, retry: () => setAttempt(attempt + 1) };
}
