import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Request } from '../../../shared/protocol/requests.ts';
import { draftOf, requestOf } from '../../classroom/plan/draft.ts';
import { Rounds } from '../../classroom/plan/plan.tsx';
import { PracticeWarning } from '../../classroom/plan/practice-warning.tsx';
import { useAction, useLoaded } from '../../lib/hooks.ts';
import { common } from '../../messages/common.ts';
import { repairs as t } from '../../messages/repairs.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog, openDialog } from '../../ui/dialog.tsx';
import { Form } from '../../ui/fields.tsx';
import { ErrorNotice, Failure, Loading } from '../../ui/states.tsx';
import { secondsToPutOff } from './closing.ts';
import type { ConsoleProps } from './console.ts';

type EditProps = ConsoleProps & { onClose(): void };

/** Nobody can play a round that is added to closed homework, so it would lower every grade. */
function askAboutClosed(): Promise<'reopen' | 'as it is' | null> {
  return openDialog(t.addToClosedTitle, (close) => (
    <>
      <p>{t.addToClosedText}</p>
      <Button kind="primary" onClick={() => close('reopen')}>
        {t.addAndReopen}
      </Button>
      <Button onClick={() => close('as it is')}>{t.addAndKeepClosed}</Button>
      <Button kind="quiet" onClick={() => close(null)}>
        {common.cancel}
      </Button>
    </>
  ));
}

function Editor({ view, connection, request, onClose }: EditProps & { request: Request<'class:create'> }): JSX.Element {
  // If a round is begun while this form is open, the server refuses the edit and says why.
  const [from] = useState(view.round + 1);
  const [draft, setDraft] = useState(() => draftOf({ ...request, plan: request.plan.slice(from - 1) }));
  const [firstKeys] = useState(() => draft.rounds.map(({ key }) => key));
  const { run, busy, error } = useAction();
  const save = async (): Promise<void> => {
    const formerly = draft.rounds.map(({ key }) => (firstKeys.includes(key) ? from + firstKeys.indexOf(key) : null));
    const { homework } = view.room;
    const choice = homework?.closed && formerly.includes(null) ? await askAboutClosed() : 'as it is';
    if (choice === null) return;
    await connection.ask('class:plan', { from, plan: requestOf(draft).plan, formerly });
    if (homework && choice === 'reopen')
      await connection.ask('room:extend', { seconds: secondsToPutOff(homework, { days: 7 }) });
    await connection.refresh();
    onClose();
  };
  return (
    <Form onSubmit={() => run(save)}>
      {from > 1 && <p class="muted">{t.begun(from - 1)}</p>}
      {draft.groups.length > 0 && <p class="muted">{t.groupsStay}</p>}
      <Rounds draft={draft} change={(changes) => setDraft({ ...draft, ...changes })} first={from} />
      <PracticeWarning draft={draft} />
      <ErrorNotice error={error} />
      <Button kind="primary" type="submit" inactive={busy}>
        {t.saveRounds}
      </Button>
    </Form>
  );
}

/** The rounds that nobody has begun, in the same fields as the form for a new class. */
export function EditRounds(props: EditProps): JSX.Element {
  const { value, error, retry } = useLoaded(() => props.connection.ask('class:settings', {}), []);
  return (
    <Dialog wide title={t.editRounds} onClose={props.onClose}>
      {value && <Editor {...props} request={value.request} />}
      {!value && (error ? <Failure error={error} heading="h3" onRetry={retry} /> : <Loading />)}
    </Dialog>
  );
}
