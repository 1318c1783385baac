import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { common } from '../messages/common.ts';
import { Button } from './button.tsx';

interface DialogProps {
  title: string;
  onClose(): void;
  wide?: boolean;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, wide, children }: DialogProps): JSX.Element {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const dialog = ref.current;
    dialog?.showModal();
    return () => {
      dialog?.close();
      opener?.focus();
    };
  }, []);
  return (
    <dialog ref={ref} class={wide ? 'panel raised wide' : 'panel raised'} aria-labelledby={id} onCancel={onClose}>
      <div class="stack">
        <div class="row spread">
          <h2 id={id}>{title}</h2>
          {wide && <Button kind="quiet" icon="cross" aria-label={common.close} onClick={onClose} />}
        </div>
        {children}
      </div>
    </dialog>
  );
}

let show: (dialog: JSX.Element | null) => void = () => {};

/** Where `openDialog` renders. The shell holds the only one. */
export function DialogHost(): JSX.Element | null {
  const [dialog, setDialog] = useState<JSX.Element | null>(null);
  show = setDialog;
  return dialog;
}

/** Shows a dialog until its content calls `close`, and gives the result. Escape gives null. */
export function openDialog<Result>(
  title: string,
  content: (close: (result: Result | null) => void) => ComponentChildren,
): Promise<Result | null> {
  return new Promise((resolve) => {
    const close = (result: Result | null): void => {
      show(null);
      resolve(result);
    };
    show(
      <Dialog key={resolve} title={title} onClose={() => close(null)}>
        {content(close)}
      </Dialog>,
    );
  });
}

export async function confirm(ask: {
  title: string;
  text: string;
  action: string;
  danger?: boolean;
}): Promise<boolean> {
  const answer = await openDialog<true>(ask.title, (close) => (
    <>
      <p>{ask.text}</p>
      <div class="row spread">
        <Button onClick={() => close(null)}>{common.cancel}</Button>
        <Button kind={ask.danger ? 'danger' : 'primary'} onClick={() => close(true)}>
          {ask.action}
        </Button>
      </div>
    </>
  ));
  return answer === true;
}
