import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { aliasOf } from '../../../shared/protocol/alias.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { absoluteUrl } from '../../lib/address.ts';
import { useAction } from '../../lib/hooks.ts';
import { common } from '../../messages/common.ts';
import { room as t } from '../../messages/room.ts';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { ErrorNotice } from '../../ui/states.tsx';
import type { Seat } from './seat.ts';

/** The way to another device and, between rounds, the league, how others see this student, and the way out of another's seat. */
export function Identity({ seat, view }: { seat: Seat; view: SeatView }): JSX.Element {
  const { namesHidden, hasRoster, joinBy, code, kind, league, platform } = view.room;
  const { run, error } = useAction();
  const between = view.phase === 'lobby' || view.phase === 'revealed';
  const [pass, setPass] = useState<string | null>(null);
  const move = async (): Promise<void> => setPass((await seat.connection.ask('seat:pass', {})).pass);
  return (
    <div class="identity">
      {between && league && (
        <p>
          <a class="button" href={`league/${code}`}>
            {t.league}
          </a>
        </p>
      )}
      {between && namesHidden && <p class="small muted">{t.shownAs(aliasOf(view.seat))}</p>}
      {between && hasRoster && !platform && (
        <Button kind="quiet" size="small" onClick={() => run(() => seat.handOver(), 'leave')}>
          {joinBy === 'link' ? t.notYouLeave(view.name) : t.notYou(view.name)}
        </Button>
      )}
      {kind !== 'match' && (
        <Button kind="quiet" size="small" onClick={() => run(move, 'move')}>
          {t.otherDevice}
        </Button>
      )}
      <ErrorNotice error={error} />
      {pass && (
        <Dialog title={t.otherDevice} onClose={() => setPass(null)}>
          <p>{t.otherDeviceHint(code)}</p>
          <p class="room-code">{pass.replace(/^.{4}/, '$&-')}</p>
          <CopyButton text={`${absoluteUrl(`room/${code}`)}#pass=${pass}`} label={t.copyLink} />
          <Button onClick={() => setPass(null)}>{common.close}</Button>
        </Dialog>
      )}
    </div>
  );
}
