import './host.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { HostView } from '../../../shared/protocol/views.ts';
import { Watch, type Watched } from '../../classroom/overview.tsx';
import { useReach } from '../../classroom/reach.tsx';
import { saveClass, savedHostToken } from '../../classroom/saved-classes.ts';
import type { PageProps } from '../../lib/address.ts';
import { useTitle } from '../../lib/hooks.ts';
import { classroom } from '../../messages/classroom.ts';
import { host as t } from '../../messages/host.ts';
import { league } from '../../messages/league.ts';
import { Notice } from '../../ui/states.tsx';
import { Tabs } from '../../ui/tabs.tsx';
import { Downloads } from './downloads.tsx';
import { Joining } from './joining.tsx';
import { KeepLink } from './keep-link.tsx';
import { League } from './league.tsx';
import { OtherDevice, ScreenLink } from './links.tsx';
import { Platform } from './platform.tsx';
import { Ranking } from './ranking.tsx';
import { RoundControls } from './round-controls.tsx';
import { Settings } from './settings.tsx';
import { Students } from './students.tsx';
import { useKeptTab } from './use-kept-tab.ts';

function Console(watched: Watched<HostView>): JSX.Element {
  const { view, token } = watched;
  const { room } = view;
  const props = { ...watched, reach: useReach(view) };
  useTitle(`${t.console}: ${room.title}`);
  useEffect(() => {
    // Who may open a platform's class is for that platform to say each time, so this device does not keep its token.
    if (!room.platform) saveClass(view, token);
  }, [token]);
  const tabs = [
    { title: t.students, content: <Students {...props} /> },
    { title: classroom.standings, content: <Ranking {...props} /> },
    { title: t.files, content: <Downloads {...props} /> },
    ...(room.platform ? [{ title: room.platform, content: <Platform {...props} name={room.platform} /> }] : []),
    { title: league.tab, content: <League {...props} />, keep: true },
    { title: t.settings, content: <Settings {...props} /> },
  ];
  const choice = useKeptTab(tabs);
  return (
    <div class="stack console">
      <header class="row spread">
        <div class="console-title">
          <p class="eyebrow">
            {t.kind[room.kind]} · {t.console}
          </p>
          <h1>{room.title}</h1>
        </div>
        <div class="row">
          <ScreenLink view={view} page="projector" label={classroom.projector} look="small" />
          <ScreenLink view={view} page="debrief" label={classroom.debrief} look="small" />
          <OtherDevice {...props} />
        </div>
      </header>
      {room.rehearsal && (
        <Notice tone="warning">
          <p>
            {t.rehearsal} <a href={`teach/copy/${room.code}`}>{t.setUpReal}</a>
          </p>
        </Notice>
      )}
      <div class="console-top">
        <RoundControls {...props} />
        <Joining {...props} />
      </div>
      <KeepLink {...props} />
      <Tabs label={t.sections} tabs={tabs} choice={choice} />
    </div>
  );
}

export default function Host({ params, hash }: PageProps): JSX.Element {
  return (
    <Watch<HostView> page="host" hash={hash} saved={savedHostToken(params[0])}>
      {(watched) => <Console {...watched} />}
    </Watch>
  );
}
