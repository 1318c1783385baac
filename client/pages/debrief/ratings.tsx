import type { PlotOptions } from '@observablehq/plot';
import type { JSX } from 'preact';
import { groupBy } from '../../../shared/group-by.ts';
import { bots } from '../../messages/content.ts';
import { debrief as t } from '../../messages/debrief.ts';
import { list, number } from '../../messages/format.ts';
import { Chart } from '../../ui/chart.tsx';
import { type Bar, Bars, rem } from './bars.tsx';
import { asRating, type Material, rangeOf, type Slide, verdictOn, withSign } from './slide.ts';

export function botSlides({ overall, rounds }: Material): Slide[] {
  const { rating } = overall;
  if (!rating) return [];
  const unrated = overall.bots.filter((bot) => bot.rating === null).map(({ bot }) => bots[bot].name);
  const estimated = rounds.some(({ basis }) => basis === 'mean');
  const bars: Bar[] = [
    ...(estimated ? [] : [{ name: t.optimum, mean: 1 }]),
    { ...rating, name: t.theClass, strong: true },
    ...overall.bots.flatMap(({ bot, rating: mean, studentsAbove }) =>
      mean === null || bot === 'optimal' ? [] : { name: bots[bot].name, mean, remark: t.beatenBy(studentsAbove) },
    ),
  ];
  const notes = [
    estimated ? t.estimated : t.ratingScale,
    rounds.some(({ ownDeals }) => ownDeals) ? t.botsOnDeals : t.botsExpected,
    t.intervals,
    unrated.length > 0 && t.unrated(list(unrated)),
  ];
  return [
    {
      id: 'bots',
      title: t.bots,
      says: estimated ? t.estimatedSay(rating.mean) : t.botsSay(rating.mean),
      note: notes.filter(Boolean).join(' '),
      content: () => <Bars label={t.rating} bars={bars.toSorted((a, b) => b.mean - a.mean)} format={asRating} />,
    },
  ];
}

/** The size and margins of a chart with two axes. */
function frame(): PlotOptions {
  return { height: rem(20), marginTop: rem(1.8), marginRight: rem(1.5), marginBottom: rem(3), marginLeft: rem(4) };
}

function Scatter({ points }: Material['skillAndLuck']): JSX.Element {
  const radius = points.length > 500 ? 0.14 : points.length > 50 ? 0.24 : 0.4;
  const ratings = points.map(({ rating }) => rating);
  const reach = Math.max(0.1, ...points.map(({ luck }) => Math.abs(luck)));
  return (
    <Chart
      label={t.luck}
      rows={points}
      columns={[
        { heading: t.student, cell: (_, i) => number(i + 1) },
        { heading: t.rating, numeric: true, cell: ({ rating }) => asRating(rating) },
        { heading: t.luckHeading, numeric: true, cell: ({ luck }) => withSign(asRating)(luck) },
      ]}
      draw={(Plot) => ({
        ...frame(),
        x: {
          domain: [Math.min(0, ...ratings), Math.max(1, ...ratings)],
          label: t.skillAxis,
          tickFormat: asRating,
          tickSpacing: rem(6),
          grid: true,
        },
        y: {
          domain: [-reach, reach],
          insetBottom: rem(0.6),
          label: t.luckAxis,
          tickFormat: withSign(asRating),
          ticks: 5,
        },
        marks: [
          Plot.ruleY([0], { stroke: 'var(--muted)' }),
          Plot.dot(points, { x: 'rating', y: 'luck', r: rem(radius), fill: 'var(--accent)', fillOpacity: 0.6 }),
        ],
      })}
    />
  );
}

/** With fewer students than this, luck's share of the spread is itself mostly luck. */
const FEWEST_FOR_SPREAD = 5;

export function luckSlides({ skillAndLuck }: Material): Slide[] {
  const { points, luckShare } = skillAndLuck;
  if (points.length === 0) return [];
  const says = luckShare === null || points.length < FEWEST_FOR_SPREAD ? t.noSpread : t.luckSay(luckShare);
  return [{ id: 'luck', title: t.luck, says, note: t.luckNote, content: () => <Scatter {...skillAndLuck} /> }];
}

function Curve({ rounds }: Material['learning']): JSX.Element {
  const rows = rounds.map(({ round, rating }) => ({ round, ...rating }));
  const means = rows.map(({ mean }) => mean);
  const lows = rows.map(({ low, mean }) => Math.max(low ?? mean, mean - 1));
  const few = rows.length <= 8;
  return (
    <Chart
      label={t.learning}
      rows={rows}
      columns={[
        { heading: t.roundHeading, cell: ({ round }) => t.round(round) },
        { heading: t.rating, numeric: true, cell: ({ mean }) => asRating(mean) },
        { heading: t.interval, numeric: true, cell: (row) => rangeOf(row, asRating) ?? '–' },
        { heading: t.students, numeric: true, cell: ({ students }) => number(students) },
      ]}
      draw={(Plot) => ({
        ...frame(),
        x: {
          type: 'point',
          label: t.roundHeading,
          ticks: rows.map(({ round }) => round).filter((_, i) => i % Math.ceil(rows.length / 12) === 0),
        },
        y: {
          domain: [Math.min(0, ...lows), Math.max(1, ...means)],
          clamp: true,
          label: `↑ ${t.rating}`,
          tickFormat: asRating,
          ticks: 5,
          grid: true,
        },
        marks: [
          Plot.ruleY([0], { stroke: 'var(--muted)' }),
          Plot.line(rows, { x: 'round', y: 'mean', stroke: 'var(--accent)', strokeWidth: rem(0.15) }),
          Plot.ruleX(rows, { x: 'round', y1: 'low', y2: 'high', strokeWidth: rem(0.12) }),
          Plot.dot(rows, { x: 'round', y: 'mean', r: rem(0.3), fill: 'var(--accent)' }),
          few
            ? Plot.text(rows, {
                x: 'round',
                y: 'mean',
                text: ({ mean }) => asRating(mean),
                textAnchor: 'start',
                dx: rem(0.4),
                dy: rem(1),
                fontWeight: 700,
              })
            : null,
        ],
      })}
    />
  );
}

export function learningSlides({ learning, rounds }: Material): Slide[] {
  if (learning.rounds.length < 2) return [];
  const { change } = learning;
  const byGroup = groupBy(
    rounds.filter(({ rating }) => rating),
    ({ group }) => group,
  );
  const changed = [...byGroup.values()].some((own) => own.some(({ scenario }) => scenario !== own[0].scenario));
  const points = withSign((share) => number(100 * share, 0));
  return [
    {
      id: 'learning',
      title: t.learning,
      says: change
        ? t.learningSay(t.within(t.points(points(change.mean)), rangeOf(change, points)), verdictOn(change))
        : t.learningUnknown,
      note: `${t.intervals} ${changed ? t.rulesChanged : t.ratingScale}`,
      content: () => <Curve {...learning} />,
    },
  ];
}
