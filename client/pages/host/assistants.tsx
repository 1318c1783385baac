import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { useCommands } from '../../classroom/commands.ts';
import { host } from '../../messages/host.ts';
import { platform as t } from '../../messages/platform.ts';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { confirm, Dialog } from '../../ui/dialog.tsx';
import { Form, TextField } from '../../ui/fields.tsx';
import { ErrorNotice } from '../../ui/states.tsx';
import type { ConsoleProps } from './console.ts';
import { Handover } from './links.tsx';

/** Gives out and withdraws the links with which assistants run the class. */
export function Assistants({ view: { assistants = [] }, connection, reach }: ConsoleProps): JSX.Element {
  const { run, send, busy, error } = useCommands(connection);
  const [name, setName] = useState('');
  const [made, setMade] = useState<{ name: string; link: string } | null>(null);
  const make = async (): Promise<void> => {
    const { token } = await connection.ask('class:assistant', { name });
    setMade({ name, link: `${reach.base}host#${token}` });
    setName('');
    await connection.refresh();
  };
  const withdraw = async (id: string, whose: string): Promise<void> => {
    const question = { title: `${t.withdrawWhose(whose)}?`, text: t.withdrawText, action: t.withdraw, danger: true };
    if (await confirm(question)) await send('class:withdraw-assistant', { id });
  };
  return (
    <section class="panel stack tight">
      <h2>{t.assistants}</h2>
      <p class="small muted">{t.assistantsHint}</p>
      {assistants.map(({ id, name }) => (
        <div key={id} class="row spread">
          <bdi>{name}</bdi>
          <Button size="small" aria-label={t.withdrawWhose(name)} onClick={() => withdraw(id, name)}>
            {t.withdraw}
          </Button>
        </div>
      ))}
      <Form class="stack tight" onSubmit={() => run(make)}>
        <TextField
          label={t.assistantName}
          value={name}
          onChange={setName}
          input={{ required: true, maxLength: SERVER_LIMITS.nameLength, dir: 'auto', autocomplete: 'off' }}
        />
        <Button type="submit" inactive={busy}>
          {t.makeLink}
        </Button>
      </Form>
      <ErrorNotice error={error} />
      {made && (
        <Dialog title={t.linkFor(made.name)} onClose={() => setMade(null)}>
          <p>{t.linkOnce}</p>
          <CopyButton text={made.link} label={t.copyLink} />
          <Handover link={made.link} of={t.linkFor(made.name)} />
          <Button kind="primary" onClick={() => setMade(null)}>
            {host.done}
          </Button>
        </Dialog>
      )}
    </section>
  );
}
