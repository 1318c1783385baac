import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { movesOf } from '../../../shared/model/play-codec.ts';
import type { Reveal } from '../../../shared/protocol/views.ts';
import { useKeptState } from '../../lib/kept-state.ts';
import { nameOf } from '../../messages/content.ts';
import { recap } from '../../messages/recap.ts';
import { room as t } from '../../messages/room.ts';
import { Fairness } from '../../recap/fairness.tsx';
import { Recap, useReview } from '../../recap/recap.tsx';
import type { FinishedRound } from '../../recap/round.ts';
import { RoundLinks } from '../../recap/round-links.tsx';
import { Button } from '../../ui/button.tsx';
import { MatchEnd } from './match-end.tsx';
import { useRecordedMistakes } from './mistakes.ts';
import { HomeworkStep, RequestButton, RoundLabel, type SeatProps, titleOf } from './parts.tsx';
import { promisedFor } from './seat.ts';
import { Standings } from './standings.tsx';
import { WithoutHost } from './without-host.tsx';

type RevealedProps = SeatProps & { reveal: Reveal };

function finishedRound({ scenario, reveal, view }: RevealedProps): FinishedRound {
  const plays = reveal.results.flatMap((row) => {
    const answers = row.answers ?? (row.you ? view.answers : null);
    return answers ? [{ ...row, moves: movesOf({ ...row, answers }), name: nameOf(row) }] : [];
  });
  // A market's plays must stay in turn order. Otherwise the player's own comes first.
  if (!view.table) plays.sort((a, b) => Number(b.you) - Number(a.you));
  return { ...reveal, scenario, rank: view.room.rank, plays, own: plays.find(({ you }) => you) ?? plays[0] };
}

/** The seat's place among the people of a room. Homework has none, since everyone is at another round. */
function placeOf({ view, reveal: { standings, ranked } }: RevealedProps): string | null {
  const place = standings.find(({ you }) => you)?.place;
  const of = Math.max(ranked, standings.filter((row) => row.place !== null).length);
  if (!place || ranked < 2 || view.room.homework) return null;
  return (view.over ? t.finalPlace : t.place)(place, of);
}

function NextStep({ seat, view, onEnd }: SeatProps & { onEnd(): void }): JSX.Element {
  const { room, over, round } = view;
  if (room.homework) return <HomeworkStep seat={seat} view={view} />;
  if (over && room.kind !== 'match') return <p class="muted">{t.finished}</p>;
  if (over) {
    return (
      <Button kind="primary" onClick={onEnd}>
        {t.seeResult}
      </Button>
    );
  }
  if (!seat.isHost) {
    return (
      <>
        <p class="muted">{t.waitForNext}</p>
        <WithoutHost seat={seat} view={view} label={t.next} />
      </>
    );
  }
  const start = (): Promise<void> => seat.asHost('room:start', { round: Math.max(round + 1, room.firstRound) });
  return <RequestButton label={t.next} send={start} />;
}

export function Revealed(props: RevealedProps): JSX.Element {
  const { view, reveal, scenario } = props;
  const round = useMemo(() => finishedRound(props), [reveal, scenario]);
  const [screen, setScreen] = useKeptState<'reveal' | 'match-end' | 'reveal-again'>(`screen ${view.round}`, 'reveal');
  const score = reveal.results.find(({ you }) => you);
  const review = useReview(round, score);
  useRecordedMistakes(view, review.value);
  if (screen === 'match-end') return <MatchEnd {...props} onBack={() => setScreen('reveal-again')} />;
  return (
    <Recap
      round={round}
      score={score}
      review={review}
      buildUp={screen === 'reveal' && props.seat.valuesSeenIn !== view.round}
      held={reveal.link === null}
      label={
        <>
          {titleOf(view, scenario)} · <RoundLabel view={view} />
        </>
      }
      note={view.room.kind === 'match' && view.over ? null : placeOf(props)}
      more={[{ title: t.standings, content: <Standings {...props} /> }]}
      nextStep={<NextStep {...props} onEnd={() => setScreen('match-end')} />}
    >
      <Fairness round={round} promised={promisedFor(view)} />
      {reveal.link !== null && (
        <RoundLinks id={reveal.link}>
          <a href={`round/${reveal.link}`}>{recap.openRound}</a>
        </RoundLinks>
      )}
    </Recap>
  );
}
