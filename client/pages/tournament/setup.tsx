import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BOT_IDS } from '../../../shared/bots/catalogue.ts';
import { DEFAULT_SCENARIO } from '../../../shared/scenarios/index.ts';
import { HOSTED_LIMITS } from '../../../shared/tournament/request.ts';
import { navigate } from '../../lib/address.ts';
import { api } from '../../lib/api.ts';
import { useAction, useTitle } from '../../lib/hooks.ts';
import { fileOf, scenarioHash } from '../../lib/scenario-link.ts';
import { common } from '../../messages/common.ts';
import { dateTime } from '../../messages/format.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { Button } from '../../ui/button.tsx';
import { withCreateKey } from '../../ui/create-key.tsx';
import { Form } from '../../ui/fields.tsx';
import { BotPicker } from '../../ui/pickers.tsx';
import { ErrorNotice } from '../../ui/states.tsx';
import { keepTournament, ownTournaments } from './own-tournaments.ts';
import { type Opening, requestOf, type Settings, SettingsFields } from './settings.tsx';

const ROUNDS = [100, 1_000, 10_000, 100_000, 1_000_000, HOSTED_LIMITS.rounds];

const MANY_TESTS = 30;

/** A market or a long search starts from fewer rounds, which fit the server's time. A market also gets its own bot. */
function suited(next: Settings, before: Settings): Settings {
  const newMarket = next.mode === 'market' && before.mode !== 'market';
  const newSearch = next.scenario !== before.scenario && fileOf(next.scenario).tests > MANY_TESTS;
  const bots = newMarket ? BOT_IDS.filter((id) => id === 'rival' || next.bots.includes(id)) : next.bots;
  return { ...next, bots, rounds: newMarket || newSearch ? Math.min(next.rounds, 10_000) : next.rounds };
}

const USUAL: Settings = {
  scenario: DEFAULT_SCENARIO,
  bots: ['alg-iid', 'alg-gen-eager', 'sequential', 'lookahead', 'blind'],
  mode: 'solo',
  firms: 3,
  rounds: 1_000_000,
  seed: '',
};

export function Setup({ linked, linkError }: Opening): JSX.Element {
  useTitle(text.title);
  const [settings, setSettings] = useState(() => suited({ ...USUAL, scenario: linked ?? USUAL.scenario }, USUAL));
  const { run, busy, error } = useAction();
  const recent = ownTournaments();

  const start = async (): Promise<void> => {
    const request = requestOf(settings, settings.bots.length);
    const { id, token } = await withCreateKey((createKey) =>
      api<{ id: string; token: string }>('tournaments', { json: { ...request, createKey } }),
    );
    keepTournament({ id, token, name: fileOf(settings.scenario).name || common.ownScenario, startedAt: Date.now() });
    navigate(`tournament/${id}`);
  };

  const change = (next: Settings): void => setSettings(suited(next, settings));

  return (
    <div class="stack loose">
      <header class="row spread">
        <div class="stack tight">
          <h1>{text.title}</h1>
          <p class="lead">{text.lead}</p>
        </div>
        <Button icon="bot" onClick={async () => navigate(`tournament/write${await scenarioHash(settings.scenario)}`)}>
          {text.write}
        </Button>
      </header>
      <ErrorNotice error={linkError} />
      <Form class="tournament-setup" onSubmit={() => run(start)}>
        <BotPicker value={settings.bots} onChange={(bots) => change({ ...settings, bots })} />
        <div class="panel raised stack">
          <SettingsFields settings={settings} players={settings.bots.length} rounds={ROUNDS} onChange={change} />
          <ErrorNotice error={error} />
          <Button kind="primary" size="large" type="submit" icon="play" inactive={busy}>
            {text.start}
          </Button>
          <p class="small muted">{text.timeLimit}</p>
        </div>
      </Form>
      {recent.length > 0 && (
        <section class="stack tight">
          <h2>{text.recent}</h2>
          <ul class="plain-list stack tight">
            {recent.map(({ id, name, startedAt }) => (
              <li key={id}>
                <a href={`tournament/${id}`}>{name}</a> <span class="small muted">{dateTime(startedAt)}</span>
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}
