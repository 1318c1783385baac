import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { BOT_IDS, type BotId } from '../../shared/bots/catalogue.ts';
import { SCENARIO_IDS } from '../../shared/scenarios/index.ts';
import { fileOf, type ScenarioChoice } from '../lib/scenario-link.ts';
import { common } from '../messages/common.ts';
import { bots, characterOf, localized } from '../messages/content.ts';
import { summaryOf } from '../messages/summary.ts';
import { Check, SelectField } from './fields.tsx';

interface ScenarioPickerProps {
  value: ScenarioChoice;
  onChange(choice: ScenarioChoice): void;
  label?: string;
  /** A drop-down in place of tiles. */
  compact?: boolean;
}

function nameOf(choice: ScenarioChoice): string {
  return localized(fileOf(choice)).name || common.ownScenario;
}

function sizeOf(choice: ScenarioChoice): string {
  const file = fileOf(choice);
  const count = file.candidates.reduce((sum, entry) => sum + (entry.count ?? 1), 0);
  return summaryOf(count, file);
}

/** The built-in scenarios, and one's own once it has been the value. */
export function ScenarioPicker({
  value,
  onChange,
  label = common.scenario,
  compact,
}: ScenarioPickerProps): JSX.Element {
  const group = useId();
  const own = useRef<ScenarioChoice[]>([]);
  if (typeof value !== 'string') own.current = [value];
  const choices = [...own.current, ...SCENARIO_IDS];
  if (compact) {
    const options = choices.map((choice) => [choice, nameOf(choice)] as const);
    return <SelectField label={label} hint={sizeOf(value)} value={value} options={options} onChange={onChange} />;
  }
  return (
    <fieldset>
      <legend>{label}</legend>
      <div class="tiles">
        {choices.map((choice, i) => (
          <Check
            key={i}
            tile
            group={group}
            label={nameOf(choice)}
            hint={sizeOf(choice)}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />
        ))}
      </div>
    </fieldset>
  );
}

interface BotPickerProps {
  value: readonly BotId[];
  onChange(bots: BotId[]): void;
  label?: string;
  /** Names each bot as players know it, with its name in the paper second. */
  characters?: boolean;
}

export function BotPicker({ value, onChange, label = common.bots, characters }: BotPickerProps): JSX.Element {
  return (
    <fieldset>
      <legend>{label}</legend>
      <div class="tiles">
        {BOT_IDS.map((id) => (
          <Check
            key={id}
            tile
            label={characters ? characterOf(id) : bots[id].name}
            hint={bots[id].description}
            checked={value.includes(id)}
            onChange={(checked) => onChange(BOT_IDS.filter((bot) => (bot === id ? checked : value.includes(bot))))}
          />
        ))}
      </div>
    </fieldset>
  );
}
