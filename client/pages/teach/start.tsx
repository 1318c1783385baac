import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LESSONS, type LessonId } from '../../../shared/classroom/lessons.ts';
import { ServerReach } from '../../classroom/reach.tsx';
import { forgetClass, savedClasses } from '../../classroom/saved-classes.ts';
import { useTitle } from '../../lib/hooks.ts';
import { dateTime } from '../../messages/format.ts';
import { host } from '../../messages/host.ts';
import { teach as t } from '../../messages/teach.ts';
import { Button } from '../../ui/button.tsx';
import { confirm } from '../../ui/dialog.tsx';
import { LessonFacts, UseLesson } from './lesson.tsx';

function YourClasses(): JSX.Element | null {
  const [classes, setClasses] = useState(savedClasses);
  const forget = async (code: string): Promise<void> => {
    if (!(await confirm({ title: host.forgetTitle, text: host.forgetText, action: host.forget }))) return;
    forgetClass(code);
    setClasses(savedClasses());
  };
  if (classes.length === 0) return null;
  return (
    <section class="stack tight">
      <h2>{t.yourClasses}</h2>
      <p class="small muted">{t.yourClassesHint}</p>
      <ul class="plain-list saved-classes">
        {classes.map(({ code, title, kind, savedAt }) => (
          <li key={code}>
            <div>
              <a href={`host/${code}`}>{title}</a>
              <p class="small muted">{[host.kind[kind], code, dateTime(savedAt)].join(' · ')}</p>
            </div>
            <Button kind="quiet" size="small" aria-label={t.forgetWhich(title)} onClick={() => forget(code)}>
              {t.forget}
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Start(): JSX.Element {
  useTitle(t.title);
  return (
    <div class="stack loose">
      <header class="stack tight">
        <h1>{t.title}</h1>
        <p class="lead">{t.lead}</p>
      </header>
      <ServerReach />
      <YourClasses />
      <section class="stack">
        <h2>{t.lessons}</h2>
        <ul class="plain-list columns lessons">
          {(Object.keys(LESSONS) as LessonId[]).map((id, i) => (
            <li key={id} class={i === 0 ? 'panel raised stack' : 'panel stack'}>
              <h3>{LESSONS[id].title}</h3>
              <p class="muted">{LESSONS[id].summary}</p>
              <LessonFacts lesson={LESSONS[id]} />
              <div class="row">
                <UseLesson id={id} />
                <a href={`teach/${id}`} aria-label={t.actionOn(t.notes, LESSONS[id].title)}>
                  {t.notes}
                </a>
              </div>
            </li>
          ))}
        </ul>
      </section>
      <section class="stack tight">
        <h2>{t.own}</h2>
        <p class="muted">{t.ownHint}</p>
        <div class="row">
          <a class="button" href="teach/new">
            {t.planOwn}
          </a>
        </div>
      </section>
    </div>
  );
}
