import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { buildScenario } from '../../../shared/model/scenario.ts';
import type { Replayed } from '../../../shared/tournament/block-player.ts';
import { setupOf } from '../../../shared/tournament/request.ts';
import type { TournamentResult } from '../../../shared/tournament/result.ts';
import type { Entrant } from '../../../shared/tournament/setup.ts';
import { Replay } from '../../board/replay.tsx';
import { useLoaded } from '../../lib/hooks.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Form, SelectField, TextField } from '../../ui/fields.tsx';
import { Failure, Loading } from '../../ui/states.tsx';
import { Printed } from './printed.tsx';
import { studentEntrant } from './worker-messages.ts';
import { WorkerPlayer } from './worker-player.ts';

export function RoundChooser({ rounds, onOpen }: { rounds: number; onOpen(round: number): void }): JSX.Element {
  const [typed, setTyped] = useState('1');
  return (
    <section class="panel stack tight">
      <h2>{text.openRound}</h2>
      <Form class="tournament-round" onSubmit={() => onOpen(Number(typed))}>
        <TextField
          label={text.roundNumber}
          hint={text.roundRange(rounds)}
          value={typed}
          onChange={setTyped}
          input={{ type: 'number', min: 1, max: rounds, step: 1, required: true }}
        />
        <Button kind="primary" type="submit" icon="play">
          {text.replay}
        </Button>
      </Form>
    </section>
  );
}

interface RoundProps {
  result: TournamentResult;
  source: string | null;
  round: number;
  onChange(round: number | null): void;
}

/** No round is stored: the seed gives it again, played here by the code that played it the first time. */
export function RoundDialog({ result, source, round, onChange }: RoundProps): JSX.Element {
  const player = useMemo(() => new WorkerPlayer(source), [source]);
  useEffect(() => () => player.close(), [player]);
  const { value, error, retry } = useLoaded(async () => {
    const { scenario, mode, firms, seed, plannedRounds: rounds, bots } = result;
    const own = bots.flatMap(({ bot, name }): Entrant[] => (bot ? [] : [studentEntrant(name)]));
    const builtIns = bots.flatMap(({ bot }) => bot ?? []);
    const setup = setupOf({ scenario, mode, seed, rounds, bots: builtIns, ...(firms > 1 && { firms }) }, own);
    const retired = bots.flatMap(({ retired }, entrant) => (retired ? [{ entrant, ...retired }] : []));
    const printed: string[] = [];
    player.onPrint = (line) => printed.push(line);
    return { replayed: await player.replay(setup, round, retired), printed };
  }, [player, round]);

  return (
    <Dialog wide title={text.roundTitle(round)} onClose={() => onChange(null)}>
      <div class="stack">
        <div class="row">
          <Button size="small" icon="left" inactive={round === 1} onClick={() => onChange(round - 1)}>
            {text.previous}
          </Button>
          <Button size="small" icon="right" inactive={round >= result.rounds} onClick={() => onChange(round + 1)}>
            {text.next}
          </Button>
        </div>
        {value && <Tables key={round} result={result} {...value} />}
        {!value && (error ? <Failure error={error} heading="h3" onRetry={retry} /> : <Loading />)}
      </div>
    </Dialog>
  );
}

function Tables(props: { result: TournamentResult; replayed: Replayed; printed: string[] }): JSX.Element {
  const { result, replayed, printed } = props;
  const { tables, values } = replayed;
  const [scenario] = useState(() => buildScenario(result.scenario));
  const forfeited = tables.findIndex((plays) => plays.some(({ forfeit }) => forfeit !== null));
  const [table, setTable] = useState(Math.max(0, forfeited));
  const plays = tables[table].map(({ entrant, forfeit, ...line }) => {
    const { name, bot } = result.bots[entrant];
    if (forfeit === null) return { ...line, name, bot };
    return { ...line, name: text.forfeited(name), note: text.forfeitNote(forfeit) };
  });
  return (
    <>
      {result.firms > 1 && (
        <div class="tournament-table">
          <SelectField
            label={text.table}
            hint={text.tableHint}
            value={table}
            options={tables.map(([first], i) => [i, result.bots[first.entrant].name])}
            onChange={setTable}
          />
        </div>
      )}
      <Replay key={table} scenario={scenario} mode={result.mode} values={values} plays={plays}>
        <Printed lines={printed} />
      </Replay>
    </>
  );
}
