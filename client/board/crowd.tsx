import './crowd.css';
import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { highestMeans, type PositionView } from '../../shared/model/position.ts';
import { board } from '../messages/board.ts';
import { brief } from '../messages/format.ts';
import { Button } from '../ui/button.tsx';
import { present } from './presentation.ts';

/** Beside the chosen card, at most this many others are shown for their marks. */
const MOST_NOTED_CARDS = 2;

const LEADERS = 3;

export interface UntilFail {
  /** False while it is not the player's move. */
  open: boolean;
  start(candidate: number): void;
}

interface CrowdProps {
  position: PositionView;
  values?: readonly (number | undefined)[];
  /** The candidates who are hired or carry a mark, the most important first. */
  noted: readonly number[];
  taken?: ReadonlyMap<number, string>;
  playable: boolean;
  /** Tests a candidate for as long as they pass. Without it, no such action is offered. */
  untilFail?: UntilFail;
  cardOf(candidate: number): JSX.Element;
}

/** A board for many candidates: one small tile each, and the full card of whoever is chosen. */
export function Crowd({ position, values, noted, taken, playable, untilFail, cardOf }: CrowdProps): JSX.Element {
  const { beliefs, scenario, lastTested } = position;
  const { candidates, amount, axis, words } = present(scenario);
  const group = useId();
  const [choice, choose] = useState<number | null>(null);
  const chosen = Math.min(
    choice ?? (playable ? (position.hires.at(-1) ?? Math.max(0, lastTested)) : (noted[0] ?? 0)),
    beliefs.length - 1,
  );
  const others = playable ? [] : noted.filter((candidate) => candidate !== chosen).slice(0, MOST_NOTED_CARDS);
  const gone = beliefs.map((_, candidate) => taken?.has(candidate) || position.isGone(candidate));
  const leaders = highestMeans(beliefs, LEADERS, gone).sort((a, b) => beliefs[b].mean - beliefs[a].mean);
  const untested = [...beliefs.keys()].filter(
    (i) => i !== chosen && beliefs[i].tests === 0 && position.canTest(i) && !gone[i],
  );
  const next = untested.find((candidate) => candidate > chosen) ?? untested[0];
  const { passes, tests: made, min, max } = beliefs[chosen];
  // Once the chosen one's run is over, the same button goes on to the next, so that a search takes one tap a candidate.
  const runner = passes === made && min < max && position.canTest(chosen) ? chosen : next;
  return (
    <div class="crowd">
      <div class="stack tight">
        <ul class="board">{[chosen, ...others].map(cardOf)}</ul>
        {playable && (
          <>
            <div class="crowd-actions">
              {untilFail && (
                <Button
                  kind="primary"
                  size="small"
                  inactive={!untilFail.open || runner === undefined}
                  onClick={() => {
                    choose(runner);
                    untilFail.start(runner);
                  }}
                >
                  {runner === chosen || runner === undefined ? board.untilFail : board.nextUntilFail}
                </Button>
              )}
              <Button size="small" data-repeatable inactive={next === undefined} onClick={() => choose(next)}>
                {board.nextUntested}
              </Button>
            </div>
            <fieldset class="crowd-leaders">
              <legend class="visually-hidden">{board.leaders}</legend>
              {leaders.map((leader, place) => (
                <Button key={place} size="small" aria-pressed={leader === chosen} onClick={() => choose(leader)}>
                  <bdi>{candidates[leader].name}</bdi>{' '}
                  <b>{`${place === 0 ? '★ ' : ''}${amount(beliefs[leader].mean)}`}</b>
                </Button>
              ))}
            </fieldset>
          </>
        )}
      </div>
      <fieldset class="crowd-tiles">
        <legend class="visually-hidden">{words.candidates}</legend>
        {beliefs.map(({ mean, tests }, i) => {
          const figure = values?.[i] ?? mean;
          const { prior } = scenario.candidates[i];
          const trend = tests === 0 ? '' : mean >= prior.mean ? 'up' : 'down';
          return (
            <label
              key={i}
              class={`crowd-tile ${trend} ${noted.includes(i) ? 'noted' : ''} ${gone[i] && !position.hires.includes(i) ? 'gone' : ''}`}
            >
              <input
                class="fills-label"
                type="radio"
                name={group}
                value={i}
                checked={i === chosen}
                aria-label={`${candidates[i].name}: ${amount(figure)}`}
                onChange={() => choose(i)}
              />
              {brief(axis.max - axis.min >= 20 ? Math.round(figure) : figure, axis.max - axis.min)}
            </label>
          );
        })}
      </fieldset>
    </div>
  );
}
