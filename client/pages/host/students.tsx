import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { HostView } from '../../../shared/protocol/views.ts';
import { dateTime, number } from '../../messages/format.ts';
import { host as t } from '../../messages/host.ts';
import { repairs } from '../../messages/repairs.ts';
import { Button } from '../../ui/button.tsx';
import { Countdown } from '../../ui/countdown.tsx';
import { SelectField, TextField } from '../../ui/fields.tsx';
import { Empty } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { AddStudents } from './add-students.tsx';
import type { ConsoleProps } from './console.ts';
import { type Distinction, distinctionsOf } from './lookalikes.ts';
import { ManageAbsentee, ManageSeat } from './manage.tsx';
import { PAGE, ShowMore } from './show-more.tsx';
import { FILTERS, type Filter, type Student, search, studentsOf } from './student-list.ts';

const TONES: Partial<Record<Student['state'], string>> = {
  playing: 'accent',
  hired: 'good',
  timed_out: 'warning',
  removed: 'bad',
};

/** A student's id is left out here: whoever reads it off this screen could claim that student's seat. */
function Who(props: { student: Student; groups: string[]; distinction?: Distinction }): JSX.Element {
  const { student, groups, distinction } = props;
  const notes =
    student.state === 'absent'
      ? []
      : [
          t.seat(student.seat),
          groups[student.group],
          student.allowance > 0 && t.extra(student.allowance),
          student.closesAt && repairs.until(dateTime(student.closesAt)),
          student.excused && repairs.excusedFrom(student.excused),
        ];
  return (
    <span class="student-name">
      <bdi>{student.name}</bdi> <small class="muted">{notes.filter(Boolean).join(' · ')}</small>
      {distinction && <small class="lookalike">{t.lookalike(distinction)}</small>}
    </span>
  );
}

function State({ student, view }: { student: Student; view: HostView }): JSX.Element {
  const seat = student.state === 'absent' || student.state === 'removed' ? null : student;
  const { homework, paused } = view.room;
  const awaitsTurn = seat?.state === 'playing' && seat.table?.toMove === false;
  const state = awaitsTurn ? 'idle' : student.state;
  return (
    <span class="student-state">
      <span class={`badge ${TONES[state] ?? ''}`}>{t.states[state]}</span>
      {seat?.online === false && !homework && <span class="badge warning">{t.offline}</span>}
      {seat && homework && seat.round > 0 && <span class="muted">{t.inRound(seat.round)}</span>}
      {seat?.table && <span class="badge">{t.atTable(seat.table.number)}</span>}
      {seat?.state === 'playing' && <span class="muted">{t.moves(seat.moves)}</span>}
      {seat && !awaitsTurn && seat.remainingMs !== view.remainingMs && <Countdown from={seat} paused={paused} />}
    </span>
  );
}

export function Students(props: ConsoleProps): JSX.Element {
  const { view } = props;
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState<Filter>('all');
  const [limit, setLimit] = useState(PAGE);
  const [managed, manage] = useState<Student | null>(null);
  const everyone = studentsOf(view);
  if (everyone.length === 0) {
    return (
      <Empty title={t.nobody}>
        <p class="muted">{t.nobodyHint}</p>
      </Empty>
    );
  }
  const found = search(everyone.filter(FILTERS[filter]), query);
  const filters = (Object.keys(FILTERS) as Filter[])
    .filter((id) => id !== 'absent' || view.room.hasRoster)
    .map((id) => [id, `${t.filters[id]} (${number(everyone.filter(FILTERS[id]).length)})`] as const);
  const distinctions = distinctionsOf(everyone);
  const onClose = (): void => manage(null);
  return (
    <div class="stack">
      <div class="columns" style={{ '--column': '14rem' }}>
        <TextField label={t.search} value={query} onChange={setQuery} input={{ type: 'search', autocomplete: 'off' }} />
        <SelectField label={t.show} value={filter} options={filters} onChange={setFilter} />
      </div>
      {found.length === 0 ? (
        <p role="status">{t.noMatch}</p>
      ) : (
        <div class="student-table">
          <Table
            caption={t.students}
            rows={found.slice(0, limit)}
            rowKey={(student) => (student.state === 'absent' ? -1 - student.place : student.seat)}
            columns={[
              {
                heading: t.name,
                cell: (student) => (
                  <Who student={student} groups={view.groups} distinction={distinctions.get(student)} />
                ),
              },
              { heading: t.state, cell: (student) => <State student={student} view={view} /> },
              {
                heading: t.actions,
                numeric: true,
                cell: (student) => (
                  <Button
                    size="small"
                    kind="quiet"
                    aria-label={t.manageWho(student.name)}
                    onClick={() => manage(student)}
                  >
                    {t.manage}
                  </Button>
                ),
              },
            ]}
          />
        </div>
      )}
      {view.room.hasRoster && !view.room.platform && <AddStudents {...props} />}
      <ShowMore limit={limit} total={found.length} onChange={setLimit} />
      {managed?.state === 'absent' && (
        <ManageAbsentee
          {...props}
          student={{ ...managed, ...view.absent[view.absentPlaces.indexOf(managed.place)] }}
          onClose={onClose}
        />
      )}
      {managed && managed.state !== 'absent' && (
        <ManageSeat
          {...props}
          seat={view.seats.find(({ seat }) => seat === managed.seat) ?? managed}
          onClose={onClose}
        />
      )}
    </div>
  );
}
