import type { JSX } from 'preact';
import { Fragment } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  headingOf,
  LESSONS,
  type Lesson,
  type LessonId,
  minutesOf,
  YARDSTICKS,
} from '../../../shared/classroom/lessons.ts';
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
      rows={Object.keys(YARDSTICKS) as (keyof typeof YARDSTICKS)[]}
      columns={[
        { heading: t.figures, cell: (id) => YARDSTICKS[id] },
        ...lesson.figures.map((figure) => ({
          heading: headingOf(figure, lesson),
          numeric: true,
          cell: (id: keyof typeof YARDSTICKS) => figure.values[id].toFixed(1),
        })),
      ]}
    />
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
      </section>
      <section class="stack tight">
        <h2>{t.questions}</h2>
        <dl>
          {lesson.questions.map(([question, answer]) => (
            <Fragment key={question}>
              <dt>{question}</dt>
              <dd class="muted">{answer}</dd>
            </Fragment>
          ))}
        </dl>
      </section>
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
