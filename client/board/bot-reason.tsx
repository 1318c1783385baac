import type { JSX } from 'preact';
import type { PlayedByBot } from '../../shared/explain/reasons.ts';
import { sayReason, type Wording } from '../../shared/explain/sentences.ts';
import { Position } from '../../shared/model/position.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import { explain } from '../lib/errors.ts';
import { board } from '../messages/board.ts';
import { botReasons } from '../messages/bot-reasons.ts';
import { common } from '../messages/common.ts';
import { percent } from '../messages/format.ts';
import { recap } from '../messages/recap.ts';
import { useSolver } from '../solver/use-solver.ts';
import { present } from './presentation.ts';

/** How a bot's reasons read on a page. */
export function wordingOf(scenario: Scenario): Wording {
  const { candidates, finerAmount } = present(scenario);
  return {
    words: botReasons,
    name: (candidate) => candidates[candidate].name,
    amount: finerAmount,
    percent: (share) => percent(share, share < 0.01 ? 3 : 1),
  };
}

interface BotReasonProps {
  scenario: Scenario;
  played: PlayedByBot;
  seed?: string;
  randoms?: number[];
  /** How many of the bot's moves have been shown. */
  moves: number;
}

/** Why a bot made the latest move that a replay shows. The bot is asked again, in the web worker. */
export function BotReason({ scenario, played, seed, randoms, moves }: BotReasonProps): JSX.Element {
  const { value: reasons, error } = useSolver('reasons', { spec: scenario.spec, ...played, seed, randoms });
  const made = played.plays[played.player];
  const textOf = (): string => {
    if (reasons === undefined) return error ? explain(error) : common.loading;
    const reason = reasons?.[moves - 1];
    if (!reason) return recap.noReason;
    const before = Position.after(scenario, made.slice(0, moves - 1));
    return sayReason(reason, made[moves - 1], before, wordingOf(scenario));
  };
  return (
    <p class="bot-reason" role="status">
      {moves > 0 && <strong>{`${board.stepOf(moves, made.length)}: `}</strong>}
      {moves > 0 ? textOf() : recap.notMovedYet}
    </p>
  );
}
