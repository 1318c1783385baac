import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SERVER_LIMITS as LIMITS } from '../../../shared/limits.ts';
import type { BarRule, WiderRules } from '../../../shared/model/rules.ts';
import { teach as t } from '../../messages/teach.ts';
import { SelectField, TextField } from '../../ui/fields.tsx';
import type { RulesDraft } from './draft.ts';

interface WiderRuleFieldsProps {
  rules: RulesDraft;
  /** What holds while a field is left alone. A treatment has none, since it follows each round. */
  unset?: WiderRules;
  onChange(changes: Partial<RulesDraft>): void;
}

/** The fields for teams, prices and bars. Most classes need none, so they are folded away until one is set. */
export function WiderRuleFields({ rules, unset, onChange }: WiderRuleFieldsProps): JSX.Element {
  const [startsOpen] = useState(Boolean(rules.hires || rules.testCost || rules.bar));
  const bars = Object.entries(t.bars) as [BarRule | undefined, string][];
  return (
    <details class="plan-wide" open={startsOpen}>
      <summary>{t.moreRules}</summary>
      <div class="columns plan-more">
        <TextField
          label={t.hires}
          value={rules.hires ?? ''}
          onChange={(hires) => onChange({ hires })}
          input={{ type: 'number', min: 1, max: LIMITS.hires, placeholder: String(unset?.hires ?? '') }}
        />
        <TextField
          label={t.testCost}
          value={rules.testCost ?? ''}
          onChange={(testCost) => onChange({ testCost })}
          input={{ type: 'number', min: 0, step: 'any', placeholder: String(unset?.testCost ?? '') }}
        />
        <SelectField
          label={t.bar}
          value={rules.bar ?? unset?.bar}
          options={unset ? bars : [[undefined, t.asRound], ...bars]}
          onChange={(bar) => onChange({ bar })}
        />
      </div>
    </details>
  );
}
