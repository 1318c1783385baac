import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { BACK_ONLINE, UnreachableError } from './errors.ts';

export interface Loaded<Value> {
  /** Undefined while loading, and after a failure. */
  value?: Value;
  error?: unknown;
  retry(): void;
}

/** If `error` says that the server could not be reached, calls `react` once it can be again. */
function useWhenReachable(error: unknown, react: () => void): void {
  // It listens from the moment that the error is shown, since the connection may be back within a frame.
  useLayoutEffect(() => {
    if (!(error instanceof UnreachableError)) return;
    addEventListener(BACK_ONLINE, react);
    return () => removeEventListener(BACK_ONLINE, react);
  }, [error]);
}

/** Runs `load` whenever one of `inputs` changes, and aborts the run before. */
export function useLoaded<Value>(load: (signal: AbortSignal) => Promise<Value>, inputs: unknown[]): Loaded<Value> {
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ of: unknown[]; value?: Value; error?: unknown }>();
  const of = [...inputs, attempt];
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    load(signal).then(
      (value) => signal.aborted || setOutcome({ of, value }),
      (error: unknown) => signal.aborted || setOutcome({ of, error }),
    );
    return () => controller.abort();
  }, of);
  const current = outcome?.of.every((input, i) => Object.is(input, of[i])) ? outcome : undefined;
  const retry = (): void => setAttempt(attempt + 1);
  useWhenReachable(current?.error, retry);
  return { value: current?.value, error: current?.error, retry };
}

export interface Action {
  /**
   * Does the work once all earlier work is done. If the server cannot be reached, the work that still waits is given up.
   * Work with the same `key` as the last unfinished work is ignored, so an impatient second press acts once. Controls that
   * share an action must therefore each give a key, or be inactive while it is busy.
   */
  run(work: () => Promise<unknown>, key?: string): Promise<void>;
  busy: boolean;
  error: unknown;
}

export function useAction(): Action {
  const queue = useRef<{ work(): Promise<unknown>; key?: string }[]>([]).current;
  const [state, setState] = useState<{ busy: boolean; error: unknown }>({ busy: false, error: null });
  const run: Action['run'] = async (work, key) => {
    const last = queue.at(-1);
    if (!last || last.key !== key) queue.push({ work, key });
    if (last) return;
    setState({ busy: true, error: null });
    let error: unknown = null;
    // The loop also reaches the work that joins the queue while it waits.
    for (const next of queue) {
      try {
        await next.work();
      } catch (thrown) {
        error = thrown;
        if (thrown instanceof UnreachableError) break;
      }
    }
    queue.length = 0;
    setState({ busy: false, error });
  };
  useWhenReachable(state.error, () => setState({ busy: false, error: null }));
  return { ...state, run };
}

export function useTitle(title: string | null): void {
  useEffect(() => {
    document.title = title ? `${title} · Shortlist` : 'Shortlist';
  }, [title]);
}

/** Whenever `screen` changes, goes to the top of the page, for the eye, the keyboard and a screen reader alike. */
export function useNewScreen(screen: unknown): void {
  // A later effect would take the focus from someone who has already begun to use the new screen.
  useLayoutEffect(() => {
    const heading = document.querySelector<HTMLElement>('[autofocus]') ?? document.querySelector('h1');
    if (heading?.tagName === 'H1') heading.tabIndex = -1;
    heading?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [screen]);
}
