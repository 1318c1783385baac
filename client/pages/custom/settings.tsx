import type { JSX } from 'preact';
import { type BotId, DEFAULT_RIVALS } from '../../../shared/bots/catalogue.ts';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { MODES, type Mode } from '../../../shared/model/round.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import type { RoomInfo } from '../../../shared/protocol/views.ts';
import { DEFAULT_SCENARIO } from '../../../shared/scenarios/index.ts';
import type { DealRun } from '../../lib/saved-rooms.ts';
import type { ScenarioChoice } from '../../lib/scenario-link.ts';
import { modes as t } from '../../messages/modes.ts';
import { Check, Segments } from '../../ui/fields.tsx';

export interface Settings {
  /** The level of the deals, or null to play `scenario` in every round. */
  level: number | null;
  scenario: ScenarioChoice;
  /** Null until the player chooses rivals of their own. */
  bots: readonly BotId[] | null;
  mode: Mode;
  rounds: number;
  seconds: number | null;
  rank: RoomInfo['rank'];
  practice: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  level: 2,
  scenario: DEFAULT_SCENARIO,
  bots: null,
  mode: 'solo',
  rounds: 3,
  seconds: null,
  rank: 'rating',
  practice: false,
};

export function rivalsOf({ bots, mode, level }: Settings): readonly BotId[] {
  return bots ?? (mode === 'market' ? ['rival'] : level === null ? DEFAULT_RIVALS : [LEVELS[level - 1].rival]);
}

/** The first is the default. A market's turns always have a limit, so that nobody can stall the table. */
const LIMITS = { solo: [null, 180, 60, 30], market: [180, 60, 30, 15] };

/** A market has no skill score, so it has neither ratings nor practice. */
export function requestOf(settings: Settings, deal: DealRun | null): Request<'room:create'> {
  const { scenario, mode, rounds, seconds, rank, practice } = settings;
  const bots = [...rivalsOf(settings)];
  return {
    ...(deal ? { deal } : { scenario }),
    mode,
    rounds,
    seconds,
    bots,
    ...(mode === 'solo' && { rank, practice }),
  };
}

export function Rules({
  value,
  noMarket,
  onChange,
}: {
  value: Settings;
  /** Why no market is offered, or null. */
  noMarket: string | null;
  onChange(changes: Partial<Settings>): void;
}): JSX.Element {
  const solo = value.mode === 'solo';
  return (
    <div class="columns" style={{ '--column': '16rem' }}>
      <Segments<Mode>
        label={t.mode}
        hint={noMarket ?? (solo ? t.soloHint : t.marketHint)}
        value={value.mode}
        options={(noMarket ? (['solo'] as const) : MODES).map((mode) => [mode, t[mode]])}
        onChange={(mode) => onChange({ mode, seconds: LIMITS[mode][0] })}
      />
      <Segments
        label={t.rounds}
        value={value.rounds}
        options={[1, 3, 5, 10].map((rounds) => [rounds, String(rounds)])}
        onChange={(rounds) => onChange({ rounds })}
      />
      <Segments<number | null>
        label={solo ? t.roundTime : t.turnTime}
        value={value.seconds}
        options={LIMITS[value.mode].map((seconds) => [seconds, seconds === null ? t.noLimit : t.seconds(seconds)])}
        onChange={(seconds) => onChange({ seconds })}
      />
      {solo && (
        <>
          <Segments<Settings['rank']>
            label={t.rank}
            hint={t.rankHint}
            value={value.rank}
            options={[
              ['rating', t.byRating],
              ['value', t.byValue],
            ]}
            onChange={(rank) => onChange({ rank })}
          />
          <Check
            label={<strong>{t.practice}</strong>}
            hint={t.practiceHint}
            checked={value.practice}
            onChange={(practice) => onChange({ practice })}
          />
        </>
      )}
    </div>
  );
}
