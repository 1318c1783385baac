import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Grading } from '../../../shared/classroom/class-facts.ts';
import {
  type ExportFile,
  GRADEBOOKS,
  type Grade,
  type Gradebook,
  type GradeOptions,
} from '../../../shared/protocol/export-files.ts';
import { useCommands } from '../../classroom/commands.ts';
import { GradeField } from '../../classroom/grade-field.tsx';
import { downloadFromApi } from '../../lib/api-download.ts';
import { download } from '../../lib/download.ts';
import { isRefusal } from '../../lib/errors.ts';
import { useAction } from '../../lib/hooks.ts';
import { host as t } from '../../messages/host.ts';
import { repairs } from '../../messages/repairs.ts';
import { Button } from '../../ui/button.tsx';
import { Check, Form, Segments, SelectField, TextField } from '../../ui/fields.tsx';
import { loadPart } from '../../ui/lazy.tsx';
import { ErrorNotice, Notice } from '../../ui/states.tsx';
import { type ConsoleProps, passLink } from './console.ts';
import { extendedStudents } from './student-list.ts';

const TABLES = ['students', 'rounds', 'moves', 'changes'] as const;
const FORMATS = ['csv', 'xlsx'] as const;

function save(token: string, file: ExportFile, options: GradeOptions = {}): Promise<void> {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value));
  return downloadFromApi(`room/export/${file}?${query}`, { token });
}

/** Says what a file that is made now would leave out. */
function Unfinished({ view }: Pick<ConsoleProps, 'view'>): JSX.Element | null {
  const { room, phase, round } = view;
  if (phase !== 'playing' && phase !== 'scoring') return null;
  if (!room.homework) return <Notice tone="warning">{t.roundLeftOut(round)}</Notice>;
  const extended = room.homework.closed ? extendedStudents(view) : [];
  return (
    <Notice tone="warning">
      {extended.length > 0 ? repairs.mayGoOn(extended) : t.stillOpen} {t.unfinishedIsMissed}
    </Notice>
  );
}

function Results({ token }: ConsoleProps): JSX.Element {
  const { run, busy, error } = useAction();
  return (
    <section class="panel stack">
      <div class="stack tight">
        <h2>{t.results}</h2>
        <p class="small muted">{t.resultsHint}</p>
      </div>
      <Button kind="primary" icon="download" inactive={busy} onClick={() => run(() => save(token, 'class.xlsx'))}>
        {t.workbook}
      </Button>
      {TABLES.map((table) => (
        <div key={table} class="row download-row">
          <span>{t.tables[table]}</span>
          {FORMATS.map((format) => (
            <Button
              key={format}
              size="small"
              inactive={busy}
              aria-label={t.downloadAs(t.tables[table], format)}
              onClick={() => run(() => save(token, `${table}.${format}`))}
            >
              {format}
            </Button>
          ))}
        </div>
      ))}
      <ErrorNotice error={error} />
    </section>
  );
}

function GradeForm({ view, token }: ConsoleProps): JSX.Element {
  const { run, busy, error } = useAction();
  const [system, setSystem] = useState(() =>
    (Object.keys(GRADEBOOKS) as Gradebook[]).find((id) => id === view.rosterSource),
  );
  const [grade, setGrade] = useState<Grade>('attempted');
  const [points, setPoints] = useState('100');
  const [item, setItem] = useState(view.room.title);
  const [column, setColumn] = useState<GradeOptions['column']>('new');
  const isMoodle = system === 'moodle';
  const saveGrades = (unmatched?: 'omit'): Promise<void> =>
    run(() => save(token, 'grades.csv', { system, grade, points, item, column, unmatched }));
  return (
    <Form onSubmit={() => saveGrades()}>
      <SelectField
        label={t.system}
        hint={t.otherSystem}
        value={system}
        options={[
          ...(system ? [] : [[undefined, t.chooseSystem] as const]),
          ...(Object.entries(GRADEBOOKS) as [Gradebook, string][]),
        ]}
        onChange={setSystem}
      />
      <GradeField<Grade> label={t.grade} value={grade} onChange={setGrade} />
      <div class="columns" style={{ '--column': '10rem' }}>
        <TextField label={t.item} value={item} onChange={setItem} input={{ maxLength: 120 }} />
        <TextField
          label={t.points}
          value={points}
          onChange={setPoints}
          input={{ type: 'number', required: true, min: 0.01, max: 10_000, step: 'any' }}
        />
      </div>
      <Check
        label={t.existingColumn}
        checked={column === 'existing'}
        onChange={(exists) => setColumn(exists ? 'existing' : 'new')}
      />
      {isMoodle && column === 'new' && Number(points) !== 100 && <Notice tone="warning">{t.moodleOutOf100}</Notice>}
      <Button type="submit" icon="download" inactive={busy}>
        {t.downloadGrades}
      </Button>
      <ErrorNotice error={error} />
      {isRefusal(error, 'invalid') && error.suggestion === 'unmatched=omit' && (
        <>
          <p class="small">{t.unmatchedHint}</p>
          <Button icon="download" onClick={() => saveGrades('omit')}>
            {t.leaveOut}
          </Button>
        </>
      )}
    </Form>
  );
}

/** These choices are stored with the class, and hold for every file. */
function GradingRules({ view: { grading, plan, seats }, connection }: ConsoleProps): JSX.Element {
  const { send, error } = useCommands(connection);
  const drops = Array.from(
    { length: Math.max(plan.length, grading.dropLowest + 1) },
    (_, i) => [i, t.dropped(i)] as const,
  );
  return (
    <>
      <SelectField
        label={t.dropLowest}
        value={grading.dropLowest}
        options={drops}
        onChange={(dropLowest) => send('class:grading', { dropLowest })}
      />
      <Check
        label={t.noneBelowZero}
        hint={t.noneBelowZeroHint}
        checked={grading.noneBelowZero}
        onChange={(noneBelowZero) => send('class:grading', { noneBelowZero })}
      />
      {seats.some(({ state }) => state === 'removed') && (
        <Segments<Grading['removed']>
          label={t.removedStudents}
          value={grading.removed}
          options={[
            ['zero', t.removedGetZero],
            ['omit', t.removedLeftOut],
          ]}
          onChange={(removed) => send('class:grading', { removed })}
        />
      )}
      <ErrorNotice error={error} />
    </>
  );
}

export function LinksButton({ view, connection, reach }: ConsoleProps): JSX.Element {
  const { run, busy, error } = useAction();
  const saveLinks = async (): Promise<void> => {
    const { stringify } = await loadPart(() => import('csv-stringify/browser/esm/sync'));
    const { passes } = await connection.ask('class:passes', {});
    const rows = passes
      .filter(({ removed }) => !removed)
      .map(({ name, studentId, pass, email }) => [name, studentId, passLink(reach, pass), 2, email]);
    const columns = ['name', 'student_id', 'link', 'format_version', 'email'];
    const csv = stringify([columns, ...rows], { bom: true, escape_formulas: true, record_delimiter: 'windows' });
    download(`links-${view.room.code}.csv`, csv, 'text/csv');
  };
  return (
    <>
      <Button icon="download" inactive={busy} onClick={() => run(saveLinks)}>
        {t.downloadLinks}
      </Button>
      <ErrorNotice error={error} />
    </>
  );
}

export function Downloads(props: ConsoleProps): JSX.Element {
  const { hasRoster, platform } = props.view.room;
  return (
    <div class="columns">
      <div class="stack">
        <Results {...props} />
        {hasRoster && !platform && (
          <section class="panel stack tight">
            <h2>{t.personalLinks}</h2>
            <p class="small muted">{t.personalLinksHint}</p>
            <LinksButton {...props} />
          </section>
        )}
      </div>
      <section class="panel stack">
        <h2>{t.grades}</h2>
        <Unfinished view={props.view} />
        <GradingRules {...props} />
        {hasRoster ? <GradeForm {...props} /> : <p class="muted">{t.gradesNeedRoster}</p>}
      </section>
    </div>
  );
}
