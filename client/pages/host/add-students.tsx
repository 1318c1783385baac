import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Request } from '../../../shared/protocol/requests.ts';
import { useAction } from '../../lib/hooks.ts';
import { host } from '../../messages/host.ts';
import { repairs as t } from '../../messages/repairs.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Form, TextField } from '../../ui/fields.tsx';
import { RosterSource } from '../../ui/roster-source.tsx';
import { ErrorNotice, Notice } from '../../ui/states.tsx';
import type { ConsoleProps } from './console.ts';

/** Adds one student to the roster, or takes in the whole list again. */
export function AddStudents({ connection }: ConsoleProps): JSX.Element {
  const [open, setOpen] = useState<'one' | 'list' | null>(null);
  const [student, setStudent] = useState({ name: '', id: '' });
  const [result, setResult] = useState('');
  const { run, busy, error } = useAction();
  const send = (request: Request<'class:roster'>): Promise<void> =>
    run(async () => {
      const { added, missing } = await connection.ask('class:roster', request);
      await connection.refresh();
      setResult(t.enrolled(added, missing));
      setStudent({ name: '', id: '' });
      setOpen(null);
    });
  const onClose = (): void => setOpen(null);
  return (
    <div class="stack tight">
      <div class="row">
        <Button icon="plus" onClick={() => setOpen('one')}>
          {t.addStudent}
        </Button>
        <Button onClick={() => setOpen('list')}>{t.uploadAgain}</Button>
      </div>
      {result && <Notice tone="good">{result}</Notice>}
      {open === 'one' && (
        <Dialog title={t.addStudent} onClose={onClose}>
          <Form onSubmit={() => send({ add: [student] })}>
            <TextField
              label={host.name}
              value={student.name}
              onChange={(name) => setStudent({ ...student, name })}
              input={{ required: true, maxLength: 200, dir: 'auto', autocomplete: 'off' }}
            />
            <TextField
              label={t.studentId}
              hint={t.studentIdHint}
              value={student.id}
              onChange={(id) => setStudent({ ...student, id })}
              input={{ maxLength: 200, autocomplete: 'off', autocapitalize: 'none' }}
            />
            <ErrorNotice error={error} />
            <Button kind="primary" type="submit" inactive={busy}>
              {t.add}
            </Button>
          </Form>
        </Dialog>
      )}
      {open === 'list' && (
        <Dialog wide title={t.uploadAgain} onClose={onClose}>
          <p>{t.uploadAgainHint}</p>
          <ErrorNotice error={error} />
          <RosterSource action={t.updateRoster} onUse={(roster) => send({ roster })} />
        </Dialog>
      )}
    </div>
  );
}
