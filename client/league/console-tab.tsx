import { strToU8, zipSync } from 'fflate';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { LEVELS } from '../../shared/deals/levels.ts';
import type { ScenarioSpec } from '../../shared/model/scenario.ts';
import type { LeagueView } from '../../shared/protocol/league.ts';
import { csvText } from '../../shared/tournament/report/csv.ts';
import { api } from '../lib/api.ts';
import { download } from '../lib/download.ts';
import { useAction } from '../lib/hooks.ts';
import { freshKey } from '../lib/saved-rooms.ts';
import { league as text } from '../messages/league.ts';
import { Button } from '../ui/button.tsx';
import { CopyButton } from '../ui/copy.tsx';
import { SelectField } from '../ui/fields.tsx';
import { ErrorNotice, Loading, Notice } from '../ui/states.tsx';
import { playLeague } from './play-league.ts';
import { LeagueStandings } from './standings.tsx';
import { useLeague } from './use-league.ts';

const USUAL_SETTINGS = { level: 3, open: false };

/** A folder for each student, as `tournament --submissions` reads them. */
function downloadEntries({ entries }: LeagueView): void {
  const files = entries.map(({ seat, student, source }) => [
    `${seat} ${student.replace(/[^\p{L}\p{N}]+/gu, '-')}/bot.mjs`,
    strToU8(source),
  ]);
  download('league-entries.zip', new Uint8Array(zipSync(Object.fromEntries(files))), 'application/zip');
}

function downloadResults({ standings }: LeagueView): void {
  const rows = standings.map(({ rank, seat, student, botName, rating, interval: [low, high], forfeits, fault }) => {
    return { rank, seat, student, bot: botName, rating, low, high, forfeits, fault, format_version: 1 };
  });
  download('league-results.csv', csvText(rows), 'text/csv');
}

export function LeagueTab(props: { token: string; projectorToken: string; studentLink: string }): JSX.Element {
  const { token, projectorToken, studentLink } = props;
  const { view, error, refresh, send } = useLeague(token, 5_000);
  const action = useAction();
  const [progress, setProgress] = useState<string | null>(null);
  const playing = useRef<AbortController | null>(null);
  useEffect(() => () => playing.current?.abort(), []);
  if (!view) return error ? <ErrorNotice error={error} /> : <Loading />;

  const { level, open } = view.settings ?? USUAL_SETTINGS;
  // The settings are read again first, because an earlier change may have been stored since this one was asked for.
  const change = (part: Partial<typeof USUAL_SETTINGS>): Promise<void> =>
    action.run(
      async () => send('settings', { ...((await refresh()).settings ?? USUAL_SETTINGS), ...part }),
      JSON.stringify(part),
    );
  const play = async (): Promise<void> => {
    playing.current = new AbortController();
    const { signal } = playing.current;
    const { entries } = await refresh();
    const deals = await api<ScenarioSpec[]>('room/league/deals', { token });
    const seed = freshKey();
    const onEntry = (index: number): void => setProgress(text.playing(index, entries.length));
    const standings = await playLeague(entries, { deals, seed, signal, onEntry }).finally(() => setProgress(null));
    if (standings) await send('results', { level, seed, standings });
  };

  return (
    <div class="columns league-tab">
      <section class="panel stack">
        <div class="stack tight">
          <h2>{text.title}</h2>
          <p class="small muted">{text.about}</p>
        </div>
        <SelectField
          label={text.level}
          value={level}
          options={LEVELS.map(({ level }) => [level, text.levelName(level)])}
          onChange={(chosen) => change({ level: chosen })}
        />
        <div class="row">
          <Button inactive={progress !== null} onClick={() => change({ open: !open })}>
            {open ? text.close : text.open}
          </Button>
          {view.settings && <CopyButton text={studentLink} label={text.copyLink} />}
        </div>
        <p role="status">{progress ?? text.entries(view.entries.length)}</p>
        <div class="row">
          <Button
            kind="primary"
            icon="play"
            inactive={action.busy || view.entries.length === 0}
            onClick={() => action.run(play)}
          >
            {text.play}
          </Button>
          {progress && <Button onClick={() => playing.current?.abort()}>{text.stop}</Button>}
        </div>
        <ErrorNotice error={action.error ?? error} />
      </section>
      <section class="panel stack">
        <h2>{text.standings}</h2>
        {view.outdated && (
          <Notice tone="warning">
            {text.outdated(view)} {text.playAgain}
          </Notice>
        )}
        <LeagueStandings rows={view.standings} faults />
        <div class="row">
          <a class="button small" href={`league#${projectorToken}`} target="_blank" rel="noopener">
            {text.show}
          </a>
          <Button
            size="small"
            icon="download"
            inactive={view.entries.length === 0}
            onClick={() => downloadEntries(view)}
          >
            {text.downloadEntries}
          </Button>
          <Button
            size="small"
            icon="download"
            inactive={view.standings.length === 0}
            onClick={() => downloadResults(view)}
          >
            {text.downloadResults}
          </Button>
        </div>
      </section>
    </div>
  );
}
