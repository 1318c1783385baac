import type { JSX } from 'preact';
import { DAILY_BINS, type DailyChart, dailyBinOf, dailyScore } from '../../shared/deals/daily.ts';
import { absoluteUrl } from '../lib/address.ts';
import { api } from '../lib/api.ts';
import { useLoaded } from '../lib/hooks.ts';
import { percent } from '../messages/format.ts';
import { home } from '../messages/home.ts';
import { modes as t } from '../messages/modes.ts';
import { CopyButton } from '../ui/copy.tsx';
import { Failure, Loading } from '../ui/states.tsx';
import { streakOn } from './daily.ts';
import { loadProgress } from './progress.ts';
import { gradeOf, ratingText } from './ratings.tsx';

function DayChart({ date, rating }: { date: string; rating: number }): JSX.Element {
  const { value, error, retry } = useLoaded((signal) => api<DailyChart>(`daily/${date}`, { signal }), [date]);
  if (!value) return error ? <Failure error={error} heading="h3" onRetry={retry} /> : <Loading />;
  const own = dailyBinOf(rating);
  // The server's count can be a few seconds old, and this player's own result is known to exist.
  const counts = value.counts.map((count, bin) => (bin === own ? Math.max(1, count) : count));
  const total = counts.reduce((sum, count) => sum + count);
  const below = counts.slice(0, own).reduce((sum, count) => sum + count, 0);
  const range = (bin: number): string => `${percent(bin / DAILY_BINS)}–${percent((bin + 1) / DAILY_BINS)}`;
  return (
    <figure class="stack tight">
      <div class="day-chart" role="img" aria-label={counts.map((count, bin) => `${range(bin)}: ${count}`).join('; ')}>
        {counts.map((count, bin) => (
          <i
            key={bin}
            class={bin === own ? 'own' : undefined}
            data-label={t.you}
            style={{ '--share': count / Math.max(...counts) }}
          />
        ))}
      </div>
      <p class="row spread small muted" aria-hidden="true">
        {[0, 0.5, 1].map((tick) => (
          <span key={tick}>{percent(tick)}</span>
        ))}
      </p>
      <figcaption class="small">{total === 1 ? t.firstToday : t.dayChart(total, below)}</figcaption>
    </figure>
  );
}

/** A finished daily: the grades, the day's chart, and a text for a chat that gives no deal or move away. */
export function DailyResult({ date, ratings }: { date: string; ratings: readonly number[] }): JSX.Element {
  const rating = dailyScore(ratings);
  const streak = streakOn(date, loadProgress());
  const squares = ratings.map((one) => gradeOf(one).square).join('');
  const lines = [
    `Shortlist ${date}`,
    `${squares} ${ratingText(rating)}`,
    streak > 1 && `🔥 ${home.streak(streak)}`,
    absoluteUrl('daily'),
  ];
  return (
    <div class="stack">
      <p class="row spread">
        <span class="figure">{ratingText(rating)}</span>
        <span class="badge warning">{home.streak(streak)}</span>
      </p>
      <ol class="grades plain-list">
        {ratings.map((one, i) => (
          <li key={i} class={gradeOf(one).id}>
            {ratingText(one)}
          </li>
        ))}
      </ol>
      {ratings.some((one) => one < 0) && <p class="small muted">{t.dailyFloor}</p>}
      <DayChart date={date} rating={rating} />
      <CopyButton kind="primary" text={lines.filter(Boolean).join('\n')} label={t.copyResult} />
    </div>
  );
}
