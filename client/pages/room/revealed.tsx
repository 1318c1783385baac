import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Reveal } from '../../../shared/protocol/views.ts';
import { savedRoom } from '../../lib/saved-rooms.ts';
import { nameOf } from '../../messages/content.ts';
import { recap } from '../../messages/recap.ts';
import { room as t } from '../../messages/room.ts';
import { Fairness } from '../../recap/fairness.tsx';
import { Outcome } from '../../recap/outcome.tsx';
import { Recap } from '../../recap/recap.tsx';
import type { FinishedRound } from '../../recap/round.ts';
import { RoundLinks } from '../../recap/round-links.tsx';
import { HomeworkStep, RequestButton, RoundLabel, type SeatProps } from './parts.tsx';
import { Standings } from './standings.tsx';

type RevealedProps = SeatProps & { reveal: Reveal };

function finishedRound({ scenario, reveal, view }: RevealedProps): FinishedRound {
  const lines = reveal.results.flatMap((row) => {
    const answers = row.answers ?? (row.you ? view.answers : null);
    return answers ? [{ ...row, answers, name: nameOf(row) }] : [];
  });
  const plays = reveal.mode === 'market' ? lines : lines.toSorted((a, b) => Number(b.you) - Number(a.you));
  return { ...reveal, scenario, plays, own: plays.find(({ you }) => you) ?? plays[0] };
}

function placeOf({ view, reveal: { standings, ranked } }: RevealedProps): string | null {
  const place = standings.find(({ you }) => you)?.place;
  const of = Math.max(ranked, standings.filter((row) => row.place !== null).length);
  if (!place || of < 2 || view.room.homework) return null;
  if (!view.over) return t.place(place, of);
  if (place > 1) return t.finalPlace(place, of);
  return standings.filter((row) => row.place === 1).length > 1 ? t.sharedWin : t.won;
}

function NextStep({ seat, view }: SeatProps): JSX.Element {
  const { room, over, round } = view;
  if (room.homework) return <HomeworkStep seat={seat} view={view} />;
  if (!over) {
    if (!seat.isHost) return <p class="muted">{t.waitForNext}</p>;
    return (
      <RequestButton
        label={t.next}
        send={() => seat.asHost('room:start', { round: Math.max(round + 1, room.firstRound) })}
      />
    );
  }
  if (room.kind !== 'match') return <p class="muted">{t.finished}</p>;
  const again = async (): Promise<void> => {
    await seat.asHost('room:rematch', {});
    await seat.asHost('room:start', { round: room.lastRound + 1 });
  };
  return (
    <>
      {seat.isHost ? <RequestButton label={t.again} send={again} /> : <p class="muted">{t.waitForRematch}</p>}
      <a href="./">{t.otherGame}</a>
    </>
  );
}

export function Revealed(props: RevealedProps): JSX.Element {
  const { seat, view, reveal, scenario } = props;
  const round = useMemo(() => finishedRound(props), [reveal, scenario]);
  const { promised } = savedRoom(seat.code);
  const place = placeOf(props);
  const score = reveal.results.find(({ you }) => you);
  return (
    <div class="stack">
      <Outcome round={round} score={score} label={<RoundLabel view={view} />}>
        {place && <p class={view.over ? 'verdict' : undefined}>{place}</p>}
        <div class="row">
          <NextStep {...props} />
        </div>
        <Fairness round={round} promised={promised?.round === reveal.round ? promised.commitment : undefined} />
      </Outcome>
      <Recap
        round={round}
        score={score}
        held={reveal.link === null}
        more={[{ title: t.standings, content: <Standings {...props} /> }]}
      />
      {reveal.link !== null && (
        <RoundLinks id={reveal.link}>
          <a href={`round/${reveal.link}`}>{recap.openRound}</a>
        </RoundLinks>
      )}
    </div>
  );
}
