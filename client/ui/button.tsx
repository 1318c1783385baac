import type { ButtonHTMLAttributes, JSX } from 'preact';
import { Icon, type IconName } from './icon.tsx';

interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'class' | 'onClick'> {
  kind?: 'primary' | 'quiet' | 'danger';
  size?: 'small' | 'large';
  icon?: IconName;
  /** Looks and acts disabled, but keeps the keyboard's focus. */
  inactive?: boolean;
  class?: string;
  onClick?(): unknown;
}

/** A double tap presses it once; see lib/double-tap.ts. Give it `data-repeatable` if every tap should count. */
export function Button({ kind, size, icon, inactive, onClick, children, ...rest }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      {...rest}
      class={['button', kind, size, rest.class].filter(Boolean).join(' ')}
      aria-disabled={inactive || undefined}
      onClick={(event) => (inactive ? event.preventDefault() : onClick?.())}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
