import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Solution, ValueId } from '../../shared/bots/expected-values.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import type { Algorithm } from '../../shared/scenarios/own-grounds.ts';
import { present } from '../board/presentation.ts';
import { algorithms as t } from '../messages/algorithms.ts';
import { bots } from '../messages/content.ts';
import { brief, number, percent } from '../messages/format.ts';
import { Field } from '../ui/fields.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import { type MeterRow, MeterRows } from './meter-rows.tsx';
import { boundOf, resized, useValues } from './yardsticks.ts';

const IID_GUARANTEE = 1 - Math.exp(-1 / 4);
const SLIDER_END = 128;
/** The solver starts once a slider has rested for this long. */
const REST_MS = 150;

function Slider(props: {
  label: string;
  min: number;
  max: number;
  value: number;
  onChange(value: number): void;
}): JSX.Element {
  const { label, onChange, ...range } = props;
  return (
    <Field label={`${label} = ${number(range.value)}`}>
      {(control) => (
        <input {...control} {...range} type="range" onInput={(event) => onChange(event.currentTarget.valueAsNumber)} />
      )}
    </Field>
  );
}

/** An algorithm's expected value beside the yardsticks, for a size that two sliders set. */
export function Comparison({ algorithm, scenario }: { algorithm: Algorithm; scenario: Scenario }): JSX.Element {
  const { finerAmount, decimals } = present(scenario);
  const amount = (value: number): string => finerAmount(value, decimals === 0 ? 1 : 0);
  const [size, setSize] = useState({ candidates: scenario.candidates.length, tests: scenario.tests });
  const [settled, setSettled] = useState(size);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(size), REST_MS);
    return () => clearTimeout(timer);
  }, [size]);
  const spec = useMemo(() => ({ ...resized(scenario.spec, settled.candidates), tests: settled.tests }), [settled]);
  const quick = useValues(spec, ['blind', algorithm, 'revealBound']);
  const slow = useValues(quick.value ? spec : null, ['sequential', 'optimal']);
  const current = (solution?: Solution): Solution | undefined => (size === settled ? solution : undefined);
  const [first, second] = [current(quick.value), current(slow.value)];

  const row = (label: string, id: ValueId, solution?: Solution): MeterRow => {
    const value = solution?.values[id];
    if (typeof value !== 'number') return { label, value: null, text: value === null ? t.outOfReach : '…' };
    const error = solution?.standardErrors[id];
    return {
      label,
      value,
      text: error ? `${amount(value)} ± ${brief(Number((2 * error).toPrecision(1)), error)}` : amount(value),
    };
  };
  const bound = first ? boundOf(first) : null;
  const range = first?.revealRange;
  const alike = new Set(scenario.candidates.map(({ distribution }) => distribution)).size === 1;
  const guaranteed = algorithm === 'alg-iid' && alike && scenario.passShare === 0.5;
  const own = { ...row(bots[algorithm].name, algorithm, first), strong: true };
  const blind = row(t.compare.blind, 'blind', first);
  const guarantee = bound === null ? null : IID_GUARANTEE * bound;
  const rows = [
    ...(guaranteed
      ? [{ label: t.compare.guarantee, value: guarantee, text: guarantee === null ? '…' : amount(guarantee) }]
      : []),
    blind,
    own,
    ...(algorithm === 'sequential' ? [] : [row(bots.sequential.name, 'sequential', second)]),
    row(bots.optimal.name, 'optimal', second),
    range
      ? { label: t.compare.bound, value: bound, text: `${amount(range.low)} – ${amount(range.high)}` }
      : row(t.compare.bound, 'revealBound', first),
  ];
  const verdict = [
    own.value !== null && bound && (range ? t.compare.shareAtLeast : t.compare.share)(percent(own.value / bound)),
    own.value !== null && own.value < (blind.value ?? 0) * (1 - 1e-9) && t.compare.belowBlind,
    first?.standardErrors[algorithm] && t.compare.sampled,
  ];
  return (
    <section class="panel stack tight comparison">
      <h2>{t.compare.title}</h2>
      <MeterRows rows={rows} />
      <p class="comparison-verdict" role="status">
        {verdict.filter(Boolean).join(' ')}
      </p>
      <ErrorNotice error={quick.error ?? slow.error} />
      <div class="columns" style={{ '--column': '8rem' }}>
        <Slider
          label={t.compare.candidates}
          min={1}
          max={Math.max(SLIDER_END, scenario.candidates.length)}
          value={size.candidates}
          onChange={(candidates) => setSize({ ...size, candidates })}
        />
        <Slider
          label={t.compare.tests}
          min={0}
          max={Math.max(SLIDER_END, scenario.tests)}
          value={size.tests}
          onChange={(tests) => setSize({ ...size, tests })}
        />
      </div>
      <p class="small">{t.guarantees[algorithm]}</p>
      {algorithm === 'alg-iid' && !guaranteed && <p class="small">{t.compare.noGuarantee}</p>}
      <p class="small muted">{t.compare.boundIs}</p>
    </section>
  );
}
