import type { JSX } from 'preact';
import { type Milestone, milestoneOf } from '../../../shared/tournament/milestones.ts';
import { count, figuresOf, intervalOf } from '../../../shared/tournament/report/wording.ts';
import type { TournamentResult } from '../../../shared/tournament/result.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { Chart } from '../../ui/chart.tsx';

const SERIES = 6;

/** Each bot's mean and interval from the first block to now. */
export function Narrowing(props: { result: TournamentResult; milestones: Milestone[] }): JSX.Element | null {
  const { result } = props;
  const milestones = [...props.milestones.filter(({ rounds }) => rounds < result.rounds), milestoneOf(result)];
  if (milestones.length < 2) return null;
  const figure = figuresOf(result);
  const points = result.bots.flatMap(({ name }, i) =>
    milestones.map(({ rounds, bots }) => ({ name, rounds, ...bots[i], colour: `var(--series-${1 + (i % SERIES)})` })),
  );
  type Point = (typeof points)[0];
  return (
    <section class="panel stack tight">
      <h2>{text.narrowing}</h2>
      <Chart
        label={text.narrowingLabel}
        rows={points}
        columns={[
          { heading: text.bot, cell: ({ name }) => name },
          { heading: text.rounds, cell: ({ rounds }) => count(rounds), numeric: true },
          { heading: text.mean, cell: ({ mean }) => figure(mean), numeric: true },
          { heading: text.interval, cell: (point) => intervalOf(point, figure), numeric: true },
        ]}
        draw={(Plot) => ({
          height: 300,
          marginRight: 120,
          x: { type: 'log', label: text.rounds, ticks: ticksOf(milestones), tickFormat: '~s' },
          y: { label: text.ranking, grid: true, nice: true },
          color: { type: 'identity' },
          marks: [
            Plot.areaY(points, {
              x: 'rounds',
              y1: (point: Point) => point.interval?.[0],
              y2: (point: Point) => point.interval?.[1],
              z: 'name',
              fill: 'colour',
              fillOpacity: 0.22,
            }),
            Plot.lineY(points, { x: 'rounds', y: 'mean', z: 'name', stroke: 'colour' }),
            Plot.text(labelsOf(points, result.rounds), {
              x: 'rounds',
              y: 'mean',
              text: 'name',
              fill: 'colour',
              textAnchor: 'start',
              dx: 6,
              lineWidth: 10.5,
              textOverflow: 'ellipsis',
            }),
          ],
        })}
      />
    </section>
  );
}

/** Powers of ten, or the first and last count where none lies between them. */
function ticksOf(milestones: Milestone[]): number[] {
  const [first, last] = [milestones[0].rounds, milestones[milestones.length - 1].rounds];
  const powers = [1e3, 1e4, 1e5, 1e6, 1e7].filter((power) => power > first && power <= last);
  return [first, ...(powers.length > 0 ? powers : [last])];
}

/** The last point of each line, moved apart far enough to carry its name. */
function labelsOf<Point extends { rounds: number } & Milestone['bots'][0]>(points: Point[], rounds: number): Point[] {
  const heights = points.flatMap(({ mean, interval }) => interval ?? [mean]);
  const gap = (Math.max(...heights) - Math.min(...heights)) / 14;
  let ceiling = Number.POSITIVE_INFINITY;
  return points
    .filter((point) => point.rounds === rounds)
    .sort((a, b) => b.mean - a.mean)
    .map((point) => {
      ceiling = Math.min(point.mean, ceiling - gap);
      return { ...point, mean: ceiling };
    });
}
