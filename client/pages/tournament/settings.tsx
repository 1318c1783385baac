import type { JSX } from 'preact';
import type { BotId } from '../../../shared/bots/catalogue.ts';
import { MARKET_FIRMS } from '../../../shared/limits.ts';
import { MODES, type Mode } from '../../../shared/model/round.ts';
import { widerRulesOf } from '../../../shared/model/rules.ts';
import { ruleAgainstMarket } from '../../../shared/model/table.ts';
import { count } from '../../../shared/tournament/report/wording.ts';
import type { TournamentRequest } from '../../../shared/tournament/request.ts';
import { TOURNAMENT_LIMITS } from '../../../shared/tournament/setup.ts';
import { fileOf, type ScenarioChoice } from '../../lib/scenario-link.ts';
import { modes } from '../../messages/modes.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { Segments, SelectField, TextField } from '../../ui/fields.tsx';
import { ScenarioPicker } from '../../ui/pickers.tsx';

export interface Settings {
  scenario: ScenarioChoice;
  bots: BotId[];
  mode: Mode;
  firms: number;
  rounds: number;
  seed: string;
}

/** What both forms are opened with: the scenario in the address, or why it could not be read. */
export interface Opening {
  linked: ScenarioChoice | null;
  linkError: unknown;
}

/** How many firms could each fill their team from the scenario's candidates. */
function roomForFirms(scenario: ScenarioChoice): number {
  const file = fileOf(scenario);
  const candidates = file.candidates.reduce((sum, entry) => sum + (entry.count ?? 1), 0);
  return Math.floor(candidates / widerRulesOf(file).hires);
}

/** Why the scenario cannot be played as a market, or null. */
function whyNoMarket(scenario: ScenarioChoice): string | null {
  if (ruleAgainstMarket(fileOf(scenario))) return modes.noMarket;
  return roomForFirms(scenario) < MARKET_FIRMS.min ? modes.tooFewForMarket : null;
}

const modeOf = ({ scenario, mode }: Settings): Mode => (whyNoMarket(scenario) ? 'solo' : mode);

/** The table sizes that the scenario and the number of players allow. */
function tableSizes({ scenario }: Settings, players: number): number[] {
  const most = Math.max(MARKET_FIRMS.min, Math.min(MARKET_FIRMS.max, players, roomForFirms(scenario)));
  return Array.from({ length: most - MARKET_FIRMS.min + 1 }, (_, i) => MARKET_FIRMS.min + i);
}

const firmsOf = (settings: Settings, players: number): number =>
  Math.min(settings.firms, Math.max(...tableSizes(settings, players)));

export function requestOf(settings: Settings, players: number): TournamentRequest {
  const { scenario, bots, rounds, seed } = settings;
  const mode = modeOf(settings);
  const firms = mode === 'market' ? firmsOf(settings, players) : undefined;
  return { scenario, bots, mode, rounds, firms, seed: seed.trim() || undefined };
}

interface FieldsProps {
  settings: Settings;
  players: number;
  rounds: number[];
  onChange(settings: Settings): void;
}

export function SettingsFields({ settings, players, rounds, onChange }: FieldsProps): JSX.Element {
  const set = (change: Partial<Settings>): void => onChange({ ...settings, ...change });
  const noMarket = whyNoMarket(settings.scenario);
  const mode = modeOf(settings);
  return (
    <>
      <ScenarioPicker compact value={settings.scenario} onChange={(scenario) => set({ scenario })} />
      <Segments
        label={text.mode}
        hint={noMarket ?? text.modeHints[mode]}
        value={mode}
        options={(noMarket ? (['solo'] as const) : MODES).map((offered) => [offered, text.modes[offered]])}
        onChange={(chosen) => set({ mode: chosen })}
      />
      {mode === 'market' && (
        <Segments
          label={text.firms}
          value={firmsOf(settings, players)}
          options={tableSizes(settings, players).map((size) => [size, String(size)])}
          onChange={(firms) => set({ firms })}
        />
      )}
      <SelectField
        label={text.rounds}
        hint={text.roundsHint}
        value={settings.rounds}
        options={rounds.map((option) => [option, count(option)])}
        onChange={(rounds) => set({ rounds })}
      />
      <TextField
        label={text.seed}
        hint={text.seedHint}
        value={settings.seed}
        onChange={(seed) => set({ seed })}
        input={{ maxLength: TOURNAMENT_LIMITS.seedLength, autocomplete: 'off' }}
      />
    </>
  );
}
