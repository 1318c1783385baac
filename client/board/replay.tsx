import './replay.css';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useMemo, useState } from 'preact/hooks';
import type { BotId } from '../../shared/bots/catalogue.ts';
import { hiresIn, type Moves, testCount } from '../../shared/model/move.ts';
import { Position } from '../../shared/model/position.ts';
import type { Mode } from '../../shared/model/round.ts';
import { groupIntoRounds, replay } from '../../shared/model/round.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import { board } from '../messages/board.ts';
import { recap } from '../messages/recap.ts';
import { Button } from '../ui/button.tsx';
import { Board, MOST_CARDS } from './board.tsx';
import { BotReason } from './bot-reason.tsx';
import { AnswerChip, type Mark } from './card.tsx';
import { present } from './presentation.ts';

const WHOLE_REPLAY_MS = 4_000;
const LONGEST_STEP_MS = 550;
/** A line with more tests than this shows only their answers, without the names. */
const MOST_NAMED_TESTS = 8;

export interface Play {
  name: string;
  moves: Moves;
  bot?: BotId | null;
  /** In a tournament, the random numbers that the bot drew. */
  randoms?: number[];
  you?: boolean;
  timedOut?: boolean;
  /** Shown under the lanes while this one is chosen. */
  note?: string;
}

interface ReplayProps {
  scenario: Scenario;
  mode: Mode;
  values: readonly number[];
  /** The revealed seed of a room's round. */
  seed?: string;
  /** Lines on one draw. In a market, the table in turn order. */
  plays: readonly Play[];
  /** The index of the play whose board is shown at first. */
  first?: number;
  /** Goes below the lanes. */
  children?: ComponentChildren;
}

interface LaneProps {
  scenario: Scenario;
  play: Play;
  moves: number;
  value: number;
  group: string;
  chosen: boolean;
  onChoose(): void;
}

function Lane({ scenario, play, moves, value, group, chosen, onChoose }: LaneProps): JSX.Element {
  const { words, amount, candidates } = present(scenario);
  const made = play.moves;
  const tests = testCount(made);
  const done = moves === made.length;
  return (
    <label class={chosen ? 'lane chosen' : 'lane'}>
      <input
        class="fills-label"
        type="radio"
        name={group}
        checked={chosen}
        onChange={onChoose}
        aria-label={play.name}
      />
      <bdi class="lane-name">{play.name}</bdi>
      <span class="lane-value">{done ? amount(value) : '…'}</span>
      <span class={tests > MOST_NAMED_TESTS ? 'lane-moves long' : 'lane-moves'}>
        {made.map(({ candidate, passed, atLeast }, i) =>
          passed === null ? (
            <span key={i} class={i < moves ? 'lane-hire' : 'lane-hire to-come'}>
              {i === 0 && tests === 0 && `${board.noTests(words)} `}→ <bdi>{candidates[candidate].name}</bdi>
              {play.timedOut && i === made.length - 1 && ` (${board.timedOut})`}
            </span>
          ) : (
            <span key={i} class={i < moves ? undefined : 'to-come'} title={candidates[candidate].name}>
              <AnswerChip passed={passed} words={words}>
                <bdi class={tests > MOST_NAMED_TESTS ? 'visually-hidden' : undefined}>
                  {candidates[candidate].name}
                  {atLeast !== undefined && ` ≥ ${amount(atLeast)}`}
                </bdi>
              </AnswerChip>
            </span>
          ),
        )}
      </span>
    </label>
  );
}

/** Plays the lines back side by side, over the true values. */
export function Replay({ scenario, mode, values, seed, plays, first = 0, children }: ReplayProps): JSX.Element {
  const group = useId();
  // Each round's turns, with each player named by their index in `plays`. Rounds are played back side by side.
  const rounds = useMemo(
    () =>
      groupIntoRounds(mode, [...plays.keys()]).map((players) =>
        replay(
          scenario,
          players.map((player) => plays[player].moves),
        ).turns.map(({ firm }) => players[firm]),
      ),
    [scenario, mode, plays],
  );
  const [playing, setPlaying] = useState(false);
  const [reached, setReached] = useState(Number.POSITIVE_INFINITY);
  const [choice, setChoice] = useState(first);
  const chosen = Math.min(choice, plays.length - 1);
  const table = rounds.find((turns) => turns.includes(chosen)) ?? [];
  const steps = table.length;
  const step = Math.min(reached, steps);

  useEffect(() => {
    if (!playing) return;
    const advance = (): void => {
      setReached(step + 1 < steps ? step + 1 : Number.POSITIVE_INFINITY);
      setPlaying(step + 1 < steps);
    };
    const timer = setTimeout(advance, Math.min(LONGEST_STEP_MS, WHOLE_REPLAY_MS / steps));
    return () => clearTimeout(timer);
  }, [playing, step, steps]);

  const movers = rounds.flatMap((turns) => (step === steps ? turns : turns.slice(0, step)));
  const moves = plays.map((_, i) => movers.filter((player) => player === i).length);
  const soFar = plays.map((play, i) => play.moves.slice(0, moves[i]));
  const othersHires = (sameTable: boolean): [candidate: number, name: string][] =>
    plays.flatMap(({ name }, i) =>
      i !== chosen && table.includes(i) === sameTable
        ? hiresIn(soFar[i]).map((hired): [number, string] => [hired, name])
        : [],
    );
  const best = Math.max(...values);
  const latest = soFar[chosen].at(-1);
  const marks: Mark[] = [
    // A large board shows the card of its first mark, and so follows the moves.
    ...(latest?.kind === 'test' && values.length > MOST_CARDS
      ? [{ candidate: latest.candidate, text: board.stepOf(step, steps), tone: 'accent' as const }]
      : []),
    ...(values.filter((value) => value === best).length === 1
      ? [{ candidate: values.indexOf(best), text: `★ ${board.bestOfAll}`, tone: 'warning' as const }]
      : []),
    ...othersHires(false).map(([candidate, name]) => ({ candidate, text: board.pickOf(name) })),
  ];
  const play = plays[chosen];
  const players = [...new Set(table)];
  const goTo = (next: number): void => {
    setPlaying(false);
    setReached(next);
  };

  return (
    <div class="beside-board">
      <div class="stack tight">
        <fieldset class="lanes">
          <legend class="visually-hidden">{board.whoseBoard}</legend>
          {plays.map((own, i) => (
            <Lane
              key={i}
              scenario={scenario}
              play={own}
              moves={moves[i]}
              value={Position.after(scenario, own.moves).payoff(values)}
              group={group}
              chosen={i === chosen}
              onChoose={() => setChoice(i)}
            />
          ))}
        </fieldset>
        {play.note && <p class="small muted">{play.note}</p>}
        {children}
      </div>
      <div class="stack tight">
        <p class="eyebrow">{play.you ? board.yourBoard : board.boardOf(play.name)}</p>
        <div class="scrubber">
          <Button
            size="small"
            icon={playing ? 'pause' : 'play'}
            onClick={() => {
              if (step === steps) setReached(0);
              setPlaying(!playing);
            }}
          >
            {playing ? board.pause : board.replay}
          </Button>
          <input
            type="range"
            min={0}
            max={steps}
            value={step}
            aria-label={board.step}
            aria-valuetext={board.stepOf(step, steps)}
            onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
          />
          <Button
            size="small"
            icon="left"
            data-repeatable
            aria-label={recap.previousMove}
            inactive={step === 0}
            onClick={() => goTo(step - 1)}
          />
          <Button
            size="small"
            icon="right"
            data-repeatable
            aria-label={recap.nextMove}
            inactive={step === steps}
            onClick={() => goTo(step + 1)}
          />
        </div>
        {play.bot && (
          <BotReason
            scenario={scenario}
            played={{
              bot: play.bot,
              plays: players.map((player) => plays[player].moves),
              player: players.indexOf(chosen),
            }}
            seed={seed}
            randoms={play.randoms}
            moves={moves[chosen]}
          />
        )}
        <Board
          scenario={scenario}
          moves={soFar[chosen]}
          values={values}
          marks={marks}
          taken={new Map(othersHires(true))}
        />
      </div>
    </div>
  );
}
