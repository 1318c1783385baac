import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { forgetClass } from '../../classroom/saved-classes.ts';
import { navigate } from '../../lib/address.ts';
import { useAction } from '../../lib/hooks.ts';
import { classroom } from '../../messages/classroom.ts';
import { list } from '../../messages/format.ts';
import { host as t } from '../../messages/host.ts';
import { platform } from '../../messages/platform.ts';
import { repairs } from '../../messages/repairs.ts';
import { Button } from '../../ui/button.tsx';
import { confirm } from '../../ui/dialog.tsx';
import { ErrorNotice } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { Assistants } from './assistants.tsx';
import type { ConsoleProps } from './console.ts';
import { EditRounds } from './edit-rounds.tsx';

export function Settings(props: ConsoleProps): JSX.Element {
  const {
    view: { room, plan, groups, assistant },
    connection,
  } = props;
  const [editing, setEditing] = useState(false);
  const { run, error } = useAction();
  const leave = (): void => {
    forgetClass(room.code);
    // Replacing this entry of the history also drops the token that is kept with it.
    navigate('teach', { replace: true });
  };
  const forget = async (): Promise<void> => {
    if (await confirm({ title: t.forgetTitle, text: t.forgetText, action: t.forget })) leave();
  };
  const destroy = async (): Promise<void> => {
    if (!(await confirm({ title: t.deleteTitle(room.title), text: t.deleteText, action: t.delete, danger: true })))
      return;
    await connection.ask('room:delete', {});
    leave();
  };
  return (
    <div class="console-top">
      <section class="panel stack tight">
        <h2>{t.plan}</h2>
        {groups.length > 1 && <p class="small muted">{t.groups(list(groups.map((name) => `“${name}”`)))}</p>}
        <Table
          caption={t.plan}
          rows={plan}
          columns={[
            { heading: t.planHeadings.round, cell: ({ name }, i) => `${i + 1}. ${name}` },
            { heading: t.planHeadings.rules, cell: classroom.rules },
            { heading: t.planHeadings.time, cell: classroom.time },
          ]}
        />
        {room.kind !== 'match' && (
          <div class="row">
            <Button onClick={() => setEditing(true)}>{repairs.editRounds}</Button>
            {!room.platform && (
              <a class="button" href={`teach/copy/${room.code}`}>
                {repairs.copyClass}
              </a>
            )}
          </div>
        )}
        {editing && <EditRounds {...props} onClose={() => setEditing(false)} />}
      </section>
      <div class="stack">
        {room.kind !== 'match' && !room.platform && !assistant && <Assistants {...props} />}
        <section class="panel stack">
          <h2>{t.leaving}</h2>
          {!room.platform && (
            <div class="stack tight">
              <Button onClick={forget}>{t.forget}</Button>
              <p class="small muted">{t.forgetHint}</p>
            </div>
          )}
          {assistant ? (
            <p class="small muted">{platform.assistantsNote}</p>
          ) : (
            <div class="stack tight">
              <Button kind="danger" onClick={() => run(destroy)}>
                {t.delete}
              </Button>
              <p class="small muted">{t.deleteHint}</p>
            </div>
          )}
          <ErrorNotice error={error} />
        </section>
      </div>
    </div>
  );
}
