import { oneLine } from '../../../shared/tournament/bot-script.ts';
import {
  extentOf,
  forfeitsOf,
  pairsSheet,
  rulesOf,
  type Sheet,
  standingsSheet,
  verdictsOf,
  yardsticksLine,
} from '../../../shared/tournament/report/wording.ts';
import type { TournamentResult } from '../../../shared/tournament/result.ts';
import { formatTable } from '../terminal.ts';

const MOST_BOTS_PAIRED = 10;

/** A result for the terminal. `replayCommand` gives the command that shows one bot's round again. */
export function renderTable(result: TournamentResult, replayCommand?: (id: string, round: number) => string): string {
  const heading = `${oneLine(result.scenario.name, 80)}: ${rulesOf(result)}\n${extentOf(result)}`;
  if (result.rounds === 0) return `${[heading, 'No round was finished.', ...verdictsOf(result)].join('\n')}\n`;
  const forfeits = forfeitsOf(result).map(({ id, round, text }, i, all) =>
    replayCommand && all[i + 1]?.id !== id ? `${text}\n  To see it again: ${replayCommand(id, round)}` : text,
  );
  const parts = [
    heading,
    table(standingsSheet(result)),
    [yardsticksLine(result), ...verdictsOf(result)].join('\n'),
    pairsOf(result),
    forfeits.join('\n'),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function pairsOf(result: TournamentResult): string {
  if (result.pairs.length === 0) return '';
  if (result.bots.length <= MOST_BOTS_PAIRED) return table(pairsSheet(result));
  // Pairs are sorted by rank, so the first pair of each bot compares it with the bot ranked just below it.
  const pairs = result.pairs.filter(({ a }, i, all) => all[i - 1]?.a !== a);
  return `${table(pairsSheet({ ...result, pairs }))}\nThese are the neighbours in the ranking. --json has every pair.`;
}

function table({ header, rows, textColumns }: Sheet): string {
  return formatTable([header, ...rows], textColumns);
}
