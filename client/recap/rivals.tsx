import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { BOT_IDS } from '../../shared/bots/catalogue.ts';
import { Replay } from '../board/replay.tsx';
import { bots, characterOf } from '../messages/content.ts';
import { list } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import { useSolver } from '../solver/use-solver.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import type { FinishedRound } from './round.ts';

/** The true values, with everyone's moves to play back over them. */
export function Rivals({ round, held }: { round: FinishedRound; held: boolean }): JSX.Element {
  const { scenario, mode, seed, values } = round;
  const [wanted, setWanted] = useState(false);
  const others = BOT_IDS.filter((id) => !round.plays.some(({ bot }) => bot === id));
  const {
    value: botPlays,
    error,
    retry,
  } = useSolver('botPlays', wanted ? { spec: scenario.spec, seed, bots: others } : null);
  const plays = useMemo(() => {
    const added = others.flatMap((bot, i) =>
      botPlays?.[i] ? [{ moves: botPlays[i], bot, name: characterOf(bot) }] : [],
    );
    return [...round.plays, ...added].map((play) => ({
      ...play,
      note: play.bot ? `${characterOf(play.bot)}: ${bots[play.bot].description}` : undefined,
    }));
  }, [round, botPlays]);
  const unsolved = others.filter((_, i) => botPlays?.[i] === null).map(characterOf);
  const busy = wanted && !botPlays && !error;
  return (
    <Replay
      scenario={scenario}
      mode={mode}
      values={values}
      seed={seed}
      plays={plays}
      first={round.plays.indexOf(round.own)}
    >
      {round.scored && !held && others.length > 0 && (
        <Button
          size="small"
          icon="bot"
          inactive={busy || botPlays !== undefined}
          onClick={() => (wanted ? retry() : setWanted(true))}
        >
          {busy ? t.thinking : t.everyBot}
        </Button>
      )}
      <ErrorNotice error={error} />
      {unsolved.length > 0 && <p class="small muted">{t.outOfReach(list(unsolved))}</p>}
    </Replay>
  );
}
