import './plan.css';
import type { ComponentChildren, JSX } from 'preact';
import { LEVELS, rulesOfLevel } from '../../../shared/deals/levels.ts';
import { SERVER_LIMITS as LIMITS, MARKET_FIRMS } from '../../../shared/limits.ts';
import type { Mode } from '../../../shared/model/round.ts';
import { widerRulesOf } from '../../../shared/model/rules.ts';
import type { Order } from '../../../shared/model/scenario.ts';
import { DEFAULT_SCENARIO } from '../../../shared/scenarios/index.ts';
import { fileOf } from '../../lib/scenario-link.ts';
import { teach as t } from '../../messages/teach.ts';
import { Button } from '../../ui/button.tsx';
import { Check, Segments, SelectField, TextField } from '../../ui/fields.tsx';
import {
  type DraftProps,
  freshKey,
  type GroupDraft,
  newGroup,
  ROUND_SECONDS,
  type RoundDraft,
  type RulesDraft,
  TURN_SECONDS,
} from './draft.ts';
import { CandidatesField } from './scenario-field.tsx';
import { WiderRuleFields } from './wider-rules.tsx';

const TABLE_SIZES = Array.from({ length: MARKET_FIRMS.max - MARKET_FIRMS.min + 1 }, (_, i) => MARKET_FIRMS.min + i);

const ANOTHER_ROUND = { scenario: DEFAULT_SCENARIO, level: 3, mode: 'solo', tests: '', seconds: '' } as const;

interface RulesProps {
  rules: RulesDraft;
  /** What holds while a field is left alone. */
  unset: { tests: string; order?: Order; seconds: string };
  market?: boolean;
  onChange(changes: Partial<RulesDraft>): void;
}

function Rules({ rules, unset, market, onChange }: RulesProps): JSX.Element {
  const orders = Object.entries(t.orders) as [Order | undefined, string][];
  return (
    <>
      <TextField
        label={t.tests}
        value={rules.tests}
        onChange={(tests) => onChange({ tests })}
        input={{ type: 'number', min: 0, max: LIMITS.tests, placeholder: unset.tests }}
      />
      <SelectField
        label={t.order}
        value={rules.order ?? unset.order}
        options={unset.order ? orders : [[undefined, t.asRound], ...orders]}
        onChange={(order) => onChange({ order })}
      />
      <TextField
        label={market ? t.turnSeconds : t.seconds}
        value={rules.seconds}
        onChange={(seconds) => onChange({ seconds })}
        input={{ type: 'number', min: 1, max: LIMITS.seconds, required: market === true, placeholder: unset.seconds }}
      />
    </>
  );
}

interface EntryProps {
  title: string;
  /** An action that is null is not offered. */
  actions: [label: string, act: (() => void) | null][];
  children: ComponentChildren;
}

function Entry({ title, actions, children }: EntryProps): JSX.Element {
  return (
    <fieldset class="plan-entry">
      <legend>{title}</legend>
      <div class="plan-actions">
        {actions.map(
          ([label, act]) =>
            act && (
              <Button key={label} kind="quiet" size="small" aria-label={t.actionOn(label, title)} onClick={act}>
                {label}
              </Button>
            ),
        )}
      </div>
      <div class="plan-fields">{children}</div>
    </fieldset>
  );
}

/** `first` is the number of the draft's first round. It is above 1 where earlier rounds have been played. */
export function Rounds({ draft, change, first = 1 }: DraftProps & { first?: number }): JSX.Element {
  const { rounds } = draft;
  const set = (next: RoundDraft[]): void => change({ rounds: next });
  return (
    <>
      {rounds.map((round, i) => {
        const edit = (changes: Partial<RoundDraft>): void => set(rounds.with(i, { ...round, ...changes }));
        const file = round.level ? null : fileOf(round.scenario);
        const tests = file?.tests ?? LEVELS[(round.level as number) - 1].tests.join(' or ');
        const given = file ?? rulesOfLevel(round.level as number);
        const order = given.order ?? 'free';
        const market = round.mode === 'market';
        return (
          <Entry
            key={round.key}
            title={t.round(first + i)}
            actions={[
              [t.earlier, i > 0 ? () => set(rounds.toSpliced(i - 1, 2, round, rounds[i - 1])) : null],
              [t.remove, first + rounds.length > 2 ? () => set(rounds.toSpliced(i, 1)) : null],
            ]}
          >
            <CandidatesField value={round} onChange={(changes) => edit({ ...changes, levelForGrading: false })} />
            <SelectField<Mode>
              label={t.mode}
              value={round.mode}
              options={[
                ['solo', t.solo],
                ['market', t.market],
              ]}
              onChange={(mode) => edit({ mode, seconds: String(mode === 'market' ? TURN_SECONDS : ROUND_SECONDS) })}
            />
            <Rules
              rules={round}
              unset={{ tests: String(tests), order, seconds: market ? '' : t.noLimit }}
              market={market}
              onChange={edit}
            />
            <WiderRuleFields rules={round} unset={widerRulesOf(given)} onChange={edit} />
          </Entry>
        );
      })}
      <div class="row">
        <Button
          icon="plus"
          inactive={first + rounds.length > LIMITS.plannedRounds}
          onClick={() => set([...rounds, { ...(rounds.at(-1) ?? ANOTHER_ROUND), key: freshKey() }])}
        >
          {t.addRound}
        </Button>
      </div>
    </>
  );
}

export function TableSize({ draft, change }: DraftProps): JSX.Element {
  return (
    <Segments
      label={t.tableSize}
      hint={t.tableSizeHint}
      value={draft.tableSize}
      options={TABLE_SIZES.map((size) => [size, String(size)] as const)}
      onChange={(tableSize) => change({ tableSize })}
    />
  );
}

export function Groups({ draft: { groups, rounds }, change }: DraftProps): JSX.Element {
  const set = (next: GroupDraft[]): void => change({ groups: next });
  return (
    <>
      <Check
        label={t.split}
        hint={t.treatmentsHint}
        checked={groups.length > 0}
        onChange={(split) => set(split ? [newGroup(''), newGroup('')] : [])}
      />
      {groups.map((group, i) => {
        const edit = (changes: Partial<GroupDraft>): void => set(groups.with(i, { ...group, ...changes }));
        return (
          <Entry
            key={group.key}
            title={t.group(i)}
            actions={[[t.remove, groups.length > 2 ? () => set(groups.toSpliced(i, 1)) : null]]}
          >
            <TextField
              label={t.name}
              value={group.name}
              onChange={(name) => edit({ name })}
              input={{ maxLength: LIMITS.nameLength, placeholder: t.group(i) }}
            />
            <Rules rules={group} unset={{ tests: '', seconds: '' }} onChange={edit} />
            <TextField
              label={t.passShare}
              value={group.passPercent ?? ''}
              onChange={(passPercent) => edit({ passPercent })}
              input={{ type: 'number', min: 5, max: 95, step: 'any' }}
            />
            <WiderRuleFields rules={group} onChange={edit} />
            <div class="plan-wide">
              <Check
                label={t.ownScenario}
                checked={group.scenario !== undefined}
                onChange={(own) => edit({ scenario: own ? rounds[0].scenario : undefined, level: undefined })}
              />
              {group.scenario && <CandidatesField value={{ ...group, scenario: group.scenario }} onChange={edit} />}
            </div>
          </Entry>
        );
      })}
      {groups.length > 0 && (
        <div class="row">
          <Button
            icon="plus"
            inactive={groups.length >= LIMITS.treatments}
            onClick={() => set([...groups, newGroup('')])}
          >
            {t.addGroup}
          </Button>
        </div>
      )}
    </>
  );
}
