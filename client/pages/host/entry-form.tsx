import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { GRADEBOOKS, type Gradebook } from '../../../shared/protocol/export-files.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import type { HostView } from '../../../shared/protocol/views.ts';
import { useCommands } from '../../classroom/commands.ts';
import { useLoaded } from '../../lib/hooks.ts';
import { common } from '../../messages/common.ts';
import { host } from '../../messages/host.ts';
import { repairs as t } from '../../messages/repairs.ts';
import { Button } from '../../ui/button.tsx';
import { Form, TextField } from '../../ui/fields.tsx';
import { ErrorNotice, Loading } from '../../ui/states.tsx';
import type { ConsoleProps } from './console.ts';

export interface TypedEntry {
  name: string;
  id: string;
  gradebookId: string;
  email: string;
}

interface EntryFormProps {
  view: HostView;
  start: TypedEntry;
  action: string;
  busy: boolean;
  error: unknown;
  onSubmit(entry: TypedEntry): unknown;
  onCancel(): void;
}

const ID_INPUT = { maxLength: 200, autocomplete: 'off', autocapitalize: 'none' };

/** One student's entry on the roster. It also asks for what the gradebook finds them by, where that is not their id. */
export function EntryForm({ view, start, action, busy, error, onSubmit, onCancel }: EntryFormProps): JSX.Element {
  const [entry, setEntry] = useState(start);
  const { gradebookColumn, rosterSource } = view;
  const system = GRADEBOOKS[rosterSource as Gradebook];
  const hint = system && t.gradebookIdHint(system);
  return (
    <Form onSubmit={() => onSubmit(entry)}>
      <TextField
        label={host.name}
        value={entry.name}
        onChange={(name) => setEntry({ ...entry, name })}
        input={{ required: true, maxLength: 200, dir: 'auto', autocomplete: 'off' }}
      />
      <TextField
        label={t.studentId}
        hint={hint && !gradebookColumn ? hint : t.studentIdHint}
        value={entry.id}
        onChange={(id) => setEntry({ ...entry, id })}
        input={ID_INPUT}
      />
      {gradebookColumn && (
        <TextField
          label={gradebookColumn}
          hint={hint}
          value={entry.gradebookId}
          onChange={(gradebookId) => setEntry({ ...entry, gradebookId })}
          input={ID_INPUT}
        />
      )}
      {view.asksForEmail && (
        <TextField
          label={t.email}
          hint={t.emailHint}
          value={entry.email}
          onChange={(email) => setEntry({ ...entry, email })}
          input={{ ...ID_INPUT, inputMode: 'email' }}
        />
      )}
      <ErrorNotice error={error} />
      <div class="row spread">
        <Button onClick={onCancel}>{common.cancel}</Button>
        <Button kind="primary" type="submit" inactive={busy}>
          {action}
        </Button>
      </div>
    </Form>
  );
}

interface EditEntryProps extends ConsoleProps {
  who: Request<'seat:record'>;
  student: { name: string; studentId: string | null };
  onDone(): void;
}

export function EditEntry({ view, connection, who, student, onDone }: EditEntryProps): JSX.Element {
  const { value, error } = useLoaded(() => connection.ask('seat:record', who), []);
  const commands = useCommands(connection);
  if (!value) return error ? <ErrorNotice error={error} /> : <Loading />;
  const { gradebookId = '', email = '' } = value;
  const start = { name: student.name, id: student.studentId ?? '', gradebookId, email };
  const save = async (entry: TypedEntry): Promise<void> => {
    const changes = Object.entries(entry).filter(([field, text]) => text !== start[field as keyof TypedEntry]);
    await connection.ask('class:student', { ...who, ...Object.fromEntries(changes) });
    await connection.refresh();
    onDone();
  };
  return (
    <EntryForm
      view={view}
      start={start}
      action={host.save}
      busy={commands.busy}
      error={commands.error}
      onSubmit={(entry) => commands.run(() => save(entry))}
      onCancel={onDone}
    />
  );
}
