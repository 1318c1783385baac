import type { JSX } from 'preact';
import type { Scenario } from '../../shared/model/scenario.ts';
import { OWN_GROUNDS, PAPER_ALGORITHMS, type PaperAlgorithm } from '../../shared/scenarios/own-grounds.ts';
import { present } from '../board/presentation.ts';
import { playAlone, unfinishedMatch } from '../game/start-match.ts';
import { navigate } from '../lib/address.ts';
import { useAction } from '../lib/hooks.ts';
import { useConnection } from '../lib/use-connection.ts';
import { algorithms as t } from '../messages/algorithms.ts';
import { bots } from '../messages/content.ts';
import { percent } from '../messages/format.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import { MeterRows } from './meter-rows.tsx';
import { boundOf, useValues } from './yardsticks.ts';

const ROUNDS = 3;

/** Starts a match against an algorithm on its own ground, or goes on with one that is unfinished. */
export function PlayAgainst({ algorithm }: { algorithm: PaperAlgorithm }): JSX.Element {
  const { connection } = useConnection();
  const { run, busy, error } = useAction();
  const play = async (): Promise<void> => {
    const unfinished = unfinishedMatch((purpose) => purpose.kind === 'algorithm' && purpose.algorithm === algorithm);
    if (unfinished) return navigate(`room/${unfinished}`);
    const request = { scenario: OWN_GROUNDS[algorithm], rounds: ROUNDS, bots: [algorithm], rank: 'rating' as const };
    await playAlone(connection, request, { kind: 'algorithm', algorithm });
  };
  return (
    <>
      <Button kind="primary" icon="play" inactive={busy} onClick={() => run(play)}>
        {t.playAgainst(bots[algorithm].name)}
      </Button>
      <ErrorNotice error={error} />
    </>
  );
}

/** What the algorithm earns in the long run, as a share of the reveal bound. */
export function ShareOfBound({ algorithm, scenario }: { algorithm: PaperAlgorithm; scenario: Scenario }): JSX.Element {
  const { value: solution, error } = useValues(scenario.spec, ['blind', algorithm, 'revealBound']);
  const { amount } = present(scenario);
  const { name } = bots[algorithm];
  const bound = solution && boundOf(solution);
  const { blind, [algorithm]: own } = solution?.values ?? {};
  if (!bound || typeof own !== 'number' || typeof blind !== 'number') return <ErrorNotice error={error} />;
  return (
    <div class="stack tight small">
      <p>{t.longRun(name, percent(own / bound))}</p>
      <MeterRows
        rows={[
          { label: t.compare.blind, value: blind, text: amount(blind) },
          { label: name, value: own, text: amount(own), strong: true },
          { label: t.compare.bound, value: bound, text: amount(bound) },
        ]}
      />
      <a href={`algorithms/${algorithm}`}>{t.seeHow(name)}</a>
    </div>
  );
}

/** The way on after one match of the series. */
export function NextMatch({ after }: { after: PaperAlgorithm }): JSX.Element {
  const next = PAPER_ALGORITHMS.at(PAPER_ALGORITHMS.indexOf(after) + 1);
  if (next) return <PlayAgainst algorithm={next} />;
  return (
    <a class="button primary" href="algorithms">
      {t.seriesOver}
    </a>
  );
}
