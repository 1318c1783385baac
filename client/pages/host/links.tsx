import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { HostView } from '../../../shared/protocol/views.ts';
import { Qr } from '../../classroom/qr.tsx';
import { host as t } from '../../messages/host.ts';
import { platform } from '../../messages/platform.ts';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { openDialog } from '../../ui/dialog.tsx';
import type { ConsoleProps } from './console.ts';

interface ScreenLinkProps {
  view: HostView;
  page: 'projector' | 'debrief';
  label: string;
  /** Further classes of the button. */
  look?: string;
}

/** Opens a page for the hall in a tab of its own, with the token that can change nothing. */
export function ScreenLink({ view, page, label, look = '' }: ScreenLinkProps): JSX.Element {
  return (
    <a class={`button ${look}`} href={`${page}#${view.projectorToken}`} target="_blank" rel="noopener">
      {label} <span class="visually-hidden">{t.newTab}</span>
    </a>
  );
}

/** A link in every form in which it can get to another device. */
export function Handover({ link, of }: { link: string; of: string }): JSX.Element {
  return (
    <div class="stack tight handover">
      <Qr link={link} of={of} />
      <code>{link}</code>
    </div>
  );
}

function Links({ view, token, reach, close }: ConsoleProps & { close(): void }): JSX.Element {
  const [shown, setShown] = useState(false);
  const link = `${reach.base}host#${token}`;
  return (
    <>
      {!view.room.platform && (
        <section class="stack tight">
          <h3>{t.privateLink}</h3>
          <p class="small">{t.privateHint}</p>
          <CopyButton text={link} label={t.copyPrivate} />
          {shown ? (
            <Handover link={link} of={t.privateLink} />
          ) : (
            <>
              <Button onClick={() => setShown(true)}>{t.showPrivate}</Button>
              <p class="small muted">{t.showPrivateHint}</p>
            </>
          )}
        </section>
      )}
      <section class="stack tight">
        <h3>{t.projectorLink}</h3>
        <p class="small">{t.projectorHint}</p>
        <CopyButton text={`${reach.base}projector#${view.projectorToken}`} label={t.copyProjector} />
      </section>
      <Button kind="primary" onClick={close}>
        {t.done}
      </Button>
    </>
  );
}

export function OtherDevice(props: ConsoleProps): JSX.Element {
  const open = (): unknown => openDialog(t.otherDevice, (close) => <Links {...props} close={() => close(null)} />);
  return (
    <Button size="small" icon="lock" onClick={open}>
      {props.view.room.platform ? platform.projectorLink : t.privateLink}
    </Button>
  );
}
