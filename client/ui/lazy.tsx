import type { ComponentType, JSX } from 'preact';
import { UnreachableError } from '../lib/errors.ts';
import { useLoaded } from '../lib/hooks.ts';
import { reloadIfUpgraded } from '../lib/upgrade.ts';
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

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): (props: Props) => JSX.Element {
  let known: ComponentType<Props> | undefined;
  return function Lazy(props: Props): JSX.Element {
    const { value, error } = useLoaded(() => loadPart(load), []);
    known ??= value;
    const Component = known;
    if (Component) return <Component {...props} />;
    // A browser remembers a failed import, so only a reload tries again.
    return error ? <Failure error={error} onRetry={() => location.reload()} /> : <Loading />;
  };
}
