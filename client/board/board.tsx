import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Moves } from '../../shared/model/move.ts';
import { Position } from '../../shared/model/position.ts';
import { statedRules } from '../../shared/model/rules.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import type { ChosenBar } from './bar.tsx';
import { Card, type Mark } from './card.tsx';
import { Crowd, type UntilFail } from './crowd.tsx';
import { present } from './presentation.ts';

/** With more candidates than this, the board is a grid of small tiles and shows a card only for a chosen few. */
export const MOST_CARDS = 12;

interface BoardProps {
  scenario: Scenario;
  moves?: Moves;
  /** The true values, as far as they have been revealed. */
  values?: readonly (number | undefined)[];
  marks?: readonly Mark[];
  /** In a market: the candidates that rivals have hired, with the rival's name. */
  taken?: ReadonlyMap<number, string>;
  /** On a wide screen, the cards stand side by side like a hand of playing cards. */
  upright?: boolean;
  /** On a large board, it offers to test a candidate until they fail. */
  untilFail?: UntilFail;
  /** Makes it a board to play on, by giving each card its buttons. */
  controls?(candidate: number, position: Position, bar?: ChosenBar): ComponentChildren;
}

/** The candidates in the position that the moves lead to. */
export function Board(props: BoardProps): JSX.Element {
  const { scenario, moves = [], values, marks = [], taken, upright, controls } = props;
  const position = Position.after(scenario, moves);
  const { beliefs, hires } = position;
  const [bars, setBars] = useState<Record<string, number>>({});
  const isAsking = (candidate: number): boolean =>
    controls !== undefined && position.canTest(candidate) && !taken?.has(candidate);
  const barOf = (candidate: number): ChosenBar | undefined => {
    if (scenario.bar === 'fixed' || !isAsking(candidate)) return undefined;
    const belief = beliefs[candidate];
    // After an answer the key is a new one, so the bar goes back to its usual place among the values that are left.
    const key = `${candidate} ${belief.min} ${belief.max}`;
    return { atLeast: belief.lowestPassing(bars[key]), moveTo: (atLeast) => setBars({ ...bars, [key]: atLeast }) };
  };
  const presentation = present(scenario);
  const cardOf = (candidate: number): JSX.Element => (
    <Card
      key={candidate}
      presentation={presentation}
      candidate={candidate}
      belief={beliefs[candidate]}
      answers={moves.flatMap((move) => (move.candidate === candidate ? (move.passed ?? []) : []))}
      marks={marks.filter((mark) => mark.candidate === candidate)}
      asking={isAsking(candidate)}
      bar={barOf(candidate)}
      isHired={hires.includes(candidate)}
      dismissed={position.isGone(candidate) && !hires.includes(candidate)}
      takenBy={taken?.get(candidate)}
      value={values?.[candidate]}
    >
      {controls?.(candidate, position, barOf(candidate))}
    </Card>
  );
  if (beliefs.length > MOST_CARDS) {
    const noted = [...new Set([...hires, ...marks.map(({ candidate }) => candidate)])];
    return (
      <Crowd
        position={position}
        values={values}
        noted={noted}
        taken={taken}
        playable={!!controls}
        untilFail={props.untilFail}
        cardOf={cardOf}
      />
    );
  }
  // A team or a price adds a line above the cards, and a chosen bar adds one to each card.
  const extraLines = Object.keys(statedRules(scenario)).length > 0;
  const dense = beliefs.length > (extraLines ? 3 : 4);
  const classes = [
    'board',
    beliefs.length < 4 ? 'few' : beliefs.length > 4 && 'many',
    dense && 'dense',
    upright && 'upright',
  ];
  return <ul class={classes.filter(Boolean).join(' ')}>{beliefs.map((_, candidate) => cardOf(candidate))}</ul>;
}
