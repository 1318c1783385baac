import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { GradeRow, PlatformView } from '../../../shared/protocol/platform.ts';
import { GradeField } from '../../classroom/grade-field.tsx';
import { api } from '../../lib/api.ts';
import { useAction, useLoaded } from '../../lib/hooks.ts';
import { percent } from '../../messages/format.ts';
import { platform as t } from '../../messages/platform.ts';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice, Failure, Loading, Notice } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import type { ConsoleProps } from './console.ts';
import { PAGE, ShowMore } from './show-more.tsx';

/** Grades are sent in the background, so the tab asks how far that has come. */
const ASK_MS = 3_000;

function Progress({ grades: { upToDate, waiting, problem, rows } }: PlatformView): JSX.Element {
  const refused = rows.filter((row) => row.problem).length;
  const sent = rows.filter(({ score }) => typeof score === 'number').length;
  if (problem) return <Notice tone="warning">{t.willRetry(problem)}</Notice>;
  if (refused > 0) return <Notice tone="warning">{t.willRetry(t.refused(refused))}</Notice>;
  if (waiting) return <Notice>{waiting}</Notice>;
  if (!upToDate) return <Notice>{t.sending}</Notice>;
  return (
    <Notice tone="good">
      {t.upToDate(sent, rows.length)} {sent < rows.length && t.earlyHint}
    </Notice>
  );
}

function SentGrades({ rows }: { rows: GradeRow[] }): JSX.Element {
  const [limit, setLimit] = useState(PAGE);
  const sorted = rows.toSorted((a, b) => Number(!a.problem) - Number(!b.problem));
  const gradeOf = ({ score }: GradeRow): string =>
    score === undefined ? '' : score === null ? t.cleared : percent(score);
  const stateOf = ({ problem, score, sentAt }: GradeRow): string =>
    problem ?? (score !== undefined && sentAt ? t.sentAt(sentAt) : t.notSent);
  return (
    <>
      <Table
        caption={t.grades}
        rows={sorted.slice(0, limit)}
        marked={({ problem }) => problem !== undefined}
        columns={[
          { heading: t.headings.name, cell: ({ name }) => <bdi>{name}</bdi> },
          { heading: t.headings.grade, numeric: true, cell: gradeOf },
          { heading: t.headings.state, cell: stateOf },
        ]}
      />
      <ShowMore limit={limit} total={rows.length} onChange={setLimit} />
    </>
  );
}

/** What has gone to the course platform's gradebook, and what has come from its roster. */
export function Platform({ token, name }: ConsoleProps & { name: string }): JSX.Element {
  const [view, setView] = useState<PlatformView | null>(null);
  const { run, busy, error } = useAction();
  // Being busy aborts a request under way, whose older answer could otherwise undo the teacher's choice on the screen.
  const asked = useLoaded((signal) => api<PlatformView>('room/platform', { token, signal }), [busy]);
  useEffect(() => {
    if (asked.value && !busy) setView(asked.value);
    if (!asked.value && !asked.error) return;
    const timer = setTimeout(asked.retry, ASK_MS);
    return () => clearTimeout(timer);
  }, [asked.value, asked.error]);
  const post = (json: object): Promise<void> =>
    run(async () => setView(await api('room/platform', { token, json })), JSON.stringify(json));
  if (!view) return asked.error ? <Failure error={asked.error} onRetry={asked.retry} /> : <Loading />;
  const { grade, grades, roster } = view;
  return (
    <div class="console-top">
      <section class="panel stack">
        <h2>{t.grades}</h2>
        <GradeField label={t.grade(name)} value={grade} onChange={(grade) => post({ grade })} noneHint={t.sentNoMore} />
        <ErrorNotice error={error} />
        {grade !== 'none' && (
          <>
            <Progress {...view} />
            <Button inactive={busy} onClick={() => post({ sendAgain: true })}>
              {t.sendAgain}
            </Button>
            {grades.rows.length > 0 && <SentGrades rows={grades.rows} />}
          </>
        )}
      </section>
      <section class="panel stack tight">
        <h2>{t.students}</h2>
        <p>{roster.offered ? `${t.fetchedAt(roster.fetchedAt)} ${t.fetchHint}` : t.noRoster(name)}</p>
        {roster.problem && <Notice tone="warning">{roster.problem}</Notice>}
        {roster.offered && (
          <Button inactive={busy} onClick={() => post({ fetchRoster: true })}>
            {t.fetch}
          </Button>
        )}
      </section>
    </div>
  );
}
