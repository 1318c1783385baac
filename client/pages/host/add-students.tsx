import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Request } from '../../../shared/protocol/requests.ts';
import { useAction } from '../../lib/hooks.ts';
import { repairs as t } from '../../messages/repairs.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { RosterSource } from '../../ui/roster-source.tsx';
import { ErrorNotice, Notice } from '../../ui/states.tsx';
import type { ConsoleProps } from './console.ts';
import { EntryForm } from './entry-form.tsx';

/** Adds one student to the roster, or takes in the whole list again. */
export function AddStudents({ view, connection }: ConsoleProps): JSX.Element {
  const [open, setOpen] = useState<'one' | 'list' | null>(null);
  const [result, setResult] = useState('');
  const { run, busy, error } = useAction();
  const send = (request: Request<'class:roster'>): Promise<void> =>
    run(async () => {
      const { added, missing } = await connection.ask('class:roster', request);
      await connection.refresh();
      setResult(t.enrolled(added, missing));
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
          <EntryForm
            view={view}
            start={{ name: '', id: '', gradebookId: '', email: '' }}
            action={t.add}
            busy={busy}
            error={error}
            onSubmit={(student) => send({ add: [student] })}
            onCancel={onClose}
          />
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
