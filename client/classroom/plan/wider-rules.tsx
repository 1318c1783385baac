import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { RULES, WIDER_RULE_NAMES, type WiderRules } from '../../../shared/model/rules.ts';
import { ruleFields } from '../../messages/rule-fields.ts';
import { teach as t } from '../../messages/teach.ts';
import { SelectField, TextField } from '../../ui/fields.tsx';
import type { RulesDraft } from './draft.ts';

interface WiderRuleFieldsProps {
  rules: RulesDraft;
  /** What holds while a field is left alone. A treatment has none, since it follows each round. */
  unset?: WiderRules;
  onChange(changes: Partial<RulesDraft>): void;
}

function RuleField({ name, rules, unset, onChange }: WiderRuleFieldsProps & { name: keyof WiderRules }): JSX.Element {
  const { values } = RULES[name];
  const { label, shortLabel = label, choices = {} } = ruleFields[name];
  const set = (value: string | undefined): void => onChange({ [name]: value });
  const usual = unset?.[name].toString();
  if ('choices' in values) {
    const options = Object.entries(choices) as [string | undefined, string][];
    return (
      <SelectField
        label={shortLabel}
        value={rules[name] ?? usual}
        options={unset ? options : [[undefined, t.asRound], ...options]}
        onChange={set}
      />
    );
  }
  const { whole, min, max, mostInRoom = max } = values;
  const input = { type: 'number', min, max: mostInRoom, step: whole ? 1 : 'any', placeholder: usual ?? '' } as const;
  return <TextField label={shortLabel} value={rules[name] ?? ''} onChange={set} input={input} />;
}

/** Most classes need none of the wider rules, so their fields are folded away until one is set. */
export function WiderRuleFields(props: WiderRuleFieldsProps): JSX.Element {
  const [startsOpen] = useState(WIDER_RULE_NAMES.some((name) => props.rules[name]));
  return (
    <details class="plan-wide" open={startsOpen}>
      <summary>{t.moreRules}</summary>
      <div class="columns plan-more">
        {WIDER_RULE_NAMES.map((name) => (
          <RuleField key={name} name={name} {...props} />
        ))}
      </div>
    </details>
  );
}
