import type { JSX } from 'preact';
import { LEVELS } from '../../../shared/deals/levels.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { present } from '../../board/presentation.ts';
import { explainRules } from '../../board/rule-texts.ts';
import { useAction } from '../../lib/hooks.ts';
import { savedRoom } from '../../lib/saved-rooms.ts';
import { characterOf } from '../../messages/content.ts';
import { clock, dateTime, percent } from '../../messages/format.ts';
import { home } from '../../messages/home.ts';
import { room as t } from '../../messages/room.ts';
import { Button } from '../../ui/button.tsx';
import { Countdown } from '../../ui/countdown.tsx';
import { ErrorNotice } from '../../ui/states.tsx';
import type { Seat } from './seat.ts';

const HOUR_MS = 3_600_000;

export interface SeatProps {
  seat: Seat;
  view: SeatView;
  scenario: Scenario;
}

/** A deal is known by its level, and a fixed scenario by its name. */
export function titleOf({ level, room }: SeatView, scenario: Scenario): string {
  if (level === null) return present(scenario).title;
  if (savedRoom(room.code).purpose?.kind === 'ladder')
    return `${home.level(level)} · ${t.goalOf(percent(LEVELS[level - 1].target))}`;
  return room.daily ? `${home.daily} · ${home.level(level)}` : home.level(level);
}

export function RoundLabel({ view: { room, round, table, name } }: { view: SeatView }): JSX.Element {
  // A rematch's rounds count on from the match before, and are shown from 1.
  const parts = [
    t.round(round - room.firstRound + 1, room.lastRound - room.firstRound + 1),
    table ? t.market : room.kind === 'match' && room.bots.length === 1 && home.against(characterOf(room.bots[0])),
    room.practice && t.practice,
    savedRoom(room.code).hinted && home.hinted,
    room.kind !== 'match' && name,
  ];
  return <>{parts.filter(Boolean).join(' · ')}</>;
}

/** The rules in which this round differs from the plain game. */
export function SpecialRules({ view, scenario }: Omit<SeatProps, 'seat'>): JSX.Element | null {
  const rules = [
    ...explainRules(scenario),
    scenario.order === 'sequential' && t.orderGoal,
    view.mode === 'market' && t.marketGoal,
  ].filter(Boolean);
  return rules.length > 0 ? <p>{rules.join(' ')}</p> : null;
}

/** A button for a request, with the reason beside it if it is refused. */
export function RequestButton(props: { label: string; minor?: boolean; send(): Promise<unknown> }): JSX.Element {
  const { run, busy, error } = useAction();
  const look = props.minor ? ({ size: 'small' } as const) : ({ kind: 'primary' } as const);
  return (
    <>
      <Button {...look} inactive={busy} onClick={() => run(props.send)}>
        {props.label}
      </Button>
      <ErrorNotice error={error} />
    </>
  );
}

/** What a student can do next with homework, and until when. */
export function HomeworkStep({ seat, view }: Omit<SeatProps, 'scenario'>): JSX.Element | null {
  const { homework } = view.room;
  if (!homework) return null;
  const round = view.nextRound;
  if (homework.closed || round === null) return <p>{homework.closed ? t.closed : t.homeworkDone}</p>;
  return (
    <>
      {view.nextSeconds !== null && <p>{t.timeLimit(clock(1000 * view.nextSeconds))}</p>}
      {view.excused?.includes(round) && <p>{t.excused(round)}</p>}
      {homework.opensAt ? (
        <p>
          <strong>{t.opens(dateTime(homework.opensAt))}</strong>
        </p>
      ) : (
        <RequestButton label={t.begin(round)} send={() => seat.begin(round)} />
      )}
      <p class="small muted">
        {t.closes(dateTime(homework.closesAt))}{' '}
        {(homework.remainingMs ?? HOUR_MS) < HOUR_MS && <Countdown from={homework} />}
      </p>
    </>
  );
}
