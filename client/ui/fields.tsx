import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

interface Labelled {
  label: string;
  hint?: string;
  error?: string | null;
}

interface ControlProps {
  id: string;
  'aria-describedby': string;
  'aria-invalid': true | undefined;
}

/** A label, hint and error around any control: `<Field label="…">{(props) => <textarea {...props} />}</Field>`. */
export function Field(props: Labelled & { children(control: ControlProps): JSX.Element }): JSX.Element {
  const { label, hint, error, children } = props;
  const id = useId();
  return (
    <div class="field">
      <label class="field-label" for={id}>
        {label}
      </label>
      {children({ id, 'aria-describedby': `${id}-notes`, 'aria-invalid': error ? true : undefined })}
      <div id={`${id}-notes`}>
        {hint && <p class="small muted">{hint}</p>}
        {error && (
          <p class="field-error" role="alert">
            {error}
          </p>
        )}
      </div>
    </div>
  );
}

interface TextFieldProps extends Labelled {
  value: string;
  onChange(value: string): void;
  /** Further attributes of the input: type, min, required, autocomplete… */
  input?: Record<string, string | number | boolean>;
}

export function TextField({ value, onChange, input, ...labels }: TextFieldProps): JSX.Element {
  return (
    <Field {...labels}>
      {(control) => (
        <input {...control} {...input} value={value} onInput={(event) => onChange(event.currentTarget.value)} />
      )}
    </Field>
  );
}

interface ChoiceProps<Value> extends Labelled {
  value: Value;
  options: readonly (readonly [value: Value, label: string])[];
  onChange(value: Value): void;
}

export function SelectField<Value>({ value, options, onChange, ...labels }: ChoiceProps<Value>): JSX.Element {
  return (
    <Field {...labels}>
      {(control) => (
        <select
          {...control}
          value={options.findIndex(([option]) => option === value)}
          onChange={(event) => onChange(options[event.currentTarget.selectedIndex][0])}
        >
          {options.map(([, label], i) => (
            <option key={i} value={i}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A few short options side by side. */
export function Segments<Value>({ label, hint, value, options, onChange }: ChoiceProps<Value>): JSX.Element {
  const name = useId();
  return (
    <fieldset class="field">
      <legend>{label}</legend>
      <div class="segments">
        {options.map(([option, text], i) => (
          <label key={i} class={option === value ? 'chosen' : undefined}>
            <input
              class="fills-label"
              type="radio"
              name={name}
              checked={option === value}
              onChange={() => onChange(option)}
            />
            {text}
          </label>
        ))}
      </div>
      {hint && <p class="small muted">{hint}</p>}
    </fieldset>
  );
}

interface CheckProps {
  label: ComponentChildren;
  hint?: ComponentChildren;
  checked: boolean;
  onChange(checked: boolean): void;
  /** Makes it a radio button of this group. */
  group?: string;
  tile?: boolean;
  disabled?: boolean;
}

export function Check({ label, hint, checked, onChange, group, tile, disabled }: CheckProps): JSX.Element {
  const id = useId();
  return (
    <label class={tile ? 'check tile' : 'check'}>
      <input
        {...(group ? { type: 'radio', name: group } : { type: 'checkbox' })}
        checked={checked}
        disabled={disabled}
        aria-labelledby={`${id}-label`}
        aria-describedby={hint ? id : undefined}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span>
        <span id={`${id}-label`}>{tile ? <strong>{label}</strong> : label}</span>
        {hint && <small id={id}>{hint}</small>}
      </span>
    </label>
  );
}

/** A form that submits to a function. */
export function Form(props: { onSubmit(): unknown; class?: string; children: ComponentChildren }): JSX.Element {
  return (
    <form
      class={props.class ?? 'stack'}
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit();
      }}
    >
      {props.children}
    </form>
  );
}
