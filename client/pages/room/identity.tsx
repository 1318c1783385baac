import type { JSX } from 'preact';
import { aliasOf } from '../../../shared/protocol/alias.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { absoluteUrl } from '../../lib/address.ts';
import { useAction } from '../../lib/hooks.ts';
import { common } from '../../messages/common.ts';
import { room as t } from '../../messages/room.ts';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { openDialog } from '../../ui/dialog.tsx';
import { ErrorNotice } from '../../ui/states.tsx';
import type { Seat } from './seat.ts';

/** Between a class's rounds: how others see this student, the way to another device, and the way out of another's seat. */
export function Identity({ seat, view }: { seat: Seat; view: SeatView }): JSX.Element {
  const { namesHidden, hasRoster, joinBy, code, kind } = view.room;
  const { run, error } = useAction();
  const move = async (): Promise<void> => {
    const { pass } = await seat.connection.ask('seat:pass', {});
    await openDialog(t.otherDevice, (close) => (
      <>
        <p>{t.otherDeviceHint(code)}</p>
        <p class="room-code">{pass.replace(/^.{4}/, '$&-')}</p>
        <CopyButton text={`${absoluteUrl(`room/${code}`)}#pass=${pass}`} label={t.copyLink} />
        <Button onClick={() => close(null)}>{common.close}</Button>
      </>
    ));
  };
  return (
    <div class="identity">
      {namesHidden && <p class="small muted">{t.shownAs(aliasOf(view.seat))}</p>}
      {hasRoster && (
        <Button kind="quiet" size="small" onClick={() => run(() => seat.handOver())}>
          {joinBy === 'link' ? t.notYouLeave(view.name) : t.notYou(view.name)}
        </Button>
      )}
      {kind !== 'match' && !view.over && (
        <Button kind="quiet" size="small" onClick={() => run(move)}>
          {t.otherDevice}
        </Button>
      )}
      <ErrorNotice error={error} />
    </div>
  );
}
