import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { SCENARIO_LIMITS } from '../../../shared/limits.ts';
import { editor } from '../../messages/editor.ts';
import { rounded } from '../../messages/format.ts';

export interface Bounds {
  min?: number;
  max?: number;
  whole?: boolean;
}

interface NumberFieldProps extends Bounds {
  label: string;
  /** In a table, the column's heading is label enough for the eye. */
  labelHidden?: boolean;
  hint?: string;
  value: number;
  /** Says why a number within the bounds will not do either. */
  objection?(value: number): string | null;
  /** Returns why the scenario as a whole refuses the number, or null if it has taken it. */
  onChange(value: number): string | null;
}

/** Holds whatever is typed, and passes on only a number that is allowed. Leaving it shows the number in force. */
export function NumberField(props: NumberFieldProps): JSX.Element {
  const { label, labelHidden, hint, value, min = 0, max = SCENARIO_LIMITS.largestNumber, whole = false } = props;
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; error: string | null; before: number } | null>(null);

  const take = ({ value: text, valueAsNumber: number }: HTMLInputElement): void => {
    const fits = number >= min && number <= max && (!whole || Number.isInteger(number));
    const [from, to] = [rounded(min, 6), rounded(max, 6)];
    const bounds = props.max === undefined && !(number > max) ? editor.atLeast(from) : editor.between(whole, from, to);
    const error = fits ? (props.objection?.(number) ?? props.onChange(number)) : bounds;
    const isSameNumber = typed !== null && (text.startsWith(typed.text) || typed.text.startsWith(text));
    const before = isSameNumber ? typed.before : value;
    setTyped({ text, error, before });
    // The first digits of a refused number may have been allowed, and passed on, but nobody meant them.
    if (error !== null && before !== value) props.onChange(before);
  };

  return (
    <div class="field">
      <label class={labelHidden ? 'visually-hidden' : 'field-label'} for={id}>
        {label}
      </label>
      <input
        id={id}
        type="number"
        inputMode={whole ? 'numeric' : min < 0 ? undefined : 'decimal'}
        step={whole ? 1 : 'any'}
        min={min}
        max={props.max}
        value={typed?.text ?? Number(value.toPrecision(12))}
        aria-invalid={typed?.error ? true : undefined}
        aria-describedby={typed?.error || hint ? `${id}-note` : undefined}
        onInput={(event) => take(event.currentTarget)}
        onBlur={() => setTyped(null)}
      />
      {typed?.error ? (
        <p id={`${id}-note`} class="field-error" role="alert">
          {typed.error} {editor.staysAt(rounded(typed.before, 12))}
        </p>
      ) : (
        hint && (
          <p id={`${id}-note`} class="small muted">
            {hint}
          </p>
        )
      )}
    </div>
  );
}
