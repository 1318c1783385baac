import type { JSX } from 'preact';
import { useLoaded } from '../../lib/hooks.ts';
import { loadPart } from '../../ui/lazy.tsx';
import { Failure, Loading } from '../../ui/states.tsx';
import type { ConsoleProps } from './console.ts';

/** Most classes have no league, so its code is loaded only when the tab is opened. */
export function League({ view, token, reach }: ConsoleProps): JSX.Element {
  const { value, error, retry } = useLoaded(() => loadPart(() => import('../../league/console-tab.tsx')), []);
  if (!value) return error ? <Failure error={error} heading="h2" onRetry={retry} /> : <Loading />;
  return (
    <value.LeagueTab
      token={token}
      projectorToken={view.projectorToken}
      studentLink={`${reach.base}league/${view.room.code}`}
    />
  );
}
