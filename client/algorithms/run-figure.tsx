import type { JSX } from 'preact';
import { shareText } from '../../shared/explain/sentences.ts';
import type { PositionView } from '../../shared/model/position.ts';
import { meanAfterRun } from '../../shared/solve/chances.ts';
import { wordingOf } from '../board/bot-reason.tsx';
import { algorithms as t } from '../messages/algorithms.ts';
import { number } from '../messages/format.ts';
import { MeterRows } from './meter-rows.tsx';

/** A value is written on its part of the strip if that has at least this share of the width. */
const LEAST_LABELLED = 0.09;

interface RunFigureProps {
  position: PositionView;
  candidate: number;
  /** The run that ALG_iid asks for, once it is known. */
  needed: number | null;
}

/** One candidate's distribution as a strip from its lowest value to its highest, with the part that a run proves. */
export function RunFigure({ position, candidate, needed }: RunFigureProps): JSX.Element {
  const { scenario, beliefs, testsLeft } = position;
  const wording = wordingOf(scenario);
  const { lo, hi, passes, tests, distribution } = beliefs[candidate];
  const proved = scenario.passShare ** (needed ?? 0);
  const met = beliefs.filter((belief) => belief.tests > 0).length;
  const each = 1 / (1 - scenario.passShare);
  const used = scenario.tests - testsLeft;
  const span = (from: number, to: number): { left: string; width: string } => ({
    left: `${100 * from}%`,
    width: `${100 * (to - from)}%`,
  });
  const run = Array.from({ length: needed ?? 0 }, (_, i) => (i < passes ? '✓' : i < tests ? '✗' : '○')).join(' ');
  const mean = meanAfterRun(scenario.candidates[candidate].prior, true, needed ?? 0);
  return (
    <div class="step-figure">
      <p class="figure-line">
        <span>{t.figure.strip(wording.name(candidate))}</span>
        <strong>{run}</strong>
      </p>
      <div class="strip" aria-hidden="true">
        <i class="strip-left" style={span(lo, hi)} />
        {distribution.values.map(
          (value, i) =>
            distribution.probability(i) >= 0.01 && (
              <span key={value} style={span(distribution.below(i), distribution.cumulative[i])}>
                {distribution.probability(i) >= LEAST_LABELLED && wording.amount(value)}
              </span>
            ),
        )}
        {needed !== null && <i class="strip-proved" style={span(1 - proved, 1)} />}
      </div>
      <p class="strip-note">{needed !== null && t.figure.proves(shareText(proved, wording), wording.amount(mean))}</p>
      <MeterRows
        most={Math.max(1, scenario.tests, each * met)}
        rows={[
          { label: t.figure.testsUsed, value: used, text: number(used), strong: true },
          { label: t.figure.usualTests(met), value: each * met, text: number(each * met) },
        ]}
      />
    </div>
  );
}
