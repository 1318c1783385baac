import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { LEVELS } from '../../../shared/deals/levels.ts';
import type { Reveal, SeatView } from '../../../shared/protocol/views.ts';
import { NextMatch, ShareOfBound } from '../../algorithms/match.tsx';
import { PlayerFace } from '../../board/face.tsx';
import { present } from '../../board/presentation.ts';
import { challengeScore, LONGEST_NAME, writeChallenge } from '../../game/challenge.ts';
import { costlyIdeas } from '../../game/costly-ideas.ts';
import { DailyResult } from '../../game/daily-result.tsx';
import { KeepProgress } from '../../game/keep-progress.tsx';
import { countedRating, currentLevel, SIDE_PATHS_AFTER, starsFor } from '../../game/ladder.ts';
import { LadderButton } from '../../game/ladder-button.tsx';
import { loadProgress } from '../../game/progress.ts';
import { type Contender, ratingText, Scoreboard } from '../../game/ratings.tsx';
import { Stars } from '../../game/stars.tsx';
import { absoluteUrl } from '../../lib/address.ts';
import { useNewScreen } from '../../lib/hooks.ts';
import { type Challenge, savedRoom } from '../../lib/saved-rooms.ts';
import { playSound } from '../../lib/sound.ts';
import { recall, remember } from '../../lib/storage.ts';
import { coaching } from '../../messages/coaching.ts';
import { common } from '../../messages/common.ts';
import { nameOf } from '../../messages/content.ts';
import { day, list, percent } from '../../messages/format.ts';
import { home } from '../../messages/home.ts';
import { modes as t } from '../../messages/modes.ts';
import { recap } from '../../messages/recap.ts';
import { room } from '../../messages/room.ts';
import { Idea } from '../../recap/idea.tsx';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { Table } from '../../ui/table.tsx';
import { roundsOfMatch } from './mistakes.ts';
import { RequestButton, type SeatProps } from './parts.tsx';
import { ratingsOfMatch } from './record.ts';
import { WithoutHost } from './without-host.tsx';

const MOST_ROWS = 6;
const MOST_FACES = 3;

type MatchProps = SeatProps & { reveal: Reveal };
type Finisher = Contender & { won: boolean };

function finishersOf({ view, reveal, scenario }: MatchProps): Finisher[] {
  const { amount } = present(scenario);
  const listed = reveal.standings.filter(({ you }, i) => i < MOST_ROWS || you);
  return listed.map((row) => ({
    ...row,
    name: nameOf(row),
    // Under a ranking by points, bars for the decisions would seem to name another winner.
    rating: view.room.rank === 'rating' ? row.rating : null,
    points: row.value === null ? '–' : amount(row.value),
    won: row.place === 1,
  }));
}

/** Names the winner, and shows how everyone did. */
function Podium({
  finishers,
  winText = t.youWin,
  lossText,
  children,
}: {
  finishers: readonly Finisher[];
  /** The heading if the player has won alone. */
  winText?: string;
  /** The heading if the player has not won, in place of the winners' names. */
  lossText?: string;
  children?: ComponentChildren;
}): JSX.Element {
  const winners = finishers.filter(({ won }) => won);
  const youWon = winners.some(({ you }) => you);
  const others = list(winners.filter(({ you }) => !you).map(({ name }) => name));
  useEffect(() => playSound(youWon ? 'success' : 'miss'), []);
  const verdict =
    winners.length > 1 ? (youWon ? t.youDraw(others) : t.theyDraw(others)) : youWon ? winText : t.theyWin(others);
  const showsUncountedPoints =
    finishers.length > 1 && finishers.some(({ rating, points }) => rating !== null && points);
  const heading = finishers.length > 1 ? (!youWon && lossText) || verdict : t.matchOver;
  return (
    <>
      <div class="stack tight centred">
        <div class="winner">
          {winners.slice(0, MOST_FACES).map(({ name, bot }, i) => (
            <PlayerFace key={i} name={name} bot={bot} />
          ))}
        </div>
        <h1>{heading}</h1>
        {!youWon && lossText && <p class="muted">{verdict}</p>}
      </div>
      <section class="panel stack tight">
        <Scoreboard rows={finishers} averaged />
        {showsUncountedPoints && <p class="small muted centred">{recap.notLuck}</p>}
        {children}
      </section>
    </>
  );
}

/** Names the idea whose misses cost most in the match, and leads to puzzles on it. */
function CostliestIdea({ view, level }: { view: SeatView; level: number }): JSX.Element | null {
  const [costliest] = costlyIdeas(roundsOfMatch(view));
  if (!costliest) return null;
  return (
    <section class="panel stack tight">
      <h2 class="eyebrow">{coaching.costliest}</h2>
      <Idea idea={costliest.idea} />
      <a class="button" href={`practice/${costliest.idea}/${level}`}>
        {coaching.practise}
      </a>
    </section>
  );
}

function LadderEnd(props: MatchProps & { level: number }): JSX.Element {
  const { level, reveal, seat, view } = props;
  const { hinted } = savedRoom(seat.code);
  const { target, secondStar } = LEVELS[level - 1];
  const rating = reveal.standings.find(({ you }) => you)?.rating ?? null;
  const stars = starsFor(level, rating === null ? null : countedRating(level, rating, hinted));
  const goesUp = stars > 0 && level < LEVELS.length;
  const remarks = [
    hinted ? coaching.hintedMatch : stars > 0 && stars < 3 && coaching.nextStar(percent(stars === 1 ? secondStar : 1)),
    stars > 0 && level === SIDE_PATHS_AFTER && coaching.sidePaths,
    stars > 0 && !goesUp && t.topOfLadder,
  ];
  return (
    <>
      <Podium
        finishers={finishersOf(props)}
        winText={stars > 0 ? t.youWin : t.winWithoutLevel}
        lossText={stars > 0 ? t.goalMet : undefined}
      >
        <div class="stack tight centred">
          <Stars count={stars} />
          <p>
            <strong>{stars > 0 ? t.cleared(level) : t.notCleared(level, percent(target))}</strong>{' '}
            {remarks.filter(Boolean).join(' ')}
          </p>
        </div>
      </Podium>
      {stars === 0 && <CostliestIdea view={view} level={level} />}
      <LadderButton
        level={goesUp ? level + 1 : level}
        label={goesUp ? t.playLevel(level + 1) : t.playLevelAgain(level)}
      />
      <a class="small centred" href={`level/${level}`}>
        {coaching.ideaAgain(level)}
      </a>
      {stars > 0 && <KeepProgress />}
    </>
  );
}

/** A link with which a friend plays the same deals. It carries the name that is typed here. */
function SendChallenge({ deal, ratings }: Omit<Challenge, 'name'>): JSX.Element {
  const [name, setName] = useState(() => recall<string>('name') ?? '');
  const rename = (typed: string): void => {
    setName(typed);
    remember('name', typed.trim() || undefined);
  };
  const link = `${absoluteUrl('challenge')}#${writeChallenge({ deal, ratings, name: name.trim() || null })}`;
  return (
    <div class="stack tight">
      <label class="field">
        <span class="field-label">{t.senderName}</span>
        <input
          value={name}
          maxLength={LONGEST_NAME}
          autocomplete="nickname"
          onInput={(event) => rename(event.currentTarget.value)}
        />
      </label>
      <CopyButton text={link} label={t.copyChallenge} />
    </div>
  );
}

function ChallengeEnd({ challenge, ratings }: { challenge: Challenge; ratings: readonly number[] }): JSX.Element {
  const name = challenge.name ?? t.yourFriend;
  const [own, theirs] = [ratings, challenge.ratings].map(challengeScore);
  const finishers = [
    { name: common.you, you: true, rating: own, won: own >= theirs },
    { name, rating: theirs, won: theirs >= own },
  ];
  return (
    <>
      <Podium finishers={finishers}>
        <Table
          caption={t.rounds}
          rows={ratings}
          columns={[
            { heading: t.round, cell: (_, i) => i + 1 },
            { heading: common.you, numeric: true, cell: ratingText },
            { heading: name, numeric: true, cell: (_, i) => ratingText(challenge.ratings[i]) },
          ]}
        />
      </Podium>
      <LadderButton level={currentLevel(loadProgress())} label={t.toLadder} />
    </>
  );
}

function PlainEnd(props: MatchProps): JSX.Element {
  const { seat, view } = props;
  const again = async (): Promise<void> => {
    await seat.asHost('room:rematch', {});
    await seat.asHost('room:start', { round: view.room.lastRound + 1 });
  };
  return (
    <>
      <Podium finishers={finishersOf(props)} />
      {seat.isHost ? (
        <RequestButton label={room.again} send={again} />
      ) : (
        <p class="muted centred">{room.waitForRematch}</p>
      )}
      <WithoutHost seat={seat} view={view} label={room.again} />
    </>
  );
}

/** The screen after a match's last reveal: who won, and one next step. */
export function MatchEnd(props: MatchProps & { onBack(): void }): JSX.Element {
  const { seat, view, onBack } = props;
  useNewScreen('match-end');
  const { purpose, hinted } = savedRoom(seat.code);
  const ratings = ratingsOfMatch(view);
  let content = <PlainEnd {...props} />;
  if (purpose?.kind === 'ladder') content = <LadderEnd {...props} level={purpose.deal.level} />;
  if (purpose?.kind === 'challenge' && ratings) content = <ChallengeEnd challenge={purpose} ratings={ratings} />;
  if (purpose?.kind === 'algorithm') {
    content = (
      <>
        <Podium finishers={finishersOf(props)}>
          <ShareOfBound algorithm={purpose.algorithm} scenario={props.scenario} />
        </Podium>
        <NextMatch after={purpose.algorithm} />
      </>
    );
  }
  if (purpose?.kind === 'daily' && ratings) {
    content = (
      <section class="panel stack tight">
        <p class="eyebrow">{day(purpose.date)}</p>
        <h1>{home.daily}</h1>
        <DailyResult date={purpose.date} ratings={ratings} />
      </section>
    );
  }
  // A rematch goes on through the same run of deals, from where the match before it stopped.
  const deal = purpose && 'deal' in purpose && { ...purpose.deal, from: purpose.deal.from + view.room.firstRound - 1 };
  return (
    <div class="one-column stack match-end">
      {content}
      {purpose?.kind === 'daily' && <KeepProgress />}
      {deal && ratings && !hinted && <SendChallenge deal={deal} ratings={ratings} />}
      <p class="row spread small">
        <Button kind="quiet" size="small" icon="left" onClick={onBack}>
          {t.lastRound}
        </Button>
        <a href="./">{common.toHome}</a>
      </p>
    </div>
  );
}
