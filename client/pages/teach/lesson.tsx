import type { JSX } from 'preact';
import { Fragment } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import { figureRows, headingOf, LESSONS, type LessonId, minutesOf } from '../../../shared/classroom/lessons.ts';
import { builtInScenario, SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { Board } from '../../board/board.tsx';
import { useTitle } from '../../lib/hooks.ts';
import { teach as t } from '../../messages/teach.ts';
import { Table } from '../../ui/table.tsx';

export function LessonFacts({ lesson }: { lesson: Lesson }): JSX.Element {
  const { plan, treatments } = lesson.settings;
  const markets = plan.filter(({ mode }) => mode === 'market').length;
  return (
    <p class="row">
      <span class="badge">{t.minutes(minutesOf(lesson))}</span>
      <span class="badge">{t.roundCount(plan.length)}</span>
      {treatments && <span class="badge accent">{t.groupCount(treatments.length)}</span>}
      {markets > 0 && <span class="badge accent">{t.marketCount(markets)}</span>}
    </p>
  );
}

export function UseLesson({ id }: { id: LessonId }): JSX.Element {
  return (
    <a class="button primary" href={`teach/new/${id}`} aria-label={t.actionOn(t.use, LESSONS[id].title)}>
      {t.use}
    </a>
  );
}

function Figures({ lesson }: { lesson: Lesson }): JSX.Element {
  return (
    <Table
      caption={t.figures}
      rows={figureRows(lesson)}
      columns={[
        { heading: t.figures, cell: ([name]) => name },
        ...lesson.figures.map((figure, i) => ({
          heading: headingOf(figure, lesson),
          numeric: true,
          cell: (row: string[]) => row[i + 1],
        })),
      ]}
    />
  );
}

function Answered({ title, pairs }: { title: string; pairs: Lesson['questions'] }): JSX.Element {
  return (
    <section class="stack tight">
      <h2>{title}</h2>
      <dl>
        {pairs.map(([question, answer]) => (
          <Fragment key={question}>
            <dt>{question}</dt>
            <dd class="muted">{answer}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}

export function LessonPage({ id }: { id: LessonId }): JSX.Element {
  const lesson = LESSONS[id];
  const shown = lesson.settings.plan[0].scenario;
  const scenario = useMemo(() => builtInScenario(shown), [shown]);
  useTitle(lesson.title);
  return (
    <article class="stack loose narrow lesson">
      <header class="stack">
        <div>
          <p class="eyebrow">{t.notes}</p>
          <h1>{lesson.title}</h1>
        </div>
        <p class="lead">{lesson.summary}</p>
        <LessonFacts lesson={lesson} />
        <div class="row lesson-actions">
          <UseLesson id={id} />
          <a href="teach">{t.allLessons}</a>
        </div>
      </header>
      <section class="stack tight">
        <h2>{t.aim}</h2>
        <p>{lesson.aim}</p>
      </section>
      <section class="stack tight">
        <h2>{t.timing}</h2>
        <Table
          caption={t.timing}
          rows={lesson.timing}
          columns={[
            { heading: t.minutesHeading, cell: ([minutes]) => minutes },
            { heading: t.step, cell: ([, step]) => step },
          ]}
        />
        {lesson.pages && (
          <p class="row lesson-actions">
            {lesson.pages.map(([title, path]) => (
              <a key={path} class="button small" href={path} target="_blank" rel="noopener">
                {title}
              </a>
            ))}
          </p>
        )}
      </section>
      {lesson.proofs?.map(([title, paragraphs]) => (
        <section key={title} class="stack tight">
          <h2>{title}</h2>
          {paragraphs.map((text) => (
            <p key={text}>{text}</p>
          ))}
        </section>
      ))}
      {lesson.exercises && <Answered title={t.exercises} pairs={lesson.exercises} />}
      <Answered title={t.questions} pairs={lesson.questions} />
      <section class="stack">
        <h2>{t.expect}</h2>
        <ul>
          {lesson.expect.map((point) => (
            <li key={point}>{point}</li>
          ))}
        </ul>
        <Figures lesson={lesson} />
      </section>
      <section class="stack tight">
        <h2>{t.candidates}</h2>
        <p class="muted">{SCENARIO_FILES[shown].story}</p>
        <Board scenario={scenario} />
      </section>
    </article>
  );
}
