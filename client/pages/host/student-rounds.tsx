import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Reply } from '../../../shared/protocol/replies.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import { type Commands, useCommands } from '../../classroom/commands.ts';
import { useLoaded } from '../../lib/hooks.ts';
import { daysLater, localTime } from '../../lib/local-time.ts';
import { dateTime } from '../../messages/format.ts';
import { host } from '../../messages/host.ts';
import { repairs as t } from '../../messages/repairs.ts';
import { share } from '../../messages/share.ts';
import { Button } from '../../ui/button.tsx';
import { confirm } from '../../ui/dialog.tsx';
import { Form, TextField } from '../../ui/fields.tsx';
import { ErrorNotice, Failure, Loading, Notice } from '../../ui/states.tsx';
import type { ConsoleProps } from './console.ts';

type Named = Request<'seat:record'>;
type StudentRecord = Reply<'seat:record'>;

interface RowProps {
  row: StudentRecord['rounds'][number];
  who: Named;
  commands: Commands;
  homework: boolean;
}

function RoundRow({ row, who, commands, homework }: RowProps): JSX.Element {
  const { round, state, rating, excused, link, earlierAttempts } = row;
  const { seat } = who;
  const reset = async (seat: number): Promise<void> => {
    if (await confirm({ title: t.resetTitle(round), text: t.resetText, action: t.reset }))
      await commands.send('seat:reset', { seat, round }, t.wasReset(round));
  };
  const open = (id: string, label: string): JSX.Element => (
    <a key={id} href={`round/${id}`} target="_blank" rel="noopener">
      {label}
    </a>
  );
  const result = [t.states[state], rating !== null && share(rating)].filter(Boolean).join(', ');
  return (
    <li class="student-round">
      <div>
        <strong>{t.round(round)}</strong> {excused && <span class="badge accent">{t.excused}</span>}
        <p class="row small">
          {link ? open(link, result) : <span class="muted">{result}</span>}
          {earlierAttempts.map((id, i) => open(id, t.earlierAttempt(i + 1)))}
        </p>
      </div>
      {homework && seat !== undefined && state !== 'not_played' && (
        <Button
          size="small"
          aria-label={t.onRound(t.reset, round)}
          inactive={commands.busy}
          onClick={() => reset(seat)}
        >
          {t.reset}
        </Button>
      )}
      <Button
        size="small"
        aria-label={t.onRound(excused ? t.countAgain : t.excuse, round)}
        inactive={commands.busy}
        onClick={() => commands.send('seat:excuse', { ...who, round, excused: !excused })}
      >
        {excused ? t.countAgain : t.excuse}
      </Button>
    </li>
  );
}

function Deadline(props: { who: Named; own: number | null; common: number; commands: Commands }): JSX.Element {
  const { who, own, common, commands } = props;
  const [typed, setTyped] = useState(() => localTime(own ?? daysLater(Math.max(common, Date.now()), 1)));
  const set = (closesAt: number | null): Promise<void> =>
    commands.send('seat:deadline', { ...who, closesAt }, host.saved);
  return (
    <div class="stack tight student-deadline">
      <Form class="stack tight" onSubmit={() => set(new Date(typed).getTime())}>
        <TextField
          label={t.deadline}
          hint={own === null ? t.noDeadline(dateTime(common)) : t.hasDeadline(dateTime(own))}
          value={typed}
          onChange={setTyped}
          input={{ type: 'datetime-local', required: true, max: '2999-12-31T23:59' }}
        />
        <Button type="submit">{t.extend}</Button>
      </Form>
      {own !== null && (
        <Button kind="quiet" size="small" onClick={() => set(null)}>
          {t.withdrawDeadline}
        </Button>
      )}
    </div>
  );
}

/** One student's rounds, each of which can be excused or, in homework, reset. Homework also has their own deadline. */
export function StudentRounds({ view, connection, who }: ConsoleProps & { who: Named }): JSX.Element {
  const commands = useCommands(connection);
  const { value, error, retry } = useLoaded(() => connection.ask('seat:record', who), [commands.busy, view.revision]);
  // The rows stay while newer ones load, or the dialog would jump.
  const latest = useRef(value);
  latest.current = value ?? latest.current;
  const record = latest.current;
  const { homework } = view.room;
  if (!record) return error ? <Failure error={error} heading="h3" onRetry={retry} /> : <Loading />;
  const shutOut = homework?.closed && (record.closesAt ?? 0) < Date.now();
  return (
    <section class="stack tight">
      <ul class="plain-list" aria-label={host.plan}>
        {record.rounds.map((row) => (
          <RoundRow key={row.round} row={row} who={who} commands={commands} homework={homework !== null} />
        ))}
      </ul>
      {shutOut && record.rounds.some(({ state }) => state === 'not_played') && <p class="small">{t.closedHint}</p>}
      {homework && <Deadline who={who} own={record.closesAt} common={homework.closesAt} commands={commands} />}
      {commands.done && !commands.error && <Notice tone="good">{commands.done}</Notice>}
      <ErrorNotice error={commands.error} />
    </section>
  );
}
