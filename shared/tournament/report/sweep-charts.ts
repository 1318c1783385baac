import { isWider, RULE_NAMES, RULES, type RuleValue, rulesIn, spelled, WIDER_RULE_NAMES } from '../../model/rules.ts';
import { candidateCount, type ScenarioSpec } from '../../model/scenario.ts';
import type { LineChart, Series } from './charts.ts';

interface Case {
  scenario: ScenarioSpec;
}

/** One line's point for one case. */
type Point = Omit<Series['points'][number], 'x'> & { id: string; name: string };

interface Setting {
  label: string;
  /** The setting is left out of a title while it has this value. */
  usual?: RuleValue;
  of(result: Case): number;
}

const [TESTS, ...OTHER_NUMBERS] = RULE_NAMES.filter((name) => !('choices' in RULES[name].values)).map(
  (name): Setting => ({
    label: spelled(name, ' ').replace(/^./, (letter) => letter.toUpperCase()),
    usual: isWider(name) ? RULES[name].usual : undefined,
    of: ({ scenario }) => rulesIn(scenario)[name] as number,
  }),
);

const SWEPT: Setting[] = [
  TESTS,
  { label: 'Candidates', of: ({ scenario }) => candidateCount(scenario) },
  ...OTHER_NUMBERS,
];

/** One chart along the setting that takes the most values, for each scenario and each choice of the other settings. */
export function sweepCharts<Result extends Case>(
  results: readonly Result[],
  yLabel: string,
  pointsOf: (result: Result) => Point[],
): LineChart[] {
  const varied = SWEPT.map((setting) => ({ ...setting, values: new Set(results.map(setting.of)).size }));
  const [along, ...others] = varied.sort((a, b) => b.values - a.values);
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    const fixed = others.flatMap(({ label, usual, of }) =>
      of(result) === usual ? [] : `${label.toLowerCase()} ${of(result)}`,
    );
    for (const name of WIDER_RULE_NAMES) {
      const stated = result.scenario[name];
      if (typeof stated === 'string') fixed.push(RULES[name].phrase(stated));
    }
    const title = `${result.scenario.name}: ${fixed.join(', ')}`;
    groups.set(title, [...(groups.get(title) ?? []), result]);
  }
  return [...groups]
    .filter(([, group]) => new Set(group.filter((result) => pointsOf(result).length > 0).map(along.of)).size > 1)
    .map(([title, group]) => {
      const names = new Map(group.flatMap(pointsOf).map(({ id, name }) => [id, name]));
      const sorted = group.toSorted((a, b) => along.of(a) - along.of(b));
      const series = [...names].map(([id, name]) => ({
        name,
        points: sorted.flatMap((result) =>
          pointsOf(result)
            .filter((point) => point.id === id)
            .map(({ y, interval }) => ({ x: along.of(result), y, interval })),
        ),
      }));
      return { title, xLabel: along.label, yLabel, series };
    });
}
