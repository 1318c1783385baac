import { confirm } from '../../ui/dialog.tsx';
import '../tournament/tournament.css';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import example from '../../../docs/examples/bot.mjs?raw';
import type { ScenarioSpec } from '../../../shared/model/scenario.ts';
import type { LeagueView } from '../../../shared/protocol/league.ts';
import { playLeague } from '../../league/play-league.ts';
import { LeagueStandings } from '../../league/standings.tsx';
import { useLeague } from '../../league/use-league.ts';
import { api } from '../../lib/api.ts';
import { useAction } from '../../lib/hooks.ts';
import { recallDraft, rememberDraft } from '../../lib/storage.ts';
import { dateTime } from '../../messages/format.ts';
import { league as text } from '../../messages/league.ts';
import { tournament } from '../../messages/tournament.ts';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice, Loading, Notice } from '../../ui/states.tsx';
import { CodeEditor } from '../tournament/code-editor.tsx';
import { Printed } from '../tournament/printed.tsx';
import { ViewReference } from '../tournament/view-reference.tsx';

export function EntryEditor({ code, token }: { code: string; token: string }): JSX.Element {
  const { view, error, send } = useLeague(token, 20_000);
  const key = `league-draft-${code}`;
  const [draft, setDraft] = useState(() => recallDraft<{ version: 1; source: string }>(key)?.source);
  const [tried, setTried] = useState<{ rows: LeagueView['standings']; printed: string[]; source: string } | null>(null);
  const [trying, handingIn] = [useAction(), useAction()];
  const playing = useRef<AbortController | null>(null);
  useEffect(() => () => playing.current?.abort(), []);
  if (!view) return error ? <ErrorNotice error={error} /> : <Loading heading="h1" />;

  const entry = view.entries.at(0);
  const source = draft ?? entry?.source ?? example;
  const edit = (next: string): void => {
    setDraft(next);
    rememberDraft(key, { version: 1, source: next });
  };
  const reset = async (): Promise<void> => {
    const { reset: title, resetText } = tournament;
    if (await confirm({ title, text: resetText, action: title, danger: true })) edit(example);
  };
  const tryIt = (): Promise<void> =>
    trying.run(async () => {
      playing.current = new AbortController();
      const { signal } = playing.current;
      const deals = await api<ScenarioSpec[]>('room/league/deals', { token });
      const printed: string[] = [];
      const rows = await playLeague([{ seat: 1, source }], {
        deals,
        seed: 'practice',
        signal,
        onPrint: (line) => printed.push(line),
      });
      if (rows) setTried({ rows: rows.map((row) => ({ ...row, student: null })), printed, source });
    });
  // The entry is stored first, so that a slow trial cannot make it late. The trial then shows whether it works.
  const handIn = async (): Promise<void> => {
    await send('entry', { source });
    if (tried?.source !== source) void tryIt();
  };
  const handedInFaulty =
    tried !== null && tried.source === entry?.source && tried.rows.some(({ forfeits }) => forfeits > 0);
  const status = entry
    ? `${text.handedIn(dateTime(entry.time))} ${entry.source === source ? '' : text.changedSince}`
    : text.notHandedIn;

  return (
    <div class="stack">
      <header class="row spread">
        <h1>{text.title}</h1>
        <a class="button small" href={`room/${code}`}>
          {text.back}
        </a>
      </header>
      <p class="lead">{text.lead}</p>
      {!view.settings?.open && <Notice tone="warning">{text.closed}</Notice>}
      <CodeEditor value={source} onChange={edit} onRun={tryIt} />
      <div class="row">
        <Button icon="play" inactive={trying.busy} onClick={tryIt}>
          {text.tryIt}
        </Button>
        {trying.busy && <Button onClick={() => playing.current?.abort()}>{text.stop}</Button>}
        <Button kind="primary" inactive={handingIn.busy} onClick={() => handingIn.run(handIn)}>
          {text.handIn}
        </Button>
        <Button kind="quiet" inactive={source === example} onClick={reset}>
          {tournament.reset}
        </Button>
        <span class="small muted">{text.length(source.length)}</span>
      </div>
      <p role="status">
        {status} {trying.busy && text.trying}
      </p>
      {handedInFaulty && <Notice tone="warning">{text.faulty}</Notice>}
      <ErrorNotice error={handingIn.error ?? trying.error ?? error} />
      {tried && (
        <section class="panel stack tight">
          <h2>{text.practice}</h2>
          <LeagueStandings rows={tried.rows} faults />
          <Printed lines={tried.printed} />
        </section>
      )}
      {view.standings.length > 0 && (
        <section class="panel stack tight">
          <h2>{text.ownResult}</h2>
          {view.playedLevel !== view.settings?.level && <p class="small">{text.outdated(view)}</p>}
          <LeagueStandings rows={view.standings} faults />
        </section>
      )}
      <ViewReference />
    </div>
  );
}
