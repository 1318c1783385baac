import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isLessonId, LESSONS, minutesOf } from '../../../shared/classroom/lessons.ts';
import type { SentGrade, SetupView } from '../../../shared/protocol/platform.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import { GradeField } from '../../classroom/grade-field.tsx';
import { ownClass } from '../../classroom/plan/draft.ts';
import { SetUp } from '../../classroom/plan/set-up.tsx';
import { absoluteUrl, type PageProps } from '../../lib/address.ts';
import { api } from '../../lib/api.ts';
import { useLoaded, useTitle } from '../../lib/hooks.ts';
import { platform as t } from '../../messages/platform.ts';
import { teach } from '../../messages/teach.ts';
import { Failure, Loading, Notice } from '../../ui/states.tsx';

export const frame = 'focused';

interface StepProps {
  setup: SetupView;
  ticket: string;
}

/** `lesson` is a lesson's id, `own`, or `all` for the list of them. */
function stepLink(ticket: string, lesson: string): string {
  return `course/${lesson}?launched#${ticket}`;
}

function Lessons({ setup, ticket }: StepProps): JSX.Element {
  useTitle(t.choose);
  return (
    <div class="stack">
      <header class="stack tight">
        {setup.course && <p class="eyebrow">{setup.course}</p>}
        <h1>{t.choose}</h1>
        <p class="muted">{t.chooseHint}</p>
      </header>
      <ul class="plain-list columns" style={{ alignItems: 'stretch' }}>
        {Object.entries(LESSONS).map(([id, lesson]) => (
          <li key={id} class="panel stack tight">
            <h2>{lesson.title}</h2>
            <p class="muted" style={{ flex: 1 }}>
              {lesson.summary}
            </p>
            <div class="row">
              <a
                class="button primary"
                href={stepLink(ticket, id)}
                aria-label={teach.actionOn(teach.use, lesson.title)}
              >
                {teach.use}
              </a>
              <span class="badge">{teach.minutes(minutesOf(lesson))}</span>
            </div>
          </li>
        ))}
      </ul>
      <div class="row">
        <a class="button" href={stepLink(ticket, 'own')}>
          {t.own}
        </a>
      </div>
    </div>
  );
}

function Activity({ setup, ticket, start }: StepProps & { start: Request<'class:create'> }): JSX.Element {
  const [grade, setGrade] = useState<SentGrade>(setup.earlier?.grade ?? 'attempted');
  const submit = async (request: Request<'class:create'>): Promise<void> => {
    await api('lti/setup', { token: ticket, json: { request, grade } });
    location.replace(absoluteUrl(`lti/finish?ticket=${ticket}`));
    // The ticket works once, so the button stays busy until the next page has come.
    await new Promise(() => {});
  };
  const fields = (
    <>
      <GradeField label={t.grade(setup.platform)} value={grade} onChange={setGrade} noneHint={t.noGradeHint} />
      <p class="small muted">{t.roster(setup.platform)}</p>
    </>
  );
  return (
    <>
      <div class="stack tight set-up" style={{ marginBottom: 'var(--space-3)' }}>
        <a href={stepLink(ticket, 'all')}>{t.back}</a>
        {setup.earlier && <Notice tone="warning">{t.earlier(setup.earlier.problem)}</Notice>}
      </div>
      <SetUp start={start} course={{ fields, action: t.add, submit }} />
    </>
  );
}

/** Where a teacher who comes from a course platform chooses what an activity plays. The launch's ticket follows the `#`. */
export default function Course({ params: [lesson], hash: ticket }: PageProps): JSX.Element {
  const { value: setup, error, retry } = useLoaded(() => api<SetupView>('lti/setup', { token: ticket }), [ticket]);
  if (!setup) return error ? <Failure error={error} heading="h1" onRetry={retry} /> : <Loading heading="h1" />;
  const step = { setup, ticket };
  if (lesson === undefined && setup.earlier) return <Activity {...step} start={setup.earlier.request} />;
  if (lesson === 'own') return <Activity {...step} start={ownClass()} />;
  if (!isLessonId(lesson ?? '')) return <Lessons {...step} />;
  const { title, settings } = LESSONS[lesson as keyof typeof LESSONS];
  return <Activity {...step} start={{ title, ...settings }} />;
}
