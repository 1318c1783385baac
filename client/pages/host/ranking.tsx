import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { StandingsTable, Yardsticks } from '../../classroom/standings.tsx';
import { useLoaded } from '../../lib/hooks.ts';
import { classroom } from '../../messages/classroom.ts';
import { host as t } from '../../messages/host.ts';
import { Empty, Failure, Loading } from '../../ui/states.tsx';
import type { ConsoleProps } from './console.ts';
import { PAGE, ShowMore } from './show-more.tsx';

export function Ranking({ view: { room, standings, revision }, connection }: ConsoleProps): JSX.Element {
  const [limit, setLimit] = useState(PAGE);
  const { value, error, retry } = useLoaded(async () => {
    const offsets = Array.from({ length: limit / PAGE }, (_, i) => i * PAGE);
    const pages = await Promise.all(offsets.map((offset) => connection.ask('room:standings', { offset, limit: PAGE })));
    return { rows: pages.flatMap((page) => page.standings), total: pages[0].total };
  }, [limit, revision]);
  // The table stays while a newer one loads, or the page would jump.
  const latest = useRef(value);
  latest.current = value ?? latest.current;
  const shown = latest.current;

  if (error) return <Failure error={error} onRetry={retry} />;
  if (!shown) return <Loading />;
  if (shown.total === 0) {
    return (
      <Empty title={t.noStandings}>
        <p class="muted">{t.noStandingsHint}</p>
      </Empty>
    );
  }
  return (
    <div class="stack">
      <p class="small muted">
        {classroom.rankedBy[room.rank]} {shown.rows.some(({ provisional }) => provisional) && t.fewRoundsLast}
      </p>
      <Yardsticks standings={standings} rank={room.rank} />
      <StandingsTable rows={shown.rows} measures={['rounds', 'value', 'luck', 'rating']} />
      <ShowMore limit={limit} total={shown.total} onChange={setLimit} />
    </div>
  );
}
