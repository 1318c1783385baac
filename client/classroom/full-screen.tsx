import type { JSX } from 'preact';
import { classroom as t } from '../messages/classroom.ts';
import { Button } from '../ui/button.tsx';

export function FullScreen(): JSX.Element | null {
  if (!document.fullscreenEnabled) return null;
  const toggle = (): Promise<void> =>
    document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  return (
    <Button kind="quiet" size="small" class="full-screen" onClick={toggle}>
      {t.fullScreen}
    </Button>
  );
}
