import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { EXTRA_SECONDS } from '../../classroom/overview.tsx';
import { useLoaded } from '../../lib/hooks.ts';
import { host as t } from '../../messages/host.ts';
import { repairs } from '../../messages/repairs.ts';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { confirm, Dialog } from '../../ui/dialog.tsx';
import { Form, TextField } from '../../ui/fields.tsx';
import { ErrorNotice, Loading, Notice } from '../../ui/states.tsx';
import { type Commands, type ConsoleProps, passLink, useCommands } from './console.ts';
import { Handover } from './links.tsx';
import type { Absentee, Seat } from './student-list.ts';
import { StudentRounds } from './student-rounds.tsx';

type ManageProps = ConsoleProps & { onClose(): void };

function PassHandover({ link }: { link: string }): JSX.Element {
  return (
    <>
      <Handover link={link} of={t.passLink} />
      <CopyButton text={link} label={t.copyLink} />
    </>
  );
}

/** The two fields as typed. */
interface Typed {
  name: string;
  allowance: string;
}

interface ChangesProps {
  seat: Seat;
  commands: Commands;
  typed: Typed;
  onType(edit: Partial<Typed>): void;
}

function Changes({ seat: { seat, remainingMs }, commands, typed, onType }: ChangesProps): JSX.Element {
  const { name, allowance } = typed;
  const span = t.seconds(EXTRA_SECONDS);
  return (
    <>
      <Form class="one-line-form" onSubmit={() => commands.send('seat:rename', { seat, name }, t.renamed)}>
        <TextField
          label={t.name}
          value={name}
          onChange={(name) => onType({ name })}
          input={{ required: true, maxLength: SERVER_LIMITS.nameLength, dir: 'auto', autocomplete: 'off' }}
        />
        <Button type="submit">{t.rename}</Button>
      </Form>
      <Form
        class="one-line-form"
        onSubmit={() => commands.send('seat:allowance', { seat, seconds: Number(allowance) }, t.saved)}
      >
        <TextField
          label={t.allowance}
          hint={t.allowanceHint}
          value={allowance}
          onChange={(allowance) => onType({ allowance })}
          input={{ type: 'number', min: 0, max: SERVER_LIMITS.seconds }}
        />
        <Button type="submit">{t.save}</Button>
      </Form>
      {remainingMs !== null && (
        <Button
          icon="plus"
          onClick={() => commands.send('room:extend', { seat, seconds: EXTRA_SECONDS }, t.added(span))}
        >
          {t.addNow(span)}
        </Button>
      )}
    </>
  );
}

export function ManageSeat({ seat, onClose, ...props }: ManageProps & { seat: Seat }): JSX.Element {
  const { connection, reach, view } = props;
  const commands = useCommands(connection);
  const [pass, setPass] = useState<string | null>(null);
  const removed = seat.state === 'removed';
  const which = { seat: seat.seat };
  const transfer = async (): Promise<void> => setPass((await connection.ask('seat:transfer', which)).pass);
  const free = async (): Promise<void> => {
    const text = view.room.homework ? repairs.freeHomework : repairs.freeLive;
    if (!(await confirm({ title: repairs.freeTitle(seat.name), text, action: repairs.freeAction, danger: true })))
      return;
    await connection.ask('seat:free', which);
    await connection.refresh();
    onClose();
  };
  const [edits, setEdits] = useState<Partial<Typed>>({});
  const typed = { name: seat.name, allowance: String(seat.allowance), ...edits };
  const edited = typed.name !== seat.name || Number(typed.allowance) !== seat.allowance;
  const finish = async (): Promise<void> => {
    const seconds = Number(typed.allowance);
    if (typed.name !== seat.name) await connection.ask('seat:rename', { ...which, name: typed.name });
    if (seconds !== seat.allowance) await connection.ask('seat:allowance', { ...which, seconds });
    void connection.refresh();
    onClose();
  };
  return (
    <Dialog title={seat.name} onClose={onClose}>
      {pass ? (
        <>
          <p class="small">{t.moveHint(seat.name)}</p>
          <p class="class-code transfer-pass">{pass.replace(/^.{4}/, '$&-')}</p>
          <PassHandover link={passLink(reach, pass)} />
        </>
      ) : (
        <>
          {/* It takes the first focus, so that a phone does not open its keyboard. */}
          <p class="small muted" tabIndex={-1}>
            {[t.seat(seat.seat), seat.studentId && t.studentId(seat.studentId), t.states[seat.state]]
              .filter(Boolean)
              .join(' · ')}
          </p>
          {!removed && view.room.kind !== 'match' && <StudentRounds {...props} who={which} />}
          {!removed && (
            <Changes seat={seat} commands={commands} typed={typed} onType={(edit) => setEdits({ ...edits, ...edit })} />
          )}
          {!removed && <Button onClick={() => commands.run(transfer)}>{t.move}</Button>}
          {!removed && view.room.hasRoster && <Button onClick={() => commands.run(free)}>{repairs.free}</Button>}
          <div class="stack tight">
            <Button
              kind={removed ? undefined : 'danger'}
              onClick={() => commands.send(removed ? 'seat:readmit' : 'seat:remove', which)}
            >
              {removed ? t.readmit : t.remove}
            </Button>
            <p class="small muted">{t.removeHint}</p>
          </div>
          {commands.done && !commands.error && <Notice tone="good">{commands.done}</Notice>}
        </>
      )}
      <ErrorNotice error={commands.error} />
      <Button kind="primary" onClick={() => (edited ? commands.run(finish) : onClose())}>
        {t.done}
      </Button>
    </Dialog>
  );
}

export function ManageAbsentee({ student, onClose, ...props }: ManageProps & { student: Absentee }): JSX.Element {
  const { connection, reach, view } = props;
  const { value, error } = useLoaded(() => connection.ask('class:passes', {}), []);
  const commands = useCommands(connection);
  const who = { student: student.place };
  const remove = async (): Promise<void> => {
    await connection.ask('seat:remove', who);
    await connection.refresh();
    onClose();
  };
  return (
    <Dialog title={student.name} onClose={onClose}>
      {/* It takes the first focus, so that the dialog opens at its top. */}
      <p class="small" tabIndex={-1}>
        {t.personalHint(student.name)} {student.studentId && !view.room.joinBy && t.orId(student.studentId)}
      </p>
      {value && <PassHandover link={passLink(reach, value.passes[student.place].pass)} />}
      {!value && (error ? <ErrorNotice error={error} /> : <Loading />)}
      <StudentRounds {...props} who={who} />
      <Button kind="danger" onClick={() => commands.run(remove)}>
        {t.remove}
      </Button>
      <ErrorNotice error={commands.error} />
      <Button kind="primary" onClick={onClose}>
        {t.done}
      </Button>
    </Dialog>
  );
}
