import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Reply } from '../../../shared/protocol/replies.ts';
import { explain, isRefusal } from '../../lib/errors.ts';
import { useAction } from '../../lib/hooks.ts';
import type { Identity } from '../../lib/join-room.ts';
import { recall, remember } from '../../lib/storage.ts';
import { common } from '../../messages/common.ts';
import { localizedName } from '../../messages/content.ts';
import { room as t } from '../../messages/room.ts';
import { Button } from '../../ui/button.tsx';
import { confirm } from '../../ui/dialog.tsx';
import { Form, TextField } from '../../ui/fields.tsx';
import { Notice } from '../../ui/states.tsx';
import type { Seat } from './seat.ts';

const INPUTS = {
  name: { maxLength: SERVER_LIMITS.nameLength, autocomplete: 'nickname' },
  studentId: { maxLength: 200, autocomplete: 'off', autocapitalize: 'none' },
  pass: { maxLength: 200, autocomplete: 'off', autocapitalize: 'characters' },
};

/** A mistyped id is often a classmate's, so the student is shown its initials before the seat is taken. */
async function isOwnId({ connection, code }: Seat, studentId: string): Promise<boolean> {
  const { initials, shared } = await connection.ask('room:initials', { code, studentId });
  return confirm({
    title: t.isThisYou(initials),
    text: (shared ? t.sharedInitials : t.initialsOf)(studentId.trim()),
    action: t.thatIsMe,
  });
}

function Entry({ seat, by, room }: { seat: Seat; by: keyof Identity; room: Reply<'room:peek'> }): JSX.Element {
  const [text, setText] = useState(by === 'name' ? (recall<string>('name') ?? '') : '');
  const { run, busy, error } = useAction();
  const join = (typed: string): Promise<void> =>
    run(async () => {
      setText(typed);
      if (by === 'studentId' && !(await isOwnId(seat, typed))) return;
      await seat.join({ [by]: typed });
      if (by === 'name') remember('name', typed.trim());
    });
  const suggestion = isRefusal(error, 'name_taken') && error.suggestion;
  const problem = by === 'pass' && isRefusal(error, 'unknown_id') ? t.badPass : explain(error);
  return (
    <Form onSubmit={() => join(text)}>
      {room.locked && by !== 'pass' && !error && <Notice tone="warning">{t.locked}</Notice>}
      <TextField
        label={t[by]}
        hint={t[`${by}Hint`]}
        error={error ? problem : null}
        value={text}
        onChange={setText}
        input={{ required: true, autofocus: true, dir: 'auto', enterkeyhint: 'go', spellcheck: false, ...INPUTS[by] }}
      />
      {suggestion && room.kind !== 'match' && <p class="small">{t.ownNameHint}</p>}
      {suggestion && <Button onClick={() => join(suggestion)}>{t.useName(suggestion)}</Button>}
      <Button kind="primary" type="submit" inactive={busy}>
        {common.join}
      </Button>
    </Form>
  );
}

/** Asks for a name or, where the class has a roster, for a student id. A pass stands in for either. */
export function JoinForm(props: { seat: Seat; room: Reply<'room:peek'>; needsPass?: boolean }): JSX.Element {
  const { seat, room, needsPass = false } = props;
  const [chosen, setByPass] = useState<boolean | null>(null);
  const byPass = chosen ?? needsPass;
  const by = byPass ? 'pass' : room.hasRoster ? 'studentId' : 'name';
  return (
    <div class="door panel raised stack">
      <div>
        <p class="eyebrow">{t.room(room.code)}</p>
        <h1>{localizedName(room.title)}</h1>
      </div>
      {needsPass && <Notice tone="warning">{t.needsPass}</Notice>}
      {room.joinBy === 'link' && !byPass ? (
        <p>{room.platform ? t.fromPlatform(room.platform) : t.linkOnly}</p>
      ) : (
        <Entry key={by} seat={seat} by={by} room={room} />
      )}
      {room.kind !== 'match' && (
        <Button kind="quiet" size="small" onClick={() => setByPass(!byPass)}>
          {byPass ? t.noPass : t.havePass}
        </Button>
      )}
    </div>
  );
}
