import type { ComponentChildren, JSX } from 'preact';
import type { Grading } from '../../../shared/classroom/class-facts.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import { navigate } from '../../lib/address.ts';
import { useAction, useTitle } from '../../lib/hooks.ts';
import { useConnection } from '../../lib/use-connection.ts';
import { teach as t } from '../../messages/teach.ts';
import { Button } from '../../ui/button.tsx';
import { withCreateKey } from '../../ui/create-key.tsx';
import { Check, Form, Segments, TextField } from '../../ui/fields.tsx';
import { BotPicker } from '../../ui/pickers.tsx';
import { ErrorNotice, Notice, Offline } from '../../ui/states.tsx';
import { saveClass } from '../saved-classes.ts';
import { copyGrading, gradingForCopy } from './copy-grading.ts';
import { type Draft, type DraftProps, draftOf, marketsIn, requestOf, withGrading, withOtherPace } from './draft.ts';
import { Groups, Rounds, TableSize } from './plan.tsx';
import { PracticeWarning } from './practice-warning.tsx';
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
        <div class="columns" style={{ '--column': '19rem' }}>
          <TextField
            label={t.opensAt}
            hint={t.opensAtHint}
            value={draft.opensAt ?? ''}
            onChange={(opensAt) => change({ opensAt })}
            input={{ type: 'datetime-local', max: '2999-12-31T23:59' }}
          />
          <TextField
            label={t.closesAt}
            hint={t.closesAtHint}
            value={draft.closesAt}
            onChange={(closesAt) => change({ closesAt })}
            input={{ type: 'datetime-local', required: true, max: '2999-12-31T23:59' }}
          />
          <Check
            label={t.graded}
            hint={t.gradedHint}
            checked={draft.graded}
            onChange={(graded) => change(withGrading(draft, graded))}
          />
          <Check
            label={t.holdReviews}
            hint={t.holdReviewsHint}
            checked={draft.holdReviews}
            onChange={(holdReviews) => change({ holdReviews })}
          />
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
function obstacleIn(draft: Draft, hasRoster: boolean): string | null {
  if (!draft.homework) return null;
  if (draft.opensAt && draft.closesAt && draft.opensAt >= draft.closesAt) return t.opensTooLate;
  if (marketsIn(draft) > 0) return t.noMarketsAtHome;
  return draft.graded && !hasRoster ? t.gradedNeedsRoster : null;
}

interface SetUpProps {
  /** The settings that the form starts with. */
  start: Request<'class:create'>;
  /** The grading choices of the class that is being copied. */
  grading?: Grading;
  /** Whether the rounds are shown at once, because the teacher is likely to change them. */
  showRounds?: boolean;
  /** Why the scenario in the page's link could not be used. */
  linkError?: unknown;
  /** For a class in a course platform, which brings the roster: the fields in the roster's place, and what the button does. */
  course?: { fields: ComponentChildren; action: string; submit(request: Request<'class:create'>): Promise<void> };
}

export function SetUp({ start, grading, showRounds, linkError, course }: SetUpProps): JSX.Element {
  const { connection, online } = useConnection();
  const props = useClassDraft(() => draftOf(start));
  const { draft } = props;
  const { run, busy, error } = useAction();
  useTitle(t.newClass);
  const obstacle = obstacleIn(draft, draft.roster !== null || course !== undefined);
  const markets = marketsIn(draft);
  const copiedGrading = grading && gradingForCopy(grading, draft.rounds.length);

  const create = async (request: Request<'class:create'>): Promise<void> => {
    const made = await withCreateKey((createKey) => connection.ask('class:create', { ...request, createKey }));
    saveClass(made.view, made.hostToken);
    if (copiedGrading) await copyGrading(connection, made.hostToken, copiedGrading);
    // After a rehearsal, going back leads to the form as it was left.
    navigate(`host/${made.code}`, { replace: !request.rehearsal });
  };
  const rehearse = (): Promise<void> =>
    create({ ...requestOf({ ...draft, roster: null, graded: false }), rehearsal: true });

  return (
    <Form class="stack set-up" onSubmit={() => obstacle ?? run(() => (course?.submit ?? create)(requestOf(draft)))}>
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
        {course?.fields ?? <RosterField {...props} copied={start.roster} />}
      </div>
      <Part
        title={t.rounds}
        summary={[
          t.roundCount(draft.rounds.length),
          markets > 0 && t.marketCount(markets),
          draft.rounds.some(({ level }) => level) && t.onDeals,
        ]
          .filter(Boolean)
          .join(', ')}
        open={showRounds}
      >
        <Rounds {...props} />
        {markets > 0 && <TableSize {...props} />}
      </Part>
      <Part title={t.treatments} summary={draft.groups.length > 0 ? t.groupCount(draft.groups.length) : t.none}>
        <Groups {...props} />
      </Part>
      <Part title={t.scoring} summary={t.scoringSummary(draft.rank, draft.bots.length)}>
        <Scoring {...props} />
      </Part>
      {copiedGrading && <Notice>{t.gradingCopied}</Notice>}
      <div class="stack tight set-up-submit">
        <PracticeWarning draft={draft} />
        {obstacle && <Notice tone="warning">{obstacle}</Notice>}
        <ErrorNotice error={error} />
        <Button kind="primary" size="large" type="submit" inactive={busy || obstacle !== null}>
          {course?.action ?? t.create}
        </Button>
      </div>
      {!course && (
        <div class="stack tight centred">
          <Button
            inactive={busy}
            onClick={() => document.querySelector<HTMLFormElement>('form.set-up')?.reportValidity() && run(rehearse)}
          >
            {t.rehearse}
          </Button>
          <p class="small muted">{t.rehearseHint}</p>
        </div>
      )}
      <Offline online={online} />
    </Form>
  );
}
