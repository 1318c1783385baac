import type { JSX } from 'preact';
import { tidyCode } from '../../../shared/protocol/codes.ts';
import { LeagueStandings } from '../../league/standings.tsx';
import { useLeague } from '../../league/use-league.ts';
import type { PageProps } from '../../lib/address.ts';
import { useTitle } from '../../lib/hooks.ts';
import { savedRoom } from '../../lib/saved-rooms.ts';
import { league as text } from '../../messages/league.ts';
import { Empty, ErrorNotice, Notice } from '../../ui/states.tsx';
import { EntryEditor } from './entry-editor.tsx';

export const frame = 'focused';

function ProjectedStandings({ token }: { token: string }): JSX.Element {
  const { view, error } = useLeague(token, 3_000);
  return (
    <div class="stack league-screen">
      <h1>{view ? `${text.title}: ${view.title}` : text.title}</h1>
      <ErrorNotice error={error} />
      {view?.outdated && <Notice tone="warning">{text.outdated(view)}</Notice>}
      {view && <LeagueStandings rows={view.standings} />}
    </div>
  );
}

/** `league/CODE` is a student's editor, and `league#TOKEN` shows the standings on a projector. */
export default function LeaguePage({ params: [typed], hash }: PageProps): JSX.Element {
  useTitle(text.title);
  if (typed === undefined) return <ProjectedStandings token={hash} />;
  const { code, seatToken } = savedRoom(tidyCode(typed));
  if (seatToken) return <EntryEditor code={code} token={seatToken} />;
  return (
    <Empty title={text.joinFirst} heading="h1">
      <a class="button primary" href={`room/${code}`}>
        {text.join}
      </a>
    </Empty>
  );
}
