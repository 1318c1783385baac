import type { JSX } from 'preact';
import { DAILY_LEVELS } from '../../../shared/deals/daily.ts';
import { playDaily, streakOn, useToday } from '../../game/daily.ts';
import { DailyResult } from '../../game/daily-result.tsx';
import { loadProgress } from '../../game/progress.ts';
import { useAction, useTitle } from '../../lib/hooks.ts';
import { savedRooms } from '../../lib/saved-rooms.ts';
import { useConnection } from '../../lib/use-connection.ts';
import { day } from '../../messages/format.ts';
import { home } from '../../messages/home.ts';
import { modes as t } from '../../messages/modes.ts';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice, Offline } from '../../ui/states.tsx';

export const translated = true;

export default function Daily(): JSX.Element {
  useTitle(home.daily);
  const { connection, online } = useConnection();
  const { run, busy, error } = useAction();
  const date = useToday();
  const progress = loadProgress();
  const ratings = progress.dailies[date];
  const streak = streakOn(date, progress);
  const earlier = savedRooms().flatMap(({ code, purpose, over, seatToken }) =>
    purpose?.kind === 'daily' && purpose.date !== date && seatToken && !over ? [{ code, date: purpose.date }] : [],
  );
  return (
    <div class="one-column stack">
      <section class="panel stack">
        <header>
          <p class="eyebrow">{day(date)}</p>
          <h1>{home.daily}</h1>
        </header>
        {ratings ? (
          <DailyResult date={date} ratings={ratings} />
        ) : (
          <>
            <p>{t.dailyIntro(DAILY_LEVELS.length)}</p>
            {streak > 0 && <p class="badge warning">{home.keepStreak(streak)}</p>}
            <Button
              kind="primary"
              size="large"
              icon="play"
              inactive={busy}
              onClick={() => run(() => playDaily(connection, date))}
            >
              {home.play}
            </Button>
            <ErrorNotice error={error} />
          </>
        )}
      </section>
      {earlier.map(({ code, date }) => (
        <a key={code} class="button" href={`room/${code}`}>
          {t.finishDaily(day(date))}
        </a>
      ))}
      {ratings && (
        <p class="centred">
          {t.comeBack} <a href="./">{t.toLadder}</a>
        </p>
      )}
      <Offline online={online} />
    </div>
  );
}
