import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { absoluteUrl } from '../lib/address.ts';
import { tunnelBase } from '../lib/reach.ts';
import { recall, remember } from '../lib/storage.ts';
import { classroom as t } from '../messages/classroom.ts';
import { common } from '../messages/common.ts';
import { Button } from '../ui/button.tsx';
import { openDialog } from '../ui/dialog.tsx';
import { Form, TextField } from '../ui/fields.tsx';
import { Notice } from '../ui/states.tsx';

/** A tunnel's address often changes each time it starts, so last week's must not appear in today's QR code. */
const KEEP_MS = 12 * 3_600_000;

interface StoredTunnel {
  version: 1;
  base: string;
  until: number;
}

/** The tunnel through which students reach a server that the teacher has opened at a local address. */
export interface Tunnel {
  base: string | null;
  ask(): Promise<void>;
  drop(): void;
}

function storedBase(): string | null {
  const stored = recall<StoredTunnel>('tunnel');
  return stored?.version === 1 && stored.until > Date.now() ? stored.base : null;
}

function TunnelForm({ start, close }: { start: string; close(base: string | null): void }): JSX.Element {
  const [typed, setTyped] = useState(start);
  const [refused, setRefused] = useState(false);
  const submit = (): void => {
    const base = tunnelBase(typed, absoluteUrl(''));
    if (base) close(base);
    else setRefused(true);
  };
  return (
    <Form onSubmit={submit}>
      <TextField
        label={t.tunnelAddress}
        hint={t.tunnelHint}
        error={refused ? t.tunnelRefused : null}
        value={typed}
        onChange={setTyped}
        input={{ required: true, maxLength: 300, inputMode: 'url', autocomplete: 'off', placeholder: t.tunnelExample }}
      />
      {start !== '' && <Notice tone="warning">{t.tunnelChanges}</Notice>}
      <div class="row spread">
        <Button onClick={() => close(null)}>{common.cancel}</Button>
        <Button kind="primary" type="submit">
          {t.tunnelSave}
        </Button>
      </div>
    </Form>
  );
}

export function useTunnel(): Tunnel {
  const [, setChanges] = useState(0);
  const redraw = (): void => setChanges((count) => count + 1);
  // The console and the projector are two tabs, and each follows a change that is made in the other.
  useEffect(() => {
    addEventListener('storage', redraw);
    return () => removeEventListener('storage', redraw);
  }, []);
  const base = storedBase();
  const store = (tunnel: StoredTunnel | undefined): void => {
    remember('tunnel', tunnel);
    redraw();
  };
  return {
    base,
    async ask() {
      const typed = await openDialog<string>(t.useTunnel, (close) => <TunnelForm start={base ?? ''} close={close} />);
      if (typed) store({ version: 1, base: typed, until: Date.now() + KEEP_MS });
    },
    drop: () => store(undefined),
  };
}
