import { candidateCount } from '../../model/scenario.ts';
import type { TournamentResult } from '../result.ts';
import type { LineChart } from './charts.ts';

/** A setting with a `usual` value is left out of a title while it has that value. */
const SWEPT: { label: string; usual?: number; of(result: TournamentResult): number }[] = [
  { label: 'Tests', of: ({ scenario }) => scenario.tests },
  { label: 'Candidates', of: ({ scenario }) => candidateCount(scenario) },
  { label: 'Pass share', of: ({ scenario }) => scenario.passShare },
  { label: 'Hires', usual: 1, of: ({ scenario }) => scenario.hires ?? 1 },
  { label: 'Test cost', usual: 0, of: ({ scenario }) => scenario.testCost ?? 0 },
];

/** One chart along the setting that takes the most values, for each scenario and each choice of the other settings. */
export function sweepCharts(results: readonly TournamentResult[]): LineChart[] {
  const varied = SWEPT.map((setting) => ({ ...setting, values: new Set(results.map(setting.of)).size }));
  const [along, ...others] = varied.sort((a, b) => b.values - a.values);
  const groups = new Map<string, TournamentResult[]>();
  for (const result of results) {
    const fixed = others.flatMap(({ label, usual, of }) =>
      of(result) === usual ? [] : `${label.toLowerCase()} ${of(result)}`,
    );
    if (result.scenario.bar === 'chosen') fixed.push('chosen bar');
    const title = `${result.scenario.name}: ${fixed.join(', ')}`;
    groups.set(title, [...(groups.get(title) ?? []), result]);
  }
  return [...groups]
    .filter(([, group]) => new Set(group.map(along.of)).size > 1)
    .map(([title, group]) => {
      const names = new Map(group.flatMap(({ bots }) => bots.map(({ id, name }) => [id, name] as const)));
      const sorted = group.toSorted((a, b) => along.of(a) - along.of(b));
      const series = [...names].map(([id, name]) => ({
        name,
        points: sorted.flatMap((result) =>
          result.bots
            .filter((bot) => bot.id === id)
            .map(({ mean, interval }) => ({ x: along.of(result), y: mean, interval })),
        ),
      }));
      return { title, xLabel: along.label, yLabel: 'Mean payoff, with 95% intervals', series };
    });
}
