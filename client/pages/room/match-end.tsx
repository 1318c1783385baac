import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { LEVELS } from '../../../shared/deals/levels.ts';
import type { Reveal } from '../../../shared/protocol/views.ts';
import { NextMatch, ShareOfBound } from '../../algorithms/match.tsx';
import { PlayerFace } from '../../board/face.tsx';
import { present } from '../../board/presentation.ts';
import { writeChallenge } from '../../game/challenge.ts';
import { DailyResult } from '../../game/daily-result.tsx';
import { asShown, currentLevel, playLadder, starsFor } from '../../game/ladder.ts';
import { loadProgress } from '../../game/progress.ts';
import { type Contender, meanOf, ratingText, Scoreboard } from '../../game/ratings.tsx';
import { Stars } from '../../game/stars.tsx';
import { absoluteUrl } from '../../lib/address.ts';
import { useNewScreen } from '../../lib/hooks.ts';
import { type Challenge, savedRoom } from '../../lib/saved-rooms.ts';
import { playSound } from '../../lib/sound.ts';
import { recall } from '../../lib/storage.ts';
import { useConnection } from '../../lib/use-connection.ts';
import { common } from '../../messages/common.ts';
import { nameOf } from '../../messages/content.ts';
import { day, list, percent } from '../../messages/format.ts';
import { home } from '../../messages/home.ts';
import { modes as t } from '../../messages/modes.ts';
import { room } from '../../messages/room.ts';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { Table } from '../../ui/table.tsx';
import { RequestButton, type SeatProps } from './parts.tsx';
import { ratingsOfMatch } from './record.ts';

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
  children,
}: {
  finishers: readonly Finisher[];
  /** The heading if the player has won alone. */
  winText?: string;
  children?: ComponentChildren;
}): JSX.Element {
  const winners = finishers.filter(({ won }) => won);
  const youWon = winners.some(({ you }) => you);
  const others = list(winners.filter(({ you }) => !you).map(({ name }) => name));
  useEffect(() => playSound(youWon ? 'success' : 'miss'), []);
  const verdict =
    winners.length > 1 ? (youWon ? t.youDraw(others) : t.theyDraw(others)) : youWon ? winText : t.theyWin(others);
  return (
    <>
      <div class="stack tight centred">
        <div class="winner">
          {winners.slice(0, MOST_FACES).map(({ name, bot }, i) => (
            <PlayerFace key={i} name={name} bot={bot} />
          ))}
        </div>
        <h1>{finishers.length > 1 ? verdict : t.matchOver}</h1>
      </div>
      <section class="panel stack tight">
        <Scoreboard rows={finishers} />
        {children}
      </section>
    </>
  );
}

/** Starts a ladder match. It has a connection of its own, because the seat's belongs to the room that has ended. */
function LadderButton({ level, label }: { level: number; label: string }): JSX.Element {
  const { connection } = useConnection();
  return <RequestButton label={label} send={() => playLadder(connection, level)} />;
}

function LadderEnd(props: MatchProps & { level: number }): JSX.Element {
  const { level, reveal } = props;
  const stars = starsFor(level, reveal.standings.find(({ you }) => you)?.rating ?? null);
  const goesUp = stars > 0 && level < LEVELS.length;
  const target = percent(LEVELS[level - 1].target);
  return (
    <>
      <Podium finishers={finishersOf(props)} winText={stars > 0 ? t.youWin : t.winWithoutLevel}>
        <div class="stack tight centred">
          <Stars count={stars} />
          <p>
            <strong>{stars > 0 ? t.cleared(level) : t.notCleared(level, target)}</strong>{' '}
            {stars > 0 && !goesUp && t.topOfLadder}
          </p>
        </div>
      </Podium>
      <LadderButton
        level={goesUp ? level + 1 : level}
        label={goesUp ? t.playLevel(level + 1) : t.playLevelAgain(level)}
      />
    </>
  );
}

function ChallengeEnd({ challenge, ratings }: { challenge: Challenge; ratings: readonly number[] }): JSX.Element {
  const name = challenge.name ?? t.yourFriend;
  // The link holds each rating in whole percent, so the player's own are rounded alike before they are compared.
  const [own, theirs] = [ratings, challenge.ratings].map((all) => asShown(meanOf(all.map(asShown))));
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
    </>
  );
}

/** The screen after a match's last reveal: who won, and one next step. */
export function MatchEnd(props: MatchProps & { onBack(): void }): JSX.Element {
  const { seat, view, onBack } = props;
  useNewScreen('match-end');
  const { purpose } = savedRoom(seat.code);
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
  const challenge = deal && ratings && writeChallenge({ deal, ratings, name: recall<string>('name') ?? null });
  return (
    <div class="one-column stack match-end">
      {content}
      {challenge && <CopyButton text={`${absoluteUrl('challenge')}#${challenge}`} label={t.copyChallenge} />}
      <p class="row spread small">
        <Button kind="quiet" size="small" icon="left" onClick={onBack}>
          {t.lastRound}
        </Button>
        <a href="./">{common.toHome}</a>
      </p>
    </div>
  );
}
