import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { create } from 'qrcode';
import { classroom as t } from '../messages/classroom.ts';

const QUIET_ZONE = 4;

/** Black on white in the dark look too: not every camera reads an inverted code. */
export function Qr({ link, of }: { link: string; of: string }): JSX.Element {
  const { side, path } = useMemo(() => {
    const { size, data } = create(link).modules;
    const squares = Array.from(data, (dark, i) => (dark ? `M${i % size} ${Math.floor(i / size)}h1v1h-1z` : ''));
    return { side: size + 2 * QUIET_ZONE, path: squares.join('') };
  }, [link]);
  return (
    <svg class="qr" viewBox={`${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`} role="img" aria-label={t.qr(of)}>
      <path d={path} />
    </svg>
  );
}
