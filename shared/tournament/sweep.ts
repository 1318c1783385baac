import { parseScenario } from '../model/parse-scenario.ts';
import { changeRules, type ScenarioSpec } from '../model/scenario.ts';

/** The values to try for each setting. A setting that is not named keeps the scenario's own. */
export interface Sweep {
  candidates?: number[];
  tests?: number[];
  passShare?: number[];
}

export type SweepPoint = { [Setting in keyof Sweep]?: number };

export function sweepSize({ candidates, tests, passShare }: Sweep): number {
  return (candidates?.length ?? 1) * (tests?.length ?? 1) * (passShare?.length ?? 1);
}

/** Every combination of the values. */
export function sweepPoints(sweep: Sweep): SweepPoint[] {
  const each = (values?: number[]): (number | undefined)[] => values ?? [undefined];
  return each(sweep.candidates).flatMap((candidates) =>
    each(sweep.passShare).flatMap((passShare) => each(sweep.tests).map((tests) => ({ candidates, tests, passShare }))),
  );
}

export function scenarioAt(spec: ScenarioSpec, point: SweepPoint): ScenarioSpec {
  const changed = changeRules(spec, point);
  return point.candidates === undefined ? changed : resized(changed, point.candidates);
}

/** Takes the first candidates of the list, and goes round it again as often as needed. */
function resized(spec: ScenarioSpec, wanted: number): ScenarioSpec {
  const kinds = spec.candidates;
  const candidates: ScenarioSpec['candidates'] = [];
  for (let i = 0, left = wanted; left > 0; i++) {
    const kind = kinds[i % kinds.length];
    const count = kinds.length === 1 ? left : Math.min(left, kind.count);
    const lap = 1 + Math.floor(i / kinds.length);
    candidates.push({ ...kind, count, name: lap === 1 ? kind.name : `${kind.name.slice(0, 70)} (${lap})` });
    left -= count;
  }
  return parseScenario({ ...spec, candidates }, `${spec.name} with ${wanted} candidates`).spec;
}
