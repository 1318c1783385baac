import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  extentOf,
  forfeitsOf,
  pairsSheet,
  type Sheet,
  standingsSheet,
  verdictsOf,
} from '../../../shared/tournament/report/wording.ts';
import { type HostedTournament, isLive } from '../../../shared/tournament/request.ts';
import type { TournamentResult } from '../../../shared/tournament/result.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { Button } from '../../ui/button.tsx';
import { Loading, Notice } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { Downloads } from './downloads.tsx';
import { Intervals } from './intervals.tsx';
import { Narrowing } from './narrowing.tsx';
import { RoundChooser, RoundDialog } from './round.tsx';

interface ResultsProps {
  tournament: HostedTournament;
  /** The student's bot, if one played. */
  source: string | null;
  onStop?(): unknown;
}

/** A tournament as far as it has got, whether it runs on the server or in this browser. */
export function Results({ tournament, source, onStop }: ResultsProps): JSX.Element {
  const { state, ahead, message, result, milestones } = tournament;
  const [round, setRound] = useState<number | null>(null);
  const live = isLive(tournament);
  const played = result.rounds > 0;
  const tone = live ? 'accent' : state === 'finished' ? 'good' : state === 'failed' ? 'bad' : 'warning';
  return (
    <div class="stack">
      <section class="panel raised stack">
        <div class="row spread">
          <h2>{text.ranking}</h2>
          <div class="row">
            <span class="small muted tournament-extent">{extentOf(result)}</span>
            <span class={`badge ${tone}`} role="status">
              {text.states[state]}
            </span>
            {live && onStop && (
              <Button size="small" onClick={onStop}>
                {text.stop}
              </Button>
            )}
          </div>
        </div>
        {live && (
          <progress
            class="tournament-progress"
            aria-label={text.progress}
            max={result.plannedRounds}
            value={result.rounds}
          />
        )}
        {state === 'failed' && <Notice tone="bad">{message}</Notice>}
        {(state === 'cancelled' || state === 'out-of-time' || state === 'interrupted') && (
          <Notice tone="warning">
            {text.endings[state]} {text.partial(result.rounds)}
          </Notice>
        )}
        {live && !played && <Loading label={state === 'queued' ? text.queued(ahead) : text.preparing} />}
        {played && <Intervals result={result} />}
        {played && verdictsOf(result).map((verdict, i) => <p key={i}>{verdict}</p>)}
      </section>
      {played && (
        <>
          <Forfeits result={result} onOpen={setRound} />
          <div class="tournament-aside">
            <Narrowing result={result} milestones={milestones} />
            <div class="stack">
              <RoundChooser rounds={result.rounds} onOpen={setRound} />
              <Downloads result={result} />
            </div>
          </div>
          <SheetPanel
            title={text.standings}
            hint={result.firms === 1 && text.standingsHint}
            sheet={standingsSheet(result)}
          />
          {result.pairs.length > 0 && (
            <SheetPanel title={text.pairs} hint={text.pairsHint} sheet={pairsSheet(result)} />
          )}
        </>
      )}
      {round !== null && <RoundDialog result={result} source={source} round={round} onChange={setRound} />}
    </div>
  );
}

function Forfeits({ result, onOpen }: { result: TournamentResult; onOpen(round: number): void }): JSX.Element | null {
  const forfeits = forfeitsOf(result);
  if (forfeits.length === 0) return null;
  return (
    <section class="panel stack tight">
      <h2>{text.forfeits}</h2>
      <p class="small muted">{text.forfeitsHint}</p>
      {forfeits.map(({ id, round, text: sentence }) => (
        <div key={`${id} ${round}`} class="notice bad tournament-forfeit">
          <div>{sentence}</div>
          {round <= result.rounds && (
            <Button size="small" icon="play" onClick={() => onOpen(round)}>
              {text.replayRound(round)}
            </Button>
          )}
        </div>
      ))}
    </section>
  );
}

function SheetPanel({ title, hint, sheet }: { title: string; hint: string | false; sheet: Sheet }): JSX.Element {
  const columns = sheet.header.map((heading, i) => ({
    heading,
    cell: (row: string[]) => row[i],
    numeric: i >= sheet.textColumns,
  }));
  return (
    <section class="panel stack tight tournament-sheet">
      <h2>{title}</h2>
      {hint && <p class="small muted">{hint}</p>}
      <Table caption={title} columns={columns} rows={sheet.rows} />
    </section>
  );
}
