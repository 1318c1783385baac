import './teach.css';
import type { JSX } from 'preact';
import { isLessonId, LESSONS } from '../../../shared/classroom/lessons.ts';
import { DEFAULT_SCENARIO } from '../../../shared/scenarios/index.ts';
import type { PageProps } from '../../lib/address.ts';
import { useLoaded } from '../../lib/hooks.ts';
import { readScenarioHash } from '../../lib/scenario-link.ts';
import { teach as t } from '../../messages/teach.ts';
import { Empty, Loading } from '../../ui/states.tsx';
import { LessonPage } from './lesson.tsx';
import { SetUp } from './set-up.tsx';
import { Start } from './start.tsx';

function OwnClass({ hash }: { hash: string }): JSX.Element {
  const { value, error } = useLoaded(() => readScenarioHash(hash), [hash]);
  if (value === undefined && !error) return <Loading heading="h1" />;
  return <SetUp lesson={null} scenario={value ?? DEFAULT_SCENARIO} linkError={error} />;
}

/** `teach`, `teach/LESSON` for its teacher's page, and `teach/new` or `teach/new/LESSON` for the form. */
export default function Teach({ params, hash }: PageProps): JSX.Element {
  const creating = params[0] === 'new';
  const id = params[creating ? 1 : 0];
  if (id === undefined) return creating || hash.includes('scenario=') ? <OwnClass hash={hash} /> : <Start />;
  if (isLessonId(id))
    return creating ? <SetUp lesson={LESSONS[id]} scenario={DEFAULT_SCENARIO} /> : <LessonPage id={id} />;
  return (
    <Empty title={t.noLesson} heading="h1">
      <a class="button" href="teach">
        {t.allLessons}
      </a>
    </Empty>
  );
}
