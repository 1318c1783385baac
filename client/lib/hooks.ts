import { useEffect, useRef, useState } from 'preact/hooks';
import { BACK_ONLINE, UnreachableError } from './errors.ts';

export interface Loaded<Value> {
  /** Undefined while loading, and after a failure. */
  value?: Value;
  error?: unknown;
  retry(): void;
}

/** If `error` says that the server could not be reached, calls `react` once it can be again. */
function useWhenReachable(error: unknown, react: () => void): void {
  useEffect(() => {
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
  /** Does nothing while an earlier run is under way, so a double click acts once. */
  run(work: () => Promise<unknown>): Promise<void>;
  busy: boolean;
  error: unknown;
}

export function useAction(): Action {
  const running = useRef(false);
  const [state, setState] = useState<{ busy: boolean; error: unknown }>({ busy: false, error: null });
  const run = async (work: () => Promise<unknown>): Promise<void> => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true, error: null });
    let error: unknown = null;
    try {
      await work();
    } catch (thrown) {
      error = thrown;
    }
    running.current = false;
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
  useEffect(() => {
    const heading = document.querySelector<HTMLElement>('[autofocus]') ?? document.querySelector('h1');
    if (heading?.tagName === 'H1') heading.tabIndex = -1;
    heading?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [screen]);
}
