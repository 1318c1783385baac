import { oneLine } from '../../../shared/tournament/bot-script.ts';
import type { OverallRanking } from '../../../shared/tournament/overall.ts';
import {
  extentOf,
  forfeitsOf,
  mistakesOf,
  overallSheet,
  pairsSheet,
  plural,
  repeatWarnings,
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
  // With many bots, only each one's costliest mistake is printed.
  const mistakes = result.bots.flatMap((bot) =>
    mistakesOf(bot).slice(0, result.bots.length > MOST_BOTS_PAIRED ? 1 : undefined),
  );
  const parts = [
    heading,
    table(standingsSheet(result)),
    [yardsticksLine(result), ...verdictsOf(result)].join('\n'),
    pairsOf(result),
    mistakes.length > 0 && ['Costliest mistakes:', ...mistakes].join('\n  '),
    forfeits.join('\n'),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

export function renderOverall(overall: OverallRanking): string {
  const heading = `Overall, on ${plural(overall.cases, 'case')}. A rating is 0 for hiring untested and 1 for perfect play.`;
  return `${heading}\n\n${table(overallSheet(overall))}\n`;
}

/** For a level's deals, whose tables are not printed: the warnings, and each bot's first forfeit. */
export function renderDealNotes(
  results: TournamentResult[],
  replayCommand?: (index: number, id: string, round: number) => string,
): string {
  const forfeits = results.flatMap((result, index) => forfeitsOf(result).map((forfeit) => ({ ...forfeit, index })));
  const first = forfeits.filter(({ id }, i) => forfeits.findIndex((other) => other.id === id) === i);
  const notes = [
    ...new Set(results.flatMap(repeatWarnings)),
    ...first.map(
      ({ index, id, round, text }) =>
        `${results[index].scenario.name}: ${text}\n  To see it again: ${replayCommand?.(index, id, round)}`,
    ),
  ];
  return notes.map((note) => `\n${note}\n`).join('');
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
