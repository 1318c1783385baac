import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import example from '../../../docs/examples/bot.mjs?raw';
import { DEFAULT_SCENARIO } from '../../../shared/scenarios/index.ts';
import { download } from '../../lib/download.ts';
import { useTitle } from '../../lib/hooks.ts';
import { recallDraft, rememberDraft } from '../../lib/storage.ts';
import { bots as botTexts } from '../../messages/content.ts';
import { list } from '../../messages/format.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { Button } from '../../ui/button.tsx';
import { confirm } from '../../ui/dialog.tsx';
import { BotPicker } from '../../ui/pickers.tsx';
import { ErrorNotice } from '../../ui/states.tsx';
import { CodeEditor } from './code-editor.tsx';
import { Printed } from './printed.tsx';
import { Results } from './results.tsx';
import { type Opening, requestOf, type Settings, SettingsFields } from './settings.tsx';
import { useLocalTournament } from './use-local-tournament.ts';
import { ViewReference } from './view-reference.tsx';
import { STUDENT_FILE } from './worker-messages.ts';

const ROUNDS = [100, 1_000, 10_000, 100_000, 1_000_000];
const KEY = 'bot-source';

export function Workshop({ linked, linkError }: Opening): JSX.Element {
  useTitle(text.write);
  const [source, setSource] = useState(() => recallDraft<string>(KEY) ?? example);
  const [settings, setSettings] = useState<Settings>({
    scenario: linked ?? DEFAULT_SCENARIO,
    bots: ['alg-iid', 'sequential', 'lookahead', 'blind'],
    mode: 'solo',
    firms: 3,
    rounds: 10_000,
    seed: '1',
  });
  const { run, start, stop } = useLocalTournament();
  const results = useRef<HTMLDivElement>(null);
  const playing = run?.tournament !== undefined;
  const counted = (run?.tournament?.result.rounds ?? 0) > 0;
  useEffect(() => {
    if (playing) results.current?.querySelector('section')?.scrollIntoView({ block: 'nearest' });
  }, [playing, counted]);

  const players = settings.bots.length + 1;
  const begin = (): Promise<void> => start(source, requestOf(settings, players));
  const edit = (next: string): void => {
    setSource(next);
    rememberDraft(KEY, next);
  };
  const reset = async (): Promise<void> => {
    if (await confirm({ title: text.reset, text: text.resetText, action: text.reset, danger: true })) edit(example);
  };

  return (
    <div class="stack loose">
      <header class="row spread">
        <div class="stack tight">
          <h1>{text.write}</h1>
          <p class="lead">{text.writeLead}</p>
        </div>
        <a class="button small" href="tournament">
          {text.builtIns}
        </a>
      </header>
      <ErrorNotice error={linkError} />
      <div class="tournament-setup">
        <div class="stack">
          <CodeEditor value={source} onChange={edit} onRun={begin} />
          <ErrorNotice error={run?.error} />
          <div class="row">
            <Button kind="primary" icon="play" onClick={begin}>
              {run?.busy ? text.runAgain : text.run}
            </Button>
            <Button icon="download" onClick={() => download(STUDENT_FILE, source, 'text/javascript')}>
              {text.downloadBot}
            </Button>
            <Button kind="quiet" inactive={source === example} onClick={reset}>
              {text.reset}
            </Button>
          </div>
          <Printed lines={run?.printed ?? []} />
          <ViewReference />
          <details>
            <summary>{text.opponents(list(settings.bots.map((id) => botTexts[id].name)))}</summary>
            <BotPicker value={settings.bots} onChange={(bots) => setSettings({ ...settings, bots })} />
          </details>
        </div>
        <div class="panel stack">
          <SettingsFields settings={settings} players={players} rounds={ROUNDS} onChange={setSettings} />
        </div>
      </div>
      <div ref={results}>
        {run?.tournament ? (
          <Results tournament={run.tournament} source={run.source} onStop={stop} />
        ) : (
          <p class="panel muted state">{run?.busy ? text.loadingBot : text.notRun}</p>
        )}
      </div>
    </div>
  );
}
