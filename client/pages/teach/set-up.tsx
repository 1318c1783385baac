import type { ComponentChildren, JSX } from 'preact';
import type { Lesson } from '../../../shared/classroom/lessons.ts';
import { saveClass } from '../../classroom/saved-classes.ts';
import { navigate } from '../../lib/address.ts';
import { useAction, useTitle } from '../../lib/hooks.ts';
import type { ScenarioChoice } from '../../lib/scenario-link.ts';
import { useConnection } from '../../lib/use-connection.ts';
import { teach as t } from '../../messages/teach.ts';
import { Button } from '../../ui/button.tsx';
import { withCreateKey } from '../../ui/create-key.tsx';
import { Check, Form, Segments, TextField } from '../../ui/fields.tsx';
import { BotPicker } from '../../ui/pickers.tsx';
import { ErrorNotice, Notice, Offline } from '../../ui/states.tsx';
import { type Draft, type DraftProps, marketsIn, requestOf, startDraft, withOtherPace } from './draft.ts';
import { Groups, Rounds } from './plan.tsx';
import { RosterField } from './roster.tsx';
import { useClassDraft } from './use-class-draft.ts';

function optionsOf<Value extends string>(labels: Record<Value, string>): [Value, string][] {
  return Object.entries(labels) as [Value, string][];
}

function When({ draft, change }: DraftProps): JSX.Element {
  return (
    <>
      <Segments
        label={t.when}
        hint={draft.homework ? t.homeworkHint : t.liveHint}
        value={draft.homework}
        options={[
          [false, t.live],
          [true, t.homework],
        ]}
        onChange={(homework) => change({ homework, rounds: withOtherPace(draft.rounds) })}
      />
      {draft.homework && (
        <div class="columns" style={{ '--column': '15rem' }}>
          <TextField
            label={t.closesAt}
            hint={t.closesAtHint}
            value={draft.closesAt}
            onChange={(closesAt) => change({ closesAt })}
            input={{ type: 'datetime-local', required: true, max: '2999-12-31T23:59' }}
          />
          <div>
            <Check
              label={t.graded}
              hint={t.gradedHint}
              checked={draft.graded}
              onChange={(graded) => change({ graded })}
            />
            <Check
              label={t.holdReviews}
              hint={t.holdReviewsHint}
              checked={draft.holdReviews}
              onChange={(holdReviews) => change({ holdReviews })}
            />
          </div>
        </div>
      )}
    </>
  );
}

function Scoring({ draft, change }: DraftProps): JSX.Element {
  return (
    <>
      <div class="columns">
        <Segments
          label={t.rank}
          hint={t.rankHints[draft.rank]}
          value={draft.rank}
          options={optionsOf(t.rankOptions)}
          onChange={(rank) => change({ rank })}
        />
        {!draft.homework && (
          <Segments
            label={t.draws}
            hint={t.drawHints[draft.draws]}
            value={draft.draws}
            options={optionsOf(t.drawOptions)}
            onChange={(draws) => change({ draws })}
          />
        )}
      </div>
      <BotPicker label={t.bots} value={draft.bots} onChange={(bots) => change({ bots })} />
    </>
  );
}

function Part(props: { title: string; summary: string; open?: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <details
      class="panel set-up-part"
      open={props.open}
      // The browser can point at a field that it refuses only if the field is showing.
      onInvalidCapture={({ currentTarget }) => {
        currentTarget.open = true;
      }}
    >
      <summary>
        {props.title} <span class="muted">{props.summary}</span>
      </summary>
      <div class="stack">{props.children}</div>
    </details>
  );
}

/** Why the server would refuse this draft, in the words of the form. */
function obstacleIn(draft: Draft): string | null {
  if (!draft.homework) return null;
  if (marketsIn(draft) > 0) return t.noMarketsAtHome;
  return draft.graded && !draft.roster ? t.gradedNeedsRoster : null;
}

interface SetUpProps {
  lesson: Lesson | null;
  scenario: ScenarioChoice;
  /** Why the scenario in the page's link could not be used. */
  linkError?: unknown;
}

export function SetUp({ lesson, scenario, linkError }: SetUpProps): JSX.Element {
  const { connection, online } = useConnection();
  const props = useClassDraft(() => startDraft(lesson, scenario));
  const { draft } = props;
  const { run, busy, error } = useAction();
  useTitle(t.newClass);
  const obstacle = obstacleIn(draft);
  const markets = marketsIn(draft);

  const create = async (): Promise<void> => {
    const request = requestOf(draft);
    const made = await withCreateKey((createKey) => connection.ask('class:create', { ...request, createKey }));
    saveClass(made.view, made.hostToken);
    navigate(`host/${made.code}`, { replace: true });
  };

  return (
    <Form class="stack set-up" onSubmit={() => obstacle ?? run(create)}>
      <header class="stack tight">
        <h1>{t.newClass}</h1>
        <p class="muted">{t.ready}</p>
      </header>
      <ErrorNotice error={linkError} />
      <div class="panel raised stack">
        <TextField
          label={t.classTitle}
          hint={t.classTitleHint}
          value={draft.title}
          onChange={(title) => props.change({ title })}
          input={{ maxLength: 120, dir: 'auto' }}
        />
        <When {...props} />
        <RosterField {...props} />
      </div>
      <Part
        title={t.rounds}
        summary={t.roundCount(draft.rounds.length) + (markets > 0 ? `, ${t.marketCount(markets)}` : '')}
        open={!lesson}
      >
        <Rounds {...props} />
      </Part>
      <Part title={t.treatments} summary={draft.groups.length > 0 ? t.groupCount(draft.groups.length) : t.none}>
        <Groups {...props} />
      </Part>
      <Part title={t.scoring} summary={t.scoringSummary(draft.rank, draft.bots.length)}>
        <Scoring {...props} />
      </Part>
      <div class="stack tight set-up-submit">
        {obstacle && <Notice tone="warning">{obstacle}</Notice>}
        <ErrorNotice error={error} />
        <Button kind="primary" size="large" type="submit" inactive={busy || obstacle !== null}>
          {t.create}
        </Button>
      </div>
      <Offline online={online} />
    </Form>
  );
}
