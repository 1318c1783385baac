import type { JSX } from 'preact';
import type { WeightedValues } from '../../../shared/model/families.ts';
import { editor } from '../../messages/editor.ts';
import { percent, rounded } from '../../messages/format.ts';
import { Button } from '../../ui/button.tsx';
import type { Edit } from './draft.ts';
import { NumberField } from './number-field.tsx';
import { tidy } from './shapes.ts';

/** The columns as numbers to type, in the order in which they were entered, so that no row moves under the cursor. */
export function ValuesTable({ values, weights, edit }: WeightedValues & { edit: Edit<WeightedValues> }): JSX.Element {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const isLastChance = (i: number): boolean => weights.every((weight, other) => other === i || weight === 0);

  const add = (): void => {
    const [highest, second = 0] = values.toSorted((a, b) => b - a);
    const value = tidy(highest + (highest - second || 10), 12);
    edit({ values: [...values, value], weights: [...weights, tidy(total / weights.length, 2)] });
  };

  return (
    <details>
      <summary>{editor.asNumbers}</summary>
      <div class="stack tight">
        <div class="editor-value eyebrow" aria-hidden="true">
          <span>{editor.value}</span>
          <span>{editor.weight}</span>
          <span class="numeric">{editor.chance}</span>
        </div>
        {values.map((value, i) => (
          <div key={i} class="editor-value">
            <NumberField
              labelHidden
              label={editor.valueOf(i + 1)}
              value={value}
              onChange={(next) => edit({ values: values.with(i, next), weights }, `value ${i}`)}
            />
            <NumberField
              labelHidden
              label={editor.weightOf(i + 1)}
              value={weights[i]}
              objection={(next) => (next === 0 && isLastChance(i) ? editor.needsWeight : null)}
              onChange={(next) => edit({ values, weights: weights.with(i, next) }, `weight ${i}`)}
            />
            <span class="numeric small">{percent(weights[i] / total, 1)}</span>
            <Button
              kind="quiet"
              icon="cross"
              aria-label={editor.removeValue(rounded(value, 6))}
              inactive={isLastChance(i)}
              onClick={() => edit({ values: values.toSpliced(i, 1), weights: weights.toSpliced(i, 1) })}
            />
          </div>
        ))}
        <div class="row">
          <Button size="small" icon="plus" onClick={add}>
            {editor.addValue}
          </Button>
        </div>
      </div>
    </details>
  );
}
