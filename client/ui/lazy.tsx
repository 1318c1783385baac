import type { ComponentType, JSX } from 'preact';
import { UnreachableError } from '../lib/errors.ts';
import { useLoaded } from '../lib/hooks.ts';
import { reloadIfUpgraded } from '../lib/upgrade.ts';
import { loadLaterMessages } from '../messages/language.ts';
import { Failure, Loading } from './states.tsx';

/** Wraps a dynamic import, which fails when the network is down or an upgrade has taken the file away. */
export async function loadPart<Module>(load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    await reloadIfUpgraded();
    throw new UnreachableError('A part of the page did not load.', { cause });
  }
}

export type LazyComponent<Props> = ((props: Props) => JSX.Element) & {
  /** Starts fetching the component, so that it is there when it is shown. */
  preload(): void;
};

/** A component whose code and messages are fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): LazyComponent<Props> {
  let known: { language: string; Component: ComponentType<Props> } | undefined;
  const fetchIt = async (): Promise<void> => {
    const language = document.documentElement.lang;
    const [Component] = await Promise.all([load(), loadLaterMessages()]);
    known = { language, Component };
  };
  function Lazy(props: Props): JSX.Element {
    const { error } = useLoaded(() => loadPart(fetchIt), []);
    if (known?.language === document.documentElement.lang) return <known.Component {...props} />;
    // A browser remembers a failed import, so only a reload tries again.
    return error ? <Failure error={error} onRetry={() => location.reload()} /> : <Loading />;
  }
  // Fetching early can only fail where fetching on time would be tried and reported anyway.
  return Object.assign(Lazy, { preload: () => void fetchIt().catch(() => {}) });
}
