import type { JSX } from 'preact';
import type { ProjectorView } from '../../../shared/protocol/views.ts';
import { plannedRound } from '../../classroom/overview.tsx';
import { Headcount } from '../../classroom/progress.tsx';
import { StandingsTable, Yardsticks } from '../../classroom/standings.tsx';
import { classroom, projector as t } from '../../messages/classroom.ts';
import { Countdown } from '../../ui/countdown.tsx';
import { Pulse } from '../../ui/states.tsx';

const SHOWN = 10;

export function Running({ view }: { view: ProjectorView }): JSX.Element {
  const { room, phase, groups } = view;
  const planned = plannedRound(view, view.round);
  const { timedByTurn } = planned;
  // The plan holds the first group's rules, which would mislead the others.
  const alike = groups.length === 1;
  return (
    <div class="stack hall-running">
      <div class="stack tight">
        {alike && <h2>{planned.name}</h2>}
        <p class="lead">{alike ? classroom.rules(planned) : t.ownRules}</p>
      </div>
      {room.paused && <p class="hall-paused">{classroom.paused}</p>}
      {phase === 'scoring' ? (
        <p class="row hall-prompt">
          <Pulse /> {classroom.scoring}
        </p>
      ) : timedByTurn || view.remainingMs === null ? (
        <p class="hall-prompt">{timedByTurn ? t.market : alike && planned.story}</p>
      ) : (
        <p class="hall-clock">
          <Countdown from={view} paused={room.paused} />
        </p>
      )}
      <Headcount view={view} />
    </div>
  );
}

export function Leaders({ view: { room, round, over, standings, progress } }: { view: ProjectorView }): JSX.Element {
  const rows = standings.filter(({ bot, rounds }) => !bot && rounds > 0).slice(0, SHOWN);
  const last = rows.at(-1)?.place;
  const cutInTie = progress.seats > SHOWN && rows.length === SHOWN && rows.at(-2)?.place === last;
  return (
    <section class="stack tight hall-leaders">
      <div class="row spread">
        <h2>{over || room.homework ? t.final : t.after(round)}</h2>
        <p class="small muted">
          {classroom.rankedBy[room.rank]} {cutInTie && last && t.tied(last)}
        </p>
      </div>
      {rows.length === 0 ? (
        <p class="lead">{t.noStandings}</p>
      ) : (
        <StandingsTable rows={rows} measures={room.rank === 'rating' ? ['value', 'rating'] : ['rating', 'value']} />
      )}
      <Yardsticks standings={standings} rank={room.rank} />
    </section>
  );
}
