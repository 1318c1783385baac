import type { JSX } from 'preact';
import { classroom as t } from '../messages/classroom.ts';
import { number } from '../messages/format.ts';
import { confirm } from '../ui/dialog.tsx';
import type { Overview } from './overview.tsx';

/** How many are through the round, or the homework; between rounds, how many are in. */
export function Headcount({ view: { room, phase, progress } }: { view: Overview }): JSX.Element {
  const { seats, playing, finished } = progress;
  const running = playing > 0 && (room.homework !== null || phase === 'playing' || phase === 'scoring');
  const words = !running ? t.joined(seats) : room.homework ? t.finished(playing) : t.hired(playing);
  return (
    <div class="stack tight">
      <p class="headcount">
        <strong class="figure">{number(running ? finished : seats)}</strong> {words}
      </p>
      {running && (
        <div class="headcount-bar" aria-hidden="true">
          <i style={{ width: `${(100 * finished) / playing}%` }} />
        </div>
      )}
    </div>
  );
}

export function confirmEnd(): Promise<boolean> {
  return confirm({ title: t.endTitle, text: t.endText, action: t.endRound });
}
