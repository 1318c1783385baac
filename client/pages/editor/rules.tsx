import type { JSX } from 'preact';
import { SCENARIO_LIMITS } from '../../../shared/limits.ts';
import { isWider, RULES, type RuleName, type RuleValue } from '../../../shared/model/rules.ts';
import { editor } from '../../messages/editor.ts';
import { ruleFields } from '../../messages/rule-fields.ts';
import { Segments } from '../../ui/fields.tsx';
import type { Draft } from './draft.ts';
import { NumberField } from './number-field.tsx';
import { tidy } from './shapes.ts';

function RuleField({ name, draft: { file, scenario, edit } }: { name: RuleName; draft: Draft }): JSX.Element {
  const { values, usual } = RULES[name];
  const { label, hint, percent, upToCandidates, choices = {} } = ruleFields[name];
  const value = scenario[name];
  const set = (next: RuleValue, topic?: string): string | null =>
    edit({ ...file, [name]: isWider(name) && next === usual ? undefined : next }, topic);
  if ('choices' in values) {
    const options = Object.entries(choices) as [RuleValue, string][];
    return <Segments label={label} hint={hint(value)} value={value} options={options} onChange={(next) => set(next)} />;
  }
  const shown = (number: number): number => (percent ? tidy(100 * number, 12) : number);
  const max = upToCandidates ? scenario.candidates.length : shown(values.max);
  return (
    <NumberField
      whole={values.whole}
      label={label}
      hint={hint(value)}
      min={shown(values.min)}
      max={max < SCENARIO_LIMITS.largestNumber ? max : undefined}
      value={shown(value as number)}
      onChange={(next) => set(percent ? tidy(next / 100, 12) : next, name)}
    />
  );
}

export function Rules({ draft }: { draft: Draft }): JSX.Element {
  return (
    <section class="panel stack">
      <h2>{editor.rules}</h2>
      <div class="columns editor-rules">
        {(Object.keys(ruleFields) as RuleName[]).map((name) => (
          <RuleField key={name} name={name} draft={draft} />
        ))}
      </div>
    </section>
  );
}
