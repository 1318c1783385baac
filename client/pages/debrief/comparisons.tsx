import type { JSX } from 'preact';
import type { Difference, MarketFigures, RoundFigures } from '../../../shared/classroom/debrief-figures.ts';
import { present } from '../../board/presentation.ts';
import { classroom } from '../../messages/classroom.ts';
import { debrief as t } from '../../messages/debrief.ts';
import { number } from '../../messages/format.ts';
import { Table } from '../../ui/table.tsx';
import { type Bar, Bars } from './bars.tsx';
import {
  asRating,
  type Format,
  type Material,
  rangeOf,
  type Slide,
  subjectOf,
  verdictOn,
  withRange,
  withSign,
} from './slide.ts';

const asTests: Format = (tests) => number(tests, 1);

function Differences({ pairs, format }: { pairs: (Difference & { name: string })[]; format: Format }): JSX.Element {
  return (
    <Table
      caption={t.difference}
      rows={pairs}
      columns={[
        { heading: t.groupsCompared, cell: ({ name }) => name },
        { heading: t.difference, numeric: true, cell: ({ mean }) => <strong>{format(mean)}</strong> },
        { heading: t.interval, numeric: true, cell: (pair) => rangeOf(pair, format) ?? '–' },
        { heading: t.verdict, numeric: true, cell: (pair) => verdictOn(pair) },
      ]}
    />
  );
}

export function treatmentSlides({ treatments, groups, scenarios }: Material): Slide[] {
  if (!treatments) return [];
  const decimals = Math.max(...scenarios.map((scenario) => present(scenario).decimals));
  const formats = { value: (value: number): string => number(value, decimals), rating: asRating };
  return (['value', 'rating'] as const).flatMap((measure) => {
    const bars = treatments.groups.flatMap(({ group, [measure]: figure }): Bar | [] =>
      figure ? { ...figure, name: groups[group], remark: classroom.students(figure.students), strong: true } : [],
    );
    // The later group minus the earlier, which is as a rule the one that it is compared with.
    const pairs = treatments.differences.flatMap(({ first, second, [measure]: figure }) =>
      figure ? { ...reversed(figure), name: t.pair(groups[second], groups[first]) } : [],
    );
    if (bars.length === 0) return [];
    return {
      id: `groups-${measure}`,
      title: t.groups(t[measure]),
      says: pairs.length === 0 ? t.oneGroup : t.groupsSay,
      note: pairs.length > 1 ? `${t.intervals} ${t.manyPairs}` : t.intervals,
      content: () => (
        <div class={pairs.length > 3 ? 'columns deck-pair' : 'stack tight'}>
          <Bars label={t[measure]} bars={bars} format={formats[measure]} room={pairs.length > 3 ? 20 : 10} />
          {pairs.length > 0 && <Differences pairs={pairs} format={withSign(formats[measure])} />}
        </div>
      ),
    };
  });
}

function reversed({ mean, low, high, ...rest }: Difference): Difference {
  return { ...rest, mean: -mean, low: high === null ? null : -high, high: low === null ? null : -low };
}

function marketBars({ market, solo }: MarketFigures, measure: 'value' | 'tests'): Bar[] {
  return [
    ...(solo ? [{ ...solo[measure], name: t.solo, strong: true }] : []),
    { ...market[measure], name: t.market, strong: true },
  ];
}

export function marketSlides({ markets, scenarios }: Material): Slide[] {
  return markets.map((figures) => {
    const { difference, soloOptimum, blind } = figures;
    const scenario = scenarios[figures.scenario];
    const amount: Format = (value) => number(value, present(scenario).decimals);
    const values = [
      ...marketBars(figures, 'value'),
      ...(soloOptimum === null ? [] : [{ name: t.soloOptimum, mean: soloOptimum }]),
      { name: t.blind, mean: blind },
    ];
    const budget = figures.ownDeals ? [] : [{ name: t.budget, mean: scenario.tests }];
    const tests = [...marketBars(figures, 'tests'), ...budget];
    return {
      id: `market-${figures.scenario}`,
      title: t.markets,
      subject: subjectOf(scenario, figures.ownDeals),
      says: difference
        ? t.marketsSay(withRange(difference.value, withSign(amount)), withRange(difference.tests, withSign(asTests)))
        : t.marketsAlone,
      note: [t.intervals, difference && t.marketsEveryone, t.marketsNote(figures.rounds)].filter(Boolean).join(' '),
      content: () => (
        <div class="columns deck-pair">
          <section class="stack tight">
            <h2>{t.value}</h2>
            <Bars label={t.value} bars={values} format={amount} />
          </section>
          <section class="stack tight">
            <h2>{t.tests}</h2>
            <Bars label={t.tests} bars={tests} format={asTests} />
          </section>
        </div>
      ),
    };
  });
}

export function roundsSlide({ rounds, groups, scenarios }: Material): Slide {
  const amount = ({ scenario }: RoundFigures, value?: number | null): string =>
    value === null || value === undefined ? '–' : number(value, present(scenarios[scenario]).decimals);
  const nameOf = ({ round, group, mode, scenario, ownDeals }: RoundFigures): string =>
    [
      `${round}. ${ownDeals ? t.ownDeals : scenarios[scenario].name}`,
      groups[group] || (!ownDeals && t.testCount(scenarios[scenario].tests)),
      mode === 'market' && t.inMarket,
    ]
      .filter(Boolean)
      .join(' · ');
  const rows = rounds.filter(({ students }) => students > 0);
  return {
    id: 'rounds',
    title: t.rounds,
    says: t.roundsSay,
    content: () => (
      <div class={rows.length > 6 ? 'deck-long' : undefined}>
        <Table
          caption={t.rounds}
          rows={rows}
          columns={[
            { heading: t.roundHeading, cell: nameOf },
            { heading: t.students, numeric: true, cell: ({ students }) => number(students) },
            { heading: t.blind, numeric: true, cell: (row) => amount(row, row.blind) },
            { heading: t.theClass, numeric: true, cell: (row) => <strong>{amount(row, row.value?.mean)}</strong> },
            { heading: t.optimum, numeric: true, cell: (row) => amount(row, row.optimum) },
            { heading: t.rating, numeric: true, cell: ({ rating }) => (rating ? asRating(rating.mean) : '–') },
          ]}
        />
      </div>
    ),
  };
}
