import { isBotId } from '../bots/catalogue.ts';
import type { ValueId } from '../bots/expected-values.ts';
import { groupBy } from '../group-by.ts';
import { buildScenario, type ScenarioSpec } from '../model/scenario.ts';
import type { Bounds } from '../solve/exact/sequential-range.ts';
import { oneLine } from '../tournament/bot-script.ts';
import { lineChart } from '../tournament/report/charts.ts';
import { csvText, settingColumns } from '../tournament/report/csv.ts';
import { markup } from '../tournament/report/markup.ts';
import { reportPage, scrolling, table } from '../tournament/report/page.ts';
import { sweepCharts } from '../tournament/report/sweep-charts.ts';
import type { Sheet } from '../tournament/report/wording.ts';
import { boundsOf, type SolvedCase } from './solve-case.ts';
import { boundsText, figureFor, shareText, valueName } from './wording.ts';

export interface SweepResult extends SolvedCase {
  scenario: ScenarioSpec;
}

const GLOSSARY = {
  'Reveal bound': 'The value of seeing one exact value more than there are tests. No strategy earns more.',
  'Two figures':
    'The true figure is proven to lie between them. A chart shows their middle, with a stroke through both.',
  '~': 'The value was sampled. The CSV file has its standard error.',
  '–': 'The value is out of reach, or does not apply under these rules. The CSV file says why.',
};

const idsOf = ({ values }: SweepResult): ValueId[] => Object.keys(values) as ValueId[];

/** The values, and their shares of the reveal bound if any is known, each with a row for each case. */
export function sweepSheets(results: readonly SweepResult[]): { title: string; sheet: Sheet }[] {
  const { settingOf } = settingColumns(results.map(({ scenario }) => scenario));
  const settings = results.map(({ scenario }) => settingOf(scenario));
  const varied = Object.keys(settings[0]).filter((key) => groupBy(settings, (setting) => setting[key]).size > 1);
  const keys = varied.length > 0 ? varied : ['scenario'];
  const ids = idsOf(results[0]);
  const sheetOf = (shown: ValueId[], cellsOf: (result: SweepResult) => (id: ValueId) => string): Sheet => ({
    header: [...keys.map((key) => key.replace('_', ' ')), ...shown],
    rows: results.map((result, i) => [
      ...keys.map((key) => oneLine(String(settings[i][key]), 40)),
      ...shown.map(cellsOf(result)),
    ]),
    textColumns: keys.length,
  });
  const values = sheetOf(ids, (result) => {
    const figure = figureFor(buildScenario(result.scenario));
    return (id) => cellOf(result, id, boundsOf(result, id), (bounds) => boundsText(bounds, figure));
  });
  const shared = ids.filter((id) => id !== 'revealBound' && results.some(({ shares }) => shares[id]));
  const shares = sheetOf(shared, (result) => (id) => cellOf(result, id, result.shares[id], shareText));
  const ranged = results.some((result) => result.ranges && result.values.sequential !== null);
  const ranges = (): Sheet =>
    sheetOf(['sequential'], (result) => {
      const figure = figureFor(buildScenario(result.scenario));
      return (id) => cellOf(result, id, result.ranges?.sequential, (bounds) => boundsText(bounds, figure));
    });
  return [
    { title: 'Expected value', sheet: values },
    ...(shared.length > 0 ? [{ title: 'Share of the reveal bound', sheet: shares }] : []),
    ...(ranged ? [{ title: 'Proven bounds', sheet: ranges() }] : []),
  ];
}

function cellOf(
  result: SweepResult,
  id: ValueId,
  bounds: Bounds | null | undefined,
  text: (bounds: Bounds) => string,
): string {
  return bounds ? `${result.standardErrors[id] ? '~' : ''}${text(bounds)}` : '–';
}

export function sweepCsv(results: readonly SweepResult[]): string {
  const { needed, settingOf } = settingColumns(results.map(({ scenario }) => scenario));
  const rows = results.flatMap((result) =>
    idsOf(result).map((id) => {
      const ranges: Partial<Record<ValueId, Bounds>> = result.ranges ?? {};
      const [low = null, high = null] = ranges[id] ?? (result.values[id] === null ? boundsOf(result, id) : null) ?? [];
      return {
        ...settingOf(result.scenario),
        id,
        value: result.values[id] ?? null,
        standard_error: result.standardErrors[id] ?? null,
        low,
        high,
        share_of_reveal_bound_low: result.shares[id]?.[0] ?? null,
        share_of_reveal_bound_high: result.shares[id]?.[1] ?? null,
        out_of_reach: result.outOfReach[id] ?? null,
        format_version: needed,
      };
    }),
  );
  return csvText(rows);
}

export function sweepHtml(results: readonly SweepResult[]): string {
  const chartsOf = (yLabel: string, boundsFor: (result: SweepResult, id: ValueId) => Bounds | null | undefined) =>
    sweepCharts(results, yLabel, (result) =>
      idsOf(result).flatMap((id) => {
        const bounds = boundsFor(result, id);
        if (!bounds) return [];
        return {
          id,
          name: valueName(id),
          y: (bounds[0] + bounds[1]) / 2,
          interval: bounds[0] < bounds[1] ? bounds : null,
        };
      }),
    ).map((chart) => scrolling(`${yLabel}: ${chart.title}`, lineChart(chart)));
  const charts = [
    chartsOf('Expected value', boundsOf),
    chartsOf('Share of the reveal bound', ({ shares }, id) => (isBotId(id) ? shares[id] : null)),
  ];
  const sections = sweepSheets(results).map(
    ({ title, sheet }, i) =>
      markup`<section><h2>${title}</h2>${charts[i] ?? null}${scrolling(title, table(sheet))}</section>`,
  );
  const names = [...new Set(results.map(({ scenario }) => scenario.name))].join(', ');
  return reportPage(`Expected values: ${names}`, 'Expected values', markup`<p>${names}</p>${sections}`, GLOSSARY);
}
