import type { ComponentChildren, JSX } from 'preact';
import { explain } from '../lib/errors.ts';
import { common } from '../messages/common.ts';
import { Button } from './button.tsx';
import { Icon } from './icon.tsx';

/** `h1` where the state stands for a whole page. */
type Heading = 'h1' | 'h2' | 'h3';

const NOTICE_ICONS = { info: 'info', good: 'check', warning: 'warning', bad: 'warning' } as const;

export function Notice(props: { tone?: keyof typeof NOTICE_ICONS; children: ComponentChildren }): JSX.Element {
  const { tone = 'info', children } = props;
  return (
    <div class={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon name={NOTICE_ICONS[tone]} />
      <div>{children}</div>
    </div>
  );
}

/** Shows nothing while there is no error. */
export function ErrorNotice({ error }: { error: unknown }): JSX.Element | null {
  return error ? <Notice tone="bad">{explain(error)}</Notice> : null;
}

/** Floats over the page, so that nothing moves under a thumb. */
export function Banner({ children }: { children: ComponentChildren }): JSX.Element {
  return <div class="banner">{children}</div>;
}

export function Offline({ online }: { online: boolean }): JSX.Element {
  return <Banner>{!online && <Notice tone="warning">{common.offline}</Notice>}</Banner>;
}

export function Pulse(): JSX.Element {
  return (
    <span class="pulse" aria-hidden="true">
      {[0, 1, 2].map((bar) => (
        <i key={bar} style={{ '--bar': bar }} />
      ))}
    </span>
  );
}

export function Loading({ label = common.loading, heading: Tag }: { label?: string; heading?: Heading }): JSX.Element {
  return (
    <div class="state" role="status">
      <Pulse />
      {Tag ? <Tag class="eyebrow">{label}</Tag> : <p class="muted">{label}</p>}
    </div>
  );
}

export function Empty(props: { title: string; heading?: Heading; children?: ComponentChildren }): JSX.Element {
  const { title, heading: Tag = 'h2', children } = props;
  return (
    <div class="state">
      <Tag>{title}</Tag>
      {children}
    </div>
  );
}

export function Failure(props: { error: unknown; heading?: Heading; onRetry?(): void }): JSX.Element {
  return (
    <Empty title={common.failed} heading={props.heading}>
      <p role="alert">{explain(props.error)}</p>
      {props.onRetry && <Button onClick={props.onRetry}>{common.retry}</Button>}
    </Empty>
  );
}

export function NotFound(): JSX.Element {
  return (
    <Empty title={common.noSuchPage} heading="h1">
      <a class="button primary" href="./">
        {common.toHome}
      </a>
    </Empty>
  );
}
