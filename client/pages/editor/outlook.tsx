import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import { BOT_IDS } from '../../../shared/bots/catalogue.ts';
import type { ValueId } from '../../../shared/bots/expected-values.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import { present } from '../../board/presentation.ts';
import { bots } from '../../messages/content.ts';
import { editor } from '../../messages/editor.ts';
import { brief, number } from '../../messages/format.ts';
import { ruleFields } from '../../messages/rule-fields.ts';
import { Chart, type Plot } from '../../ui/chart.tsx';
import { Failure, Loading, Notice, Pulse } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import type { Outlook } from './use-outlook.ts';

interface OutlookProps {
  scenario: Scenario;
  outlook: Outlook;
}

/** In a fixed order, about the strongest first, so that no row jumps while a column is dragged. */
const ROWS: ValueId[] = [
  'hindsight',
  'optimal',
  'lookahead',
  'sequential',
  'alg-gen-eager',
  'random',
  'alg-iid',
  'alg-gen',
  'blind',
];

function nameOf(id: ValueId): string {
  const bot = BOT_IDS.find((known) => known === id);
  return bot ? bots[bot].name : editor.hindsight;
}

function figureOf(scenario: Scenario, value: number): string {
  return number(value, present(scenario).decimals);
}

export function Earnings({ scenario, outlook }: OutlookProps): JSX.Element {
  const { values, standardErrors, stale, error, retry } = outlook;
  const best = values.optimal ?? values.sequential;
  const pointless = !stale.has('optimal') && typeof best === 'number' && best <= (values.blind ?? 0) * (1 + 1e-9);
  const cell = (id: ValueId): JSX.Element => {
    const value = values[id];
    const figure = value === undefined ? '…' : value === null ? editor.outOfReach : figureOf(scenario, value);
    const classes = ['editor-earning', stale.has(id) && 'stale', id === 'hindsight' && 'yardstick'];
    return (
      <span class={classes.filter(Boolean).join(' ')}>
        <i style={{ '--share': (value ?? 0) / (values.hindsight || 1) }} />
        <span>{standardErrors[id] ? `≈ ${figure}` : figure}</span>
      </span>
    );
  };
  return (
    <section class="panel stack tight" aria-busy={stale.size > 0 && !error}>
      <div class="row spread">
        <h2>{editor.earnings}</h2>
        {stale.size > 0 && !error && <Pulse />}
      </div>
      {error ? (
        <Failure error={error} heading="h3" onRetry={retry} />
      ) : (
        <Table
          caption={editor.earnings}
          rows={ROWS}
          columns={[
            { heading: editor.bot, cell: nameOf },
            { heading: editor.expected, cell, numeric: true },
          ]}
        />
      )}
      {pointless && <Notice tone="warning">{scenario.testCost > 0 ? editor.noGainAtPrice : editor.noGain}</Notice>}
      <p class="small muted">{editor.rivalAlone}</p>
    </section>
  );
}

export function Curve({ scenario, outlook }: OutlookProps): JSX.Element | null {
  const { tests } = scenario;
  const { curve, sequentialCurve, stale, error } = outlook;
  const exact = typeof curve?.[1] === 'number';
  const line = (exact ? curve : sequentialCurve) ?? [];
  const points = line.flatMap((value, budget) => (value === null ? [] : [{ budget, value }]));
  const [now, next] = [points[tests], points[tests + 1]];

  const highest = points.at(-1)?.value ?? 0;
  const span = highest - (points[0]?.value ?? 0) || highest || 1;

  const draw = useCallback(
    (plot: Plot) => ({
      height: 190,
      marginTop: 28,
      marginLeft: 20 + 8 * brief(highest, span).length,
      marginBottom: 36,
      x: { label: ruleFields.tests.label, labelArrow: false, ticks: Math.min(8, points.length - 1), tickFormat: 'd' },
      y: {
        label: editor.expected,
        labelArrow: false,
        grid: true,
        nice: true,
        ticks: 4,
        tickFormat: (value: number) => brief(value, span),
      },
      marks: [
        plot.ruleX(now ? [tests] : [], { stroke: 'var(--muted)', strokeDasharray: '3 3' }),
        plot.line(points, { x: 'budget', y: 'value', stroke: 'var(--accent)', strokeWidth: 2.5 }),
        plot.dot(points.length <= 30 ? points : [], { x: 'budget', y: 'value', fill: 'var(--accent)', r: 3 }),
        plot.dot(now ? [now] : [], {
          x: 'budget',
          y: 'value',
          fill: 'var(--card)',
          stroke: 'var(--ink)',
          strokeWidth: 2.5,
          r: 6,
        }),
      ],
    }),
    [line, tests],
  );

  if (error) return null;
  const gainAt = (budget: number): string => number(Math.max(0, points[budget].value - points[budget - 1].value));
  return (
    <section class={stale.has('curve') ? 'panel stack tight editor-curve stale' : 'panel stack tight editor-curve'}>
      <h2>{editor.curve}</h2>
      {!curve && <Loading label={editor.solving} />}
      {curve && points.length < 2 && <p class="muted">{editor.noCurve}</p>}
      {points.length >= 2 && (
        <>
          <p>{stale.has('curve') ? editor.solving : next && editor.nextTest(tests, gainAt(tests + 1))}</p>
          {!exact && <p class="small muted">{editor.sequentialCurve}</p>}
          <Chart
            label={editor.curveLabel}
            draw={draw}
            rows={points}
            columns={[
              { heading: ruleFields.tests.label, cell: ({ budget }) => budget },
              {
                heading: exact ? editor.optimum : editor.inOrder,
                cell: ({ value }) => figureOf(scenario, value),
                numeric: true,
              },
              { heading: editor.gain, cell: ({ budget }) => (budget > 0 ? gainAt(budget) : '–'), numeric: true },
            ]}
          />
        </>
      )}
    </section>
  );
}

/** On a narrow screen the figures are out of sight while one edits, so the two that matter stay in view. */
export function Ticker({ scenario, outlook: { values, stale } }: OutlookProps): JSX.Element | null {
  const exact = typeof values.optimal === 'number';
  const best = values.optimal ?? values.sequential;
  if (typeof values.blind !== 'number' || typeof best !== 'number') return null;
  return (
    <p class="editor-ticker" role="status" aria-busy={stale.has('optimal')}>
      {editor.summary(figureOf(scenario, values.blind), figureOf(scenario, best), exact)}
    </p>
  );
}
