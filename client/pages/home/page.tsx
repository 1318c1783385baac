import './home.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { MARKET_FIRMS } from '../../../shared/limits.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import type { PageProps } from '../../app/app.tsx';
import { present } from '../../board/presentation.ts';
import { navigate } from '../../lib/address.ts';
import { useAction, useLoaded, useTitle } from '../../lib/hooks.ts';
import { joinRoom } from '../../lib/join-room.ts';
import { savedRooms, saveRoom } from '../../lib/saved-rooms.ts';
import { fileOf, readScenarioHash, scenarioHash } from '../../lib/scenario-link.ts';
import { recall } from '../../lib/storage.ts';
import { useConnection } from '../../lib/use-connection.ts';
import { bots, localizedName } from '../../messages/content.ts';
import { list } from '../../messages/format.ts';
import { home as t } from '../../messages/home.ts';
import { Button } from '../../ui/button.tsx';
import { CodeForm } from '../../ui/code-form.tsx';
import { withCreateKey } from '../../ui/create-key.tsx';
import { BotPicker, ScenarioPicker } from '../../ui/pickers.tsx';
import { ErrorNotice, Notice, Offline } from '../../ui/states.tsx';
import { Preview } from './preview.tsx';
import { DEFAULT_SETTINGS, Rules, requestOf, type Settings } from './settings.tsx';

export const translated = true;

/** Someone who comes back from a game finds their choices as they left them. */
let lastSettings = DEFAULT_SETTINGS;

function OpenRooms(): JSX.Element | null {
  const rooms = savedRooms().filter(({ seatToken, title, over }) => seatToken && title && !over);
  if (rooms.length === 0) return null;
  return (
    <p class="row small">
      <strong>{t.carryOn}</strong>
      {rooms.slice(0, 3).map(({ code, title }) => (
        <a key={code} class="open-room" href={`room/${code}`}>
          {localizedName(title ?? '')} ({code})
        </a>
      ))}
    </p>
  );
}

export default function Home({ hash }: PageProps): JSX.Element {
  useTitle(null);
  const { connection, online } = useConnection();
  const [settings, setSettings] = useState(lastSettings);
  const [pressedAt, setPressedAt] = useState('top');
  const [tableUnfit, setTableUnfit] = useState(false);
  const { run, busy, error } = useAction();
  const change = (changes: Partial<Settings>): void => {
    lastSettings = { ...lastSettings, ...changes };
    setSettings(lastSettings);
    setTableUnfit(false);
  };

  const linked = useLoaded(async () => {
    const scenario = await readScenarioHash(hash);
    if (scenario) change({ scenario });
    return true;
  }, [hash]);

  const scenario = useMemo(() => buildScenario(fileOf(settings.scenario)), [settings.scenario]);
  const { value: editorHash } = useLoaded(() => scenarioHash(settings.scenario), [settings.scenario]);
  const mostFirms = Math.min(MARKET_FIRMS.max, scenario.candidates.length);

  const start = async (alone: boolean): Promise<void> => {
    const firms = settings.bots.length + (alone ? 1 : 2);
    if (settings.mode === 'market' && (firms < MARKET_FIRMS.min || firms > mostFirms)) return setTableUnfit(true);
    const { code, hostToken } = await withCreateKey((createKey) =>
      connection.ask('room:create', { ...requestOf(settings), createKey }),
    );
    saveRoom(code, { hostToken, key: undefined, seatToken: undefined });
    if (alone) {
      connection.hold({ token: hostToken, onView() {}, onRefused() {} }, { held: true });
      await joinRoom(connection, code, { name: recall<string>('name') ?? t.defaultName });
      await connection.insist('room:start', { round: 1 });
    }
    navigate(`room/${code}`);
  };

  const actions = (at: string): JSX.Element => {
    const press = (alone: boolean): Promise<void> => {
      setPressedAt(at);
      return run(() => start(alone));
    };
    const inactive = busy || !(linked.value || linked.error);
    return (
      <div class="stack tight">
        <div class="row home-actions">
          <Button kind="primary" size="large" icon="play" inactive={inactive} onClick={() => press(true)}>
            {t.play}
          </Button>
          <Button inactive={inactive} onClick={() => press(false)}>
            {t.invite}
          </Button>
        </div>
        <p class="small muted">
          {[
            present(scenario).title,
            t.roundCount(settings.rounds),
            settings.bots.length > 0 && t.against(list(settings.bots.map((id) => bots[id].name))),
          ]
            .filter(Boolean)
            .join(' · ')}
        </p>
        {pressedAt === at && <ErrorNotice error={error} />}
        {pressedAt === at && tableUnfit && <Notice tone="bad">{t.marketSize(mostFirms)}</Notice>}
      </div>
    );
  };

  return (
    <div class="stack loose">
      <section class="hero">
        <div class="stack">
          <h1>{t.headline}</h1>
          <p class="lead">{t.pitch}</p>
          <ErrorNotice error={linked.error} />
          {actions('top')}
          <CodeForm label={t.haveCode} />
          <OpenRooms />
        </div>
        <Preview scenario={scenario} />
      </section>
      <section class="panel stack">
        <h2>{t.setUp}</h2>
        <ScenarioPicker value={settings.scenario} onChange={(choice) => change({ scenario: choice })} />
        <p class="muted">
          {present(scenario).story} <a href={`editor${editorHash ?? ''}`}>{t.edit}</a>
        </p>
        <Rules value={settings} onChange={change} />
        <details>
          <summary>
            {t.rivals} ({settings.bots.length})
          </summary>
          <BotPicker value={settings.bots} onChange={(chosen) => change({ bots: chosen })} />
        </details>
        {actions('bottom')}
      </section>
      <Offline online={online} />
    </div>
  );
}
