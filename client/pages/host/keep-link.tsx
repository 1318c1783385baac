import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { askToKeepStorage, recall, remember } from '../../lib/storage.ts';
import { host as t } from '../../messages/host.ts';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { Notice } from '../../ui/states.tsx';
import type { ConsoleProps } from './console.ts';

/** Holds the codes of the classes whose private link the teacher has put somewhere safe. */
const KEY = 'links-kept-1';

/** Asks the teacher of a real class to keep its private link outside this browser, until they say that they have. */
export function KeepLink({ view: { room }, token, reach }: ConsoleProps): JSX.Element | null {
  const [kept, setKept] = useState(() => recall<string[]>(KEY) ?? []);
  useEffect(askToKeepStorage, []);
  if (room.rehearsal || room.platform || kept.includes(room.code)) return null;
  const confirm = (): void => {
    const codes = [...(recall<string[]>(KEY) ?? []), room.code];
    remember(KEY, codes);
    setKept(codes);
  };
  return (
    <Notice>
      <div class="row">
        <p class="small">{t.keepLink}</p>
        <CopyButton size="small" text={`${reach.base}host#${token}`} label={t.copyToKeep} />
        <Button size="small" onClick={confirm}>
          {t.linkIsKept}
        </Button>
      </div>
    </Notice>
  );
}
