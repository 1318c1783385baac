import './teach.css';
import type { JSX } from 'preact';
import { isLessonId, LESSONS } from '../../../shared/classroom/lessons.ts';
import { titleForCopy } from '../../classroom/plan/copy-title.ts';
import { ownClass } from '../../classroom/plan/draft.ts';
import { SetUp } from '../../classroom/plan/set-up.tsx';
import { savedClasses, savedHostToken } from '../../classroom/saved-classes.ts';
import type { PageProps } from '../../lib/address.ts';
import { useLoaded } from '../../lib/hooks.ts';
import { readScenarioHash } from '../../lib/scenario-link.ts';
import { useConnection } from '../../lib/use-connection.ts';
import { teach as t } from '../../messages/teach.ts';
import { Empty, Failure, Loading } from '../../ui/states.tsx';
import { LessonPage } from './lesson.tsx';
import { Start } from './start.tsx';

function OwnClass({ hash }: { hash: string }): JSX.Element {
  const { value, error } = useLoaded(() => readScenarioHash(hash), [hash]);
  if (value === undefined && !error) return <Loading heading="h1" />;
  return <SetUp start={ownClass(value ?? undefined)} showRounds linkError={error} />;
}

/** The form, filled in from a class whose console this device has opened. */
function CopiedClass({ code }: { code: string }): JSX.Element {
  const { connection } = useConnection();
  const { value, error, retry } = useLoaded(async () => {
    const { view } = await connection.insist('room:resume', { token: savedHostToken(code) ?? code });
    const { request } = await connection.ask('class:settings', { withRoster: true });
    const taken = savedClasses().map(({ title }) => title);
    const title = titleForCopy(request.title ?? '', taken);
    return { request: { ...request, title }, grading: view.role === 'host' ? view.grading : undefined };
  }, [code]);
  if (value) return <SetUp start={value.request} grading={value.grading} />;
  return error ? <Failure error={error} heading="h1" onRetry={retry} /> : <Loading heading="h1" />;
}

/** `teach`, `teach/LESSON` for its teacher's page, and `teach/new`, `teach/new/LESSON` or `teach/copy/CODE` for the form. */
export default function Teach({ params, hash }: PageProps): JSX.Element {
  if (params[0] === 'copy' && params[1]) return <CopiedClass code={params[1]} />;
  const creating = params[0] === 'new';
  const id = params[creating ? 1 : 0];
  if (id === undefined) return creating || hash.includes('scenario=') ? <OwnClass hash={hash} /> : <Start />;
  if (isLessonId(id))
    return creating ? <SetUp start={{ title: LESSONS[id].title, ...LESSONS[id].settings }} /> : <LessonPage id={id} />;
  return (
    <Empty title={t.noLesson} heading="h1">
      <a class="button" href="teach">
        {t.allLessons}
      </a>
    </Empty>
  );
}
