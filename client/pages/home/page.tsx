import './home.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { BotFace, Face } from '../../board/face.tsx';
import { streakOn, useToday } from '../../game/daily.ts';
import { currentLevel, enterLevel, isOpen, starsAt } from '../../game/ladder.ts';
import { loadProgress, type Progress } from '../../game/progress.ts';
import { Stars } from '../../game/stars.tsx';
import { navigate, type PageProps } from '../../lib/address.ts';
import { useAction, useTitle } from '../../lib/hooks.ts';
import { savedRooms } from '../../lib/saved-rooms.ts';
import { useConnection } from '../../lib/use-connection.ts';
import { characterOf, localizedName } from '../../messages/content.ts';
import { home as t } from '../../messages/home.ts';
import { Button } from '../../ui/button.tsx';
import { CodeForm } from '../../ui/code-form.tsx';
import { Icon, type IconName } from '../../ui/icon.tsx';
import { ErrorNotice, Offline } from '../../ui/states.tsx';

export const translated = true;

/** The picture above the headline: three faces, each with the heights of a few bars. */
const HAND = [
  ['Mei', [1, 3, 2, 0]],
  ['Kofi', [3, 0, 0, 2]],
  ['Rosa', [0, 2, 3, 1]],
] as const;

function Hand(): JSX.Element {
  return (
    <div class="hand" aria-hidden="true">
      {HAND.map(([name, heights], card) => (
        <div key={name} class="hand-card">
          <Face name={name} mood={card === 1 ? 'happy' : 'calm'} />
          <span>
            {heights.map((height, bar) => (
              <i key={bar} style={{ '--blocks': height }} />
            ))}
          </span>
        </div>
      ))}
    </div>
  );
}

function Ladder({
  progress,
  busy,
  onPlay,
}: {
  progress: Progress;
  busy: boolean;
  onPlay(level: number): void;
}): JSX.Element {
  const reached = currentLevel(progress);
  return (
    <ol class="ladder plain-list" aria-label={t.ladder}>
      {LEVELS.map(({ level, rival }) => (
        <li key={level} aria-current={level === reached ? 'step' : undefined}>
          <Button
            kind="quiet"
            aria-label={isOpen(progress, level) ? t.levelAgainst(level, characterOf(rival)) : t.locked(level)}
            inactive={busy || !isOpen(progress, level)}
            class={isOpen(progress, level) ? undefined : 'locked'}
            onClick={() => onPlay(level)}
          >
            <BotFace bot={rival} />
            <b data-level={level}>{!isOpen(progress, level) && <Icon name="lock" />}</b>
          </Button>
          {isOpen(progress, level) && <Stars count={starsAt(progress, level)} />}
        </li>
      ))}
    </ol>
  );
}

function Way({ href, icon, title, hint }: { href: string; icon: IconName; title: string; hint: string }): JSX.Element {
  return (
    <a class="way" href={href}>
      <strong>
        <Icon name={icon} /> {title}
      </strong>{' '}
      <span>{hint}</span>
    </a>
  );
}

/** Rooms that are still being played. The ladder and today's daily are left out, because their own buttons go on with them. */
function OpenRooms({ date }: { date: string }): JSX.Element | null {
  const rooms = savedRooms().filter(
    ({ seatToken, title, over, purpose }) =>
      seatToken &&
      title &&
      !over &&
      purpose?.kind !== 'ladder' &&
      !(purpose?.kind === 'daily' && purpose.date === date),
  );
  if (rooms.length === 0) return null;
  return (
    <p class="row small">
      <strong>{t.carryOn}</strong>
      {rooms.slice(0, 3).map(({ code, title }) => (
        <a key={code} class="open-room" href={`room/${code}`}>
          {localizedName(title ?? '')} ({code})
        </a>
      ))}
    </p>
  );
}

function Start(): JSX.Element {
  useTitle(null);
  const { connection, online } = useConnection();
  const { run, busy, error } = useAction();
  const progress = loadProgress();
  const level = currentLevel(progress);
  const play = (chosen: number): Promise<void> => run(() => enterLevel(connection, chosen));
  const date = useToday();
  const streak = streakOn(date, progress);
  const dailyHint = progress.dailies[date]
    ? t.dailyDone(t.streak(streak))
    : streak > 0
      ? t.keepStreak(streak)
      : t.dailyHint;
  return (
    <div class="home">
      <section class="hero stack centred">
        <Hand />
        <h1>{t.headline}</h1>
        <div class="stack tight">
          <Button kind="primary" size="large" icon="play" inactive={busy} onClick={() => play(level)}>
            {t.play}
          </Button>
          <p class="small muted">
            <span>{t.levelAgainst(level, characterOf(LEVELS[level - 1].rival))}</span> ·{' '}
            <a href={`level/${level}`}>{t.learnIdea}</a>
          </p>
          <ErrorNotice error={error} />
        </div>
      </section>
      <section class="stack">
        <Ladder progress={progress} busy={busy} onPlay={play} />
        <div class="ways">
          <Way href="daily" icon="calendar" title={t.daily} hint={dailyHint} />
          <Way href="puzzles" icon="bulb" title={t.puzzles} hint={t.puzzlesHint} />
          <Way href="custom" icon="people" title={t.custom} hint={t.customHint} />
          <Way href="progress" icon="chart" title={t.progress} hint={t.progressHint} />
          <Way href="algorithms" icon="bot" title={t.algorithms} hint={t.algorithmsHint} />
        </div>
        <CodeForm label={t.haveCode} />
        <OpenRooms date={date} />
      </section>
      <Offline online={online} />
    </div>
  );
}

export default function Home({ hash }: PageProps): JSX.Element | null {
  // A link to a scenario points at the home page, and the scenario is played from the page for one's own game.
  const linksToScenario = new URLSearchParams(hash).has('scenario');
  useEffect(() => {
    if (linksToScenario) navigate(`custom#${hash}`, { replace: true });
  }, []);
  return linksToScenario ? null : <Start />;
}
