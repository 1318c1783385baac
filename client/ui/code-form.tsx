import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { tidyCode } from '../../shared/protocol/codes.ts';
import { navigate } from '../lib/address.ts';
import { common } from '../messages/common.ts';
import { Button } from './button.tsx';
import { Field, Form } from './fields.tsx';

export function CodeForm({ label, initial = '' }: { label: string; initial?: string }): JSX.Element {
  const [code, setCode] = useState(initial);
  return (
    <Form onSubmit={() => tidyCode(code) && navigate(`room/${tidyCode(code)}`)}>
      <Field label={label}>
        {(control) => (
          <div class="code-form">
            <input
              {...control}
              required
              maxLength={40}
              autocomplete="off"
              autocapitalize="characters"
              spellcheck={false}
              enterkeyhint="go"
              value={code}
              onInput={(event) => setCode(event.currentTarget.value)}
            />
            <Button type="submit">{common.join}</Button>
          </div>
        )}
      </Field>
    </Form>
  );
}
