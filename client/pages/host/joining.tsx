import type { JSX } from 'preact';
import { useCommands } from '../../classroom/commands.ts';
import { ReachAdvice, TunnelAdvice } from '../../classroom/reach.tsx';
import { classroom } from '../../messages/classroom.ts';
import { host as t } from '../../messages/host.ts';
import { platform } from '../../messages/platform.ts';
import { CopyButton } from '../../ui/copy.tsx';
import { Check } from '../../ui/fields.tsx';
import { ErrorNotice } from '../../ui/states.tsx';
import type { ConsoleProps } from './console.ts';
import { LinksButton } from './downloads.tsx';

/** How students get in, and what they see of each other. */
export function Joining(props: ConsoleProps): JSX.Element {
  const {
    view: { room },
    connection,
    reach,
  } = props;
  const { send, error } = useCommands(connection);
  return (
    <section class="panel stack tight console-door" aria-label={t.joining}>
      {room.platform ? (
        <>
          <p>{platform.door(room.platform)}</p>
          {!room.homework && <p class="small muted">{platform.phones(reach.typed, room.code)}</p>}
        </>
      ) : room.joinBy === 'link' ? (
        <>
          <p>{t.sendLinks(room.code)}</p>
          <LinksButton {...props} />
        </>
      ) : (
        <>
          <p class="muted">
            {t.joining} <strong>{reach.typed}</strong>
          </p>
          <div class="row spread">
            <p class="class-code">{room.code}</p>
            <CopyButton size="small" text={reach.joinLink} label={t.copyLink} />
          </div>
        </>
      )}
      <ReachAdvice reach={reach} />
      <TunnelAdvice reach={reach} />
      <div>
        {!room.joinBy && (
          <Check
            label={t.lock}
            hint={t.lockHint}
            checked={room.locked}
            onChange={(locked) => send('room:lock', { locked })}
          />
        )}
        <Check
          label={classroom.hideNames}
          hint={t.hideNamesHint}
          checked={room.namesHidden}
          onChange={(hidden) => send('room:hide-names', { hidden })}
        />
      </div>
      <ErrorNotice error={error} />
    </section>
  );
}
