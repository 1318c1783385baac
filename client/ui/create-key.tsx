import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isRefusal } from '../lib/errors.ts';
import { recall, remember } from '../lib/storage.ts';
import { common } from '../messages/common.ts';
import { Button } from './button.tsx';
import { openDialog } from './dialog.tsx';
import { Form, TextField } from './fields.tsx';

function KeyForm({ wrong, close }: { wrong: boolean; close(key: string | null): void }): JSX.Element {
  const [key, setKey] = useState('');
  return (
    <Form onSubmit={() => close(key.trim())}>
      <TextField
        label={common.createKey}
        hint={common.createKeyHint}
        error={wrong ? common.createKeyWrong : null}
        value={key}
        onChange={setKey}
        input={{ type: 'password', required: true, maxLength: 200, autocomplete: 'off' }}
      />
      <div class="row spread">
        <Button onClick={() => close(null)}>{common.cancel}</Button>
        <Button kind="primary" type="submit">
          {common.proceed}
        </Button>
      </div>
    </Form>
  );
}

/** Runs `create`, asking for the server's key for as long as it is refused for want of one. */
export async function withCreateKey<Result>(create: (key: string | undefined) => Promise<Result>): Promise<Result> {
  let key = recall<string>('create-key');
  for (;;) {
    try {
      const result = await create(key);
      remember('create-key', key);
      return result;
    } catch (error) {
      if (!isRefusal(error, 'key_required')) throw error;
      const wrong = key !== undefined;
      const typed = await openDialog<string>(common.createKeyTitle, (close) => <KeyForm wrong={wrong} close={close} />);
      if (!typed) throw error;
      key = typed;
    }
  }
}
