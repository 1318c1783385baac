import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Commands } from '../../classroom/commands.ts';
import { localTime } from '../../lib/local-time.ts';
import { common } from '../../messages/common.ts';
import { host as t } from '../../messages/host.ts';
import { teach } from '../../messages/teach.ts';
import { Button } from '../../ui/button.tsx';
import { Form, TextField } from '../../ui/fields.tsx';

/** Sets or moves the opening time of homework that nobody has begun. */
export function Opening({ opensAt, commands }: { opensAt?: number; commands: Commands }): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);
  const set = (time: number | null): Promise<void> => commands.send('class:opening', { opensAt: time });
  const [shownFor, setShownFor] = useState(opensAt);
  // The form closes when the server has taken the time, and stays open with what was typed if it is refused.
  if (shownFor !== opensAt) {
    setShownFor(opensAt);
    setTyped(null);
  }
  if (typed === null)
    return (
      <div class="row">
        {opensAt !== undefined && <Button onClick={() => set(null)}>{t.openNow}</Button>}
        <Button size={opensAt ? undefined : 'small'} onClick={() => setTyped(opensAt ? localTime(opensAt) : '')}>
          {opensAt ? t.changeOpening : t.setOpening}
        </Button>
      </div>
    );
  return (
    <Form class="stack tight" onSubmit={() => set(new Date(typed).getTime())}>
      <TextField
        label={t.opensAt}
        hint={teach.closesAtHint}
        value={typed}
        onChange={setTyped}
        input={{ type: 'datetime-local', required: true, min: localTime(Date.now()), max: '2999-12-31T23:59' }}
      />
      <div class="row">
        <Button type="submit">{t.saveOpening}</Button>
        <Button kind="quiet" onClick={() => setTyped(null)}>
          {common.cancel}
        </Button>
      </div>
    </Form>
  );
}
