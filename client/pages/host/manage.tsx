import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import { type Commands, useCommands } from '../../classroom/commands.ts';
import { EXTRA_SECONDS } from '../../classroom/overview.tsx';
import { useLoaded } from '../../lib/hooks.ts';
import { common } from '../../messages/common.ts';
import { host as t } from '../../messages/host.ts';
import { platform as platformWords } from '../../messages/platform.ts';
import { repairs } from '../../messages/repairs.ts';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { confirm, Dialog, openDialog } from '../../ui/dialog.tsx';
import { Form, TextField } from '../../ui/fields.tsx';
import { ErrorNotice, Loading, Notice } from '../../ui/states.tsx';
import { type ConsoleProps, passLink } from './console.ts';
import { EditEntry } from './entry-form.tsx';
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

/** Asks, and then replaces a student's personal link. It gives the new pass, or null if the teacher declines. */
async function replaceLink(
  { connection }: ConsoleProps,
  who: Request<'seat:new-pass'>,
  name: string,
): Promise<string | null> {
  const question = { title: repairs.newLinkTitle(name), text: repairs.newLinkText, action: repairs.newLink };
  return (await confirm({ ...question, danger: true })) ? (await connection.ask('seat:new-pass', who)).pass : null;
}

function askToFree({ view }: ConsoleProps, name: string): Promise<'free' | 'with a new link' | null> {
  return openDialog(repairs.freeTitle(name), (close) => (
    <>
      <p>{view.room.homework ? repairs.freeHomework : repairs.freeLive}</p>
      <p>{repairs.freeLinkHint}</p>
      <Button onClick={() => close(null)}>{common.cancel}</Button>
      {/* Where links are the only way in, the wrong student must have had the link. */}
      {!view.room.joinBy && (
        <Button kind="danger" onClick={() => close('free')}>
          {repairs.freeAction}
        </Button>
      )}
      <Button kind="danger" onClick={() => close('with a new link')}>
        {repairs.freeAndReplace}
      </Button>
    </>
  ));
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
  const [newLink, setNewLink] = useState<string | null>(null);
  const [editing, setEditing] = useState(false);
  const removed = seat.state === 'removed';
  const hasOwnRoster = view.room.hasRoster && !view.room.platform;
  const which = { seat: seat.seat };
  const transfer = async (): Promise<void> => setPass((await connection.ask('seat:transfer', which)).pass);
  const replace = async (): Promise<void> => setNewLink(await replaceLink(props, which, seat.name));
  const free = async (): Promise<void> => {
    const choice = await askToFree(props, seat.name);
    if (choice === null) return;
    // The link goes first, so that the wrong student cannot come back in between the two requests.
    if (choice === 'with a new link') setNewLink((await connection.ask('seat:new-pass', which)).pass);
    await connection.ask('seat:free', which);
    await connection.refresh();
    if (choice === 'free') onClose();
  };
  const [edits, setEdits] = useState<Partial<Typed>>({});
  const typed = { name: seat.name, allowance: String(seat.allowance), ...edits };
  const edited = typed.name !== seat.name || Number(typed.allowance) !== seat.allowance;
  const finish = async (): Promise<void> => {
    const fields = [...document.querySelectorAll<HTMLFormElement>('dialog form.one-line-form')];
    if (!fields.every((form) => form.reportValidity())) return;
    const seconds = Number(typed.allowance);
    if (typed.name !== seat.name) await connection.ask('seat:rename', { ...which, name: typed.name });
    if (seconds !== seat.allowance) await connection.ask('seat:allowance', { ...which, seconds });
    void connection.refresh();
    onClose();
  };
  if (editing) {
    return (
      <Dialog title={seat.name} onClose={onClose}>
        <EditEntry {...props} who={which} student={seat} onDone={() => setEditing(false)} />
      </Dialog>
    );
  }
  return (
    <Dialog title={seat.name} onClose={onClose}>
      {newLink ? (
        <>
          <Notice tone="good">{repairs.newLinkMade(seat.name)}</Notice>
          <PassHandover link={passLink(reach, newLink)} />
        </>
      ) : pass ? (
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
          {!removed && <Button onClick={() => commands.run(transfer, 'transfer')}>{t.move}</Button>}
          {hasOwnRoster && <Button onClick={() => setEditing(true)}>{repairs.editEntry}</Button>}
          {!removed && hasOwnRoster && (
            <>
              <Button onClick={() => commands.run(replace, 'new link')}>{repairs.newLink}</Button>
              <Button onClick={() => commands.run(free, 'free')}>{repairs.free}</Button>
            </>
          )}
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
      <Button kind="primary" onClick={() => (edited ? commands.run(finish, 'finish') : onClose())}>
        {t.done}
      </Button>
    </Dialog>
  );
}

export function ManageAbsentee({ student, onClose, ...props }: ManageProps & { student: Absentee }): JSX.Element {
  const { connection, reach, view } = props;
  const [newLink, setNewLink] = useState<string | null>(null);
  const [editing, setEditing] = useState(false);
  const { value, error } = useLoaded(() => connection.ask('class:passes', {}), []);
  const commands = useCommands(connection);
  const who = { student: student.place };
  const { platform } = view.room;
  const remove = async (): Promise<void> => {
    await connection.ask('seat:remove', who);
    await connection.refresh();
    onClose();
  };
  const replace = async (): Promise<void> => setNewLink((await replaceLink(props, who, student.name)) ?? newLink);
  if (editing) {
    return (
      <Dialog title={student.name} onClose={onClose}>
        <EditEntry {...props} who={who} student={student} onDone={() => setEditing(false)} />
      </Dialog>
    );
  }
  return (
    <Dialog title={student.name} onClose={onClose}>
      {/* It takes the first focus, so that the dialog opens at its top. */}
      <p class="small" tabIndex={-1}>
        {platform ? platformWords.absent(student.name, platform) : t.personalHint(student.name)}{' '}
        {student.studentId && !view.room.joinBy && t.orId(student.studentId)}
      </p>
      {newLink && <Notice tone="good">{repairs.newLinkMade(student.name)}</Notice>}
      {value && !platform && <PassHandover link={passLink(reach, newLink ?? value.passes[student.place].pass)} />}
      {!value && (error ? <ErrorNotice error={error} /> : <Loading />)}
      <StudentRounds {...props} who={who} />
      {!platform && (
        <>
          <Button onClick={() => setEditing(true)}>{repairs.editEntry}</Button>
          <Button onClick={() => commands.run(replace, 'new link')}>{repairs.newLink}</Button>
        </>
      )}
      <Button kind="danger" onClick={() => commands.run(remove, 'remove')}>
        {t.remove}
      </Button>
      <ErrorNotice error={commands.error} />
      <Button kind="primary" onClick={onClose}>
        {t.done}
      </Button>
    </Dialog>
  );
}
