import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { LEVELS, rulesOfLevel } from '../../../shared/deals/levels.ts';
import { MARKET_FIRMS } from '../../../shared/limits.ts';
import { widerRulesOf } from '../../../shared/model/rules.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { ruleAgainstMarket } from '../../../shared/model/table.ts';
import { present } from '../../board/presentation.ts';
import { openForFriends, playAlone } from '../../game/start-match.ts';
import type { PageProps } from '../../lib/address.ts';
import { useAction, useLoaded, useTitle } from '../../lib/hooks.ts';
import { freshKey } from '../../lib/saved-rooms.ts';
import { fileOf, readScenarioHash, scenarioHash } from '../../lib/scenario-link.ts';
import { useConnection } from '../../lib/use-connection.ts';
import { characterOf } from '../../messages/content.ts';
import { list } from '../../messages/format.ts';
import { home } from '../../messages/home.ts';
import { modes as t } from '../../messages/modes.ts';
import { Button } from '../../ui/button.tsx';
import { Segments } from '../../ui/fields.tsx';
import { BotPicker, ScenarioPicker } from '../../ui/pickers.tsx';
import { ErrorNotice, Notice, Offline } from '../../ui/states.tsx';
import { DEFAULT_SETTINGS, Rules, requestOf, rivalsOf, type Settings } from './settings.tsx';

export const translated = true;

/** Someone who comes back from a game finds their choices as they left them. */
let lastSettings = DEFAULT_SETTINGS;

/** Sets up a match with friends, in a market, on a fixed scenario, or against any rivals. */
export default function Custom({ hash }: PageProps): JSX.Element {
  useTitle(t.setUp);
  const { connection, online } = useConnection();
  const [chosen, setSettings] = useState(lastSettings);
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
    if (scenario) change({ scenario, level: null });
    return true;
  }, [hash]);

  const { level } = chosen;
  const scenario = useMemo(() => buildScenario(fileOf(chosen.scenario)), [chosen.scenario]);
  const { value: editorHash } = useLoaded(() => scenarioHash(chosen.scenario), [chosen.scenario]);
  const candidates = level === null ? [scenario.candidates.length] : LEVELS[level - 1].candidates;
  const rules = level === null ? scenario : rulesOfLevel(level);
  const { hires } = widerRulesOf(rules);
  const mostFirms = Math.min(MARKET_FIRMS.max, Math.floor(Math.min(...candidates) / hires));
  const noMarket = ruleAgainstMarket(rules) ? t.noMarket : mostFirms < MARKET_FIRMS.min ? t.tooFewForMarket : null;
  const settings: Settings = noMarket && chosen.mode === 'market' ? { ...chosen, mode: 'solo', seconds: null } : chosen;
  const rivals = rivalsOf(settings);

  const start = async (alone: boolean): Promise<void> => {
    const firms = rivals.length + (alone ? 1 : 2);
    if (settings.mode === 'market' && (firms < MARKET_FIRMS.min || firms > mostFirms)) return setTableUnfit(true);
    const deal = level === null ? null : { level, seed: freshKey(), from: 0 };
    const request = requestOf(settings, deal);
    if (alone) await playAlone(connection, request, deal ? { kind: 'deals', deal } : undefined);
    else await openForFriends(connection, request);
  };

  const actions = (at: string): JSX.Element => {
    const press = (alone: boolean): Promise<void> => {
      setPressedAt(at);
      return run(() => start(alone));
    };
    const inactive = busy || !(linked.value || linked.error);
    const summary = [
      level === null ? present(scenario).title : home.level(level),
      t.roundCount(settings.rounds),
      rivals.length > 0 && home.against(list(rivals.map(characterOf))),
    ];
    return (
      <div class="stack tight">
        <div class="row">
          <Button kind="primary" icon="play" inactive={inactive} onClick={() => press(true)}>
            {home.play}
          </Button>
          <Button icon="people" inactive={inactive} onClick={() => press(false)}>
            {t.invite}
          </Button>
        </div>
        <p class="small muted">{summary.filter(Boolean).join(' · ')}</p>
        {pressedAt === at && <ErrorNotice error={error} />}
        {pressedAt === at && tableUnfit && <Notice tone="bad">{t.marketSize(mostFirms)}</Notice>}
      </div>
    );
  };

  return (
    <div class="stack">
      <h1>{t.setUp}</h1>
      <ErrorNotice error={linked.error} />
      {actions('top')}
      <section class="panel stack">
        <Segments
          label={t.candidates}
          value={level === null}
          options={[
            [false, t.newDeals],
            [true, t.fixedScenario],
          ]}
          onChange={(fixed) => change({ level: fixed ? null : DEFAULT_SETTINGS.level })}
        />
        {level === null ? (
          <>
            <ScenarioPicker value={settings.scenario} onChange={(choice) => change({ scenario: choice })} />
            <p class="muted">
              {present(scenario).story} {editorHash && <a href={`editor${editorHash}`}>{t.edit}</a>}
            </p>
          </>
        ) : (
          <Segments<number>
            label={t.level}
            value={level}
            options={LEVELS.map((entry) => [entry.level, String(entry.level)])}
            onChange={(next) => change({ level: next })}
          />
        )}
        <Rules value={settings} noMarket={noMarket} onChange={change} />
        <details>
          <summary>
            {t.rivals} ({rivals.length})
          </summary>
          <BotPicker characters value={rivals} onChange={(bots) => change({ bots })} />
          <p class="small muted">{t.whyPaperBotsLose}</p>
        </details>
        {actions('bottom')}
      </section>
      <Offline online={online} />
    </div>
  );
}
