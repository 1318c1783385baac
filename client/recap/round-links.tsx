import type { ComponentChildren, JSX } from 'preact';
import type { RoundFile } from '../../shared/protocol/round-file.ts';
import { absoluteUrl } from '../lib/address.ts';
import { api } from '../lib/api.ts';
import { download } from '../lib/download.ts';
import { useAction } from '../lib/hooks.ts';
import { recap as t } from '../messages/recap.ts';
import { Button } from '../ui/button.tsx';
import { CopyButton } from '../ui/copy.tsx';
import { ErrorNotice } from '../ui/states.tsx';

export function RoundLinks({ id, children }: { id: string; children?: ComponentChildren }): JSX.Element {
  const { run, busy, error } = useAction();
  const save = async (): Promise<void> => {
    const file = await api<RoundFile>(`rounds/${id}`);
    download(`shortlist-round-${file.round}.json`, `${JSON.stringify(file, null, 2)}\n`, 'application/json');
  };
  return (
    <div class="row small">
      <CopyButton size="small" text={absoluteUrl(`round/${id}`)} label={t.roundLink} />
      <Button size="small" icon="download" inactive={busy} onClick={() => run(save)}>
        {t.download}
      </Button>
      {children}
      <ErrorNotice error={error} />
    </div>
  );
}
