import './room.css';
import type { JSX } from 'preact';
import { useEffect, useMemo, useReducer, useState } from 'preact/hooks';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { tidyCode } from '../../../shared/protocol/codes.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import type { PageProps } from '../../lib/address.ts';
import { explain, isRefusal, UnreachableError } from '../../lib/errors.ts';
import { useNewScreen, useTitle } from '../../lib/hooks.ts';
import { common } from '../../messages/common.ts';
import { room as t } from '../../messages/room.ts';
import { Button } from '../../ui/button.tsx';
import { CodeForm } from '../../ui/code-form.tsx';
import { lazy } from '../../ui/lazy.tsx';
import { Banner, Empty, Loading, Notice } from '../../ui/states.tsx';
import { JoinForm } from './join-form.tsx';
import { Lobby } from './lobby.tsx';
import { Play } from './play.tsx';
import { useRecord } from './record.ts';
import { Seat } from './seat.ts';

export const translated = true;
export const frame = 'focused';

const Identity = lazy(async () => (await import('./identity.tsx')).Identity);
const Revealed = lazy(async () => (await import('./revealed.tsx')).Revealed);

function Seated({ seat, view }: { seat: Seat; view: SeatView }): JSX.Element {
  const text = useMemo(() => JSON.stringify(view.scenario), [view.scenario]);
  const scenario = useMemo(() => buildScenario(view.scenario), [text]);
  const props = { seat, view, scenario };
  useRecord(view);
  // The screens after a round are fetched once the seat is waiting or about to hire, which keeps the first page small.
  const endIsNear = view.phase !== 'playing' || view.testsLeft === 0;
  useEffect(() => {
    if (endIsNear) Revealed.preload();
  }, [endIsNear]);
  if (view.reveal) return <Revealed key={view.round} {...props} reveal={view.reveal} />;
  return view.phase === 'lobby' ? <Lobby {...props} /> : <Play key={view.commitment} {...props} />;
}

/** The server refuses a removed seat's token, and so cannot tell the page of a readmission. The page asks this often. */
const ASK_WHILE_REMOVED_MS = 5_000;

function Content({ seat }: { seat: Seat }): JSX.Element {
  const { stage } = seat;
  useEffect(() => {
    if (stage.at !== 'removed') return;
    const timer = setInterval(() => seat.online && void seat.connection.refresh(), ASK_WHILE_REMOVED_MS);
    return () => clearInterval(timer);
  }, [stage.at, seat]);
  const toHome = <a href="./">{common.toHome}</a>;
  switch (stage.at) {
    case 'loading':
      return <Loading heading="h1" />;
    case 'door':
      return <JoinForm seat={seat} room={stage.room} needsPass={stage.needsPass} />;
    case 'seated':
      return <Seated seat={seat} view={stage.view} />;
    case 'missing':
      return (
        <Empty title={t.missing} heading="h1">
          <p>{t.missingHint}</p>
          <CodeForm label={t.code} initial={seat.code} />
          {toHome}
        </Empty>
      );
    case 'failed':
      return (
        <Empty title={common.failed} heading="h1">
          <p role="alert">{isRefusal(stage.error, 'unknown_id') ? t.badPass : explain(stage.error)}</p>
          <a class="button" href={`room/${seat.code}`}>
            {t.room(seat.code)}
          </a>
        </Empty>
      );
    default:
      return (
        <Empty title={t[stage.at]} heading="h1">
          <p>{t[`${stage.at}Hint`]}</p>
          {stage.at === 'removed' && <Button onClick={() => seat.connection.refresh()}>{common.retry}</Button>}
          {stage.at === 'moved' && <Button onClick={() => seat.takeBack()}>{t.continueHere}</Button>}
          {toHome}
        </Empty>
      );
  }
}

function showsIdentity({ room }: SeatView): boolean {
  return room.kind !== 'match' || room.namesHidden;
}

function troubleOf({ online, trouble, pending, stage }: Seat): string | null {
  if (!online || trouble instanceof UnreachableError) return common.offline;
  if (!trouble || (stage.at !== 'seated' && stage.at !== 'door' && stage.at !== 'loading')) return null;
  return pending ? t.resending : explain(trouble);
}

export default function Room({ params, hash }: PageProps): JSX.Element {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const [seat] = useState(() => new Seat(tidyCode(decodeURIComponent(params[0] ?? '')), redraw));
  useEffect(() => {
    void seat.enter(new URLSearchParams(hash).get('pass'));
    return () => seat.connection.close();
  }, [seat]);
  useTitle(t.room(seat.code));

  const { stage } = seat;
  const screen = stage.at === 'seated' ? `${stage.view.round} ${stage.view.reveal !== null}` : stage.at;
  useNewScreen(screen);

  const trouble = troubleOf(seat);
  return (
    <>
      <Content seat={seat} />
      {stage.at === 'seated' && showsIdentity(stage.view) && <Identity seat={seat} view={stage.view} />}
      <Banner>{trouble && <Notice tone="warning">{trouble}</Notice>}</Banner>
    </>
  );
}
