import type { Puzzle } from '../../shared/deals/puzzle.ts';
import type { Progress } from './progress.ts';

/** How many of the latest puzzles are kept from coming again. */
const RECENT_PUZZLES = 300;

/**
 * The record after a player's first try at a puzzle. The strength changes as an Elo rating does, and by more over the
 * first puzzles, while little is known of the player. A puzzle that was tried lately changes nothing.
 */
export function afterPuzzle(
  record: Progress['puzzles'],
  puzzle: Pick<Puzzle, 'id' | 'difficulty'>,
  solved: boolean,
): Progress['puzzles'] {
  const { strength, tried, recent } = record;
  if (recent.includes(puzzle.id)) return record;
  const expected = 1 / (1 + 10 ** ((puzzle.difficulty - strength) / 400));
  const step = Math.max(40, 200 - 16 * tried);
  return {
    strength: Math.max(0, Math.round(strength + step * (Number(solved) - expected))),
    tried: tried + 1,
    solved: record.solved + Number(solved),
    recent: [...recent, puzzle.id].slice(-RECENT_PUZZLES),
  };
}
