import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { BOT_IDS, type BotId } from '../../shared/bots/catalogue.ts';
import type { Line } from '../../shared/model/move.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import { iidPasses } from '../../shared/solve/run-plans.ts';
import { present } from '../board/presentation.ts';
import { Replay } from '../board/replay.tsx';
import { bots } from '../messages/content.ts';
import { list } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import { useSolver } from '../solver/use-solver.ts';
import { Button } from '../ui/button.tsx';
import { lazy } from '../ui/lazy.tsx';
import { ErrorNotice, Notice } from '../ui/states.tsx';
import { type Tab, Tabs } from '../ui/tabs.tsx';
import type { FinishedRound } from './round.ts';
import { type Scored, Scores } from './scores.tsx';

const Review = lazy(async () => (await import('./review.tsx')).Review);

function isRandomPick({ bot, answers, hired }: Line & { bot: BotId | null }, scenario: Scenario): boolean {
  const passes = answers.filter(({ candidate, passed }) => passed && candidate === hired).length;
  return bot === 'alg-iid' && passes < iidPasses(scenario);
}

function Rivals({ round, held }: { round: FinishedRound; held: boolean }): JSX.Element {
  const { scenario, mode, seed, values } = round;
  const [wanted, setWanted] = useState(false);
  const others = BOT_IDS.filter((id) => !round.plays.some(({ bot }) => bot === id));
  const {
    value: lines,
    error,
    retry,
  } = useSolver('botLines', wanted ? { spec: scenario.spec, seed, bots: others } : null);
  const plays = useMemo(() => {
    const added = others.flatMap((bot, i) => (lines?.[i] ? [{ ...lines[i], bot, name: bots[bot].name }] : []));
    return [...round.plays, ...added].map((play) => ({
      ...play,
      note: play.bot ? bots[play.bot].description : undefined,
    }));
  }, [round, lines]);
  const unsolved = others.filter((_, i) => lines?.[i] === null).map((id) => bots[id].name);
  const idle = scenario.tests > 0 && scenario.tests <= 50 && plays.some(({ bot }) => bot === 'alg-gen');
  const busy = wanted && !lines && !error;
  return (
    <Replay scenario={scenario} mode={mode} values={values} plays={plays} first={round.plays.indexOf(round.own)}>
      {mode === 'solo' && !held && others.length > 0 && (
        <Button
          size="small"
          icon="bot"
          inactive={busy || lines !== undefined}
          onClick={() => (wanted ? retry() : setWanted(true))}
        >
          {busy ? t.thinking : t.everyBot}
        </Button>
      )}
      <ErrorNotice error={error} />
      {unsolved.length > 0 && <p class="small muted">{t.outOfReach(list(unsolved))}</p>}
      {plays.some((play) => isRandomPick(play, scenario)) && <p class="small muted">{t.randomAlgIid}</p>}
      {idle && <p class="small muted">{t.idleAlgGen}</p>}
    </Replay>
  );
}

interface RecapProps {
  round: FinishedRound;
  score?: Scored;
  /** The teacher holds reviews back. */
  held?: boolean;
  more?: Tab[];
}

function Judgement({ round, score, held }: RecapProps): JSX.Element {
  if (held) return <Notice>{t.held}</Notice>;
  if (round.mode === 'market') return <Notice>{t.marketReview}</Notice>;
  const { lesson } = present(round.scenario);
  return (
    <div class="stack">
      {score && <Scores round={round} score={score} />}
      {score?.basis === 'mean' ? <Notice>{t.noReview}</Notice> : <Review round={round} />}
      {lesson && (
        <Notice>
          <strong>{t.lesson}.</strong> {lesson}
        </Notice>
      )}
    </div>
  );
}

export function Recap(props: RecapProps): JSX.Element {
  const { round, held = false, more = [] } = props;
  return (
    <Tabs
      label={t.sections}
      tabs={[
        { title: t.reveal, content: <Rivals round={round} held={held} /> },
        { title: t.review, content: <Judgement {...props} /> },
        ...more,
      ]}
    />
  );
}
