import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Reply } from '../../../shared/protocol/replies.ts';
import { explain, isRefusal } from '../../lib/errors.ts';
import { useAction } from '../../lib/hooks.ts';
import { recall, remember } from '../../lib/storage.ts';
import { common } from '../../messages/common.ts';
import { localizedName } from '../../messages/content.ts';
import { room as t } from '../../messages/room.ts';
import { Button } from '../../ui/button.tsx';
import { Form, TextField } from '../../ui/fields.tsx';
import { Notice } from '../../ui/states.tsx';
import type { Seat } from './seat.ts';

/** Asks for a name or, where the class has a roster, for a student id. */
export function Door({ seat, room }: { seat: Seat; room: Reply<'room:peek'> }): JSX.Element {
  const { hasRoster } = room;
  const [text, setText] = useState(hasRoster ? '' : (recall<string>('name') ?? ''));
  const { run, busy, error } = useAction();
  const join = (typed: string): Promise<void> =>
    run(async () => {
      setText(typed);
      await seat.join(hasRoster ? { studentId: typed.trim() || typed } : { name: typed });
      if (!hasRoster) remember('name', typed.trim());
    });
  const suggestion = isRefusal(error, 'name_taken') && error.suggestion;
  return (
    <Form class="door panel raised stack" onSubmit={() => join(text)}>
      <div>
        <p class="eyebrow">{t.room(room.code)}</p>
        <h1>{localizedName(room.title)}</h1>
      </div>
      {room.locked && !error && <Notice tone="warning">{t.locked}</Notice>}
      <TextField
        label={hasRoster ? t.studentId : t.name}
        hint={hasRoster ? t.studentIdHint : t.nameHint}
        error={error ? explain(error) : null}
        value={text}
        onChange={setText}
        input={{
          required: true,
          autofocus: true,
          dir: 'auto',
          enterkeyhint: 'go',
          ...(hasRoster
            ? { maxLength: 200, autocomplete: 'off', autocapitalize: 'none' }
            : { maxLength: SERVER_LIMITS.nameLength, autocomplete: 'nickname' }),
        }}
      />
      {suggestion && <Button onClick={() => join(suggestion)}>{t.useName(suggestion)}</Button>}
      <Button kind="primary" type="submit" inactive={busy}>
        {common.join}
      </Button>
    </Form>
  );
}
