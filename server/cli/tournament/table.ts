import { groupBy } from '../../../shared/group-by.ts';
import { oneLine } from '../../../shared/tournament/bot-script.ts';
import type { OverallRanking } from '../../../shared/tournament/overall.ts';
import {
  extentOf,
  forfeitsOf,
  listed,
  mistakesOf,
  mistakeText,
  overallSheet,
  pairsSheet,
  plural,
  rulesOf,
  type Sheet,
  standingsSheet,
  verdictsOf,
  yardsticksLine,
} from '../../../shared/tournament/report/wording.ts';
import { ranked, type TournamentResult } from '../../../shared/tournament/result.ts';
import { formatTable } from '../terminal.ts';

/** With more bots than this, as in a class, the terminal gets a summary and the details are left to the files. */
export const MOST_BOTS_IN_DETAIL = 10;
const DETAIL_COLUMNS = ['Exact', 'Of bound', 'Hired best', 'Tests'];
const SUMMARISED_MISTAKES = 3;

/** A result for the terminal. `replayCommand` gives the command that shows one bot's round again. */
export function renderTable(result: TournamentResult, replayCommand?: (id: string, round: number) => string): string {
  const heading = `${oneLine(result.scenario.name, 80)}: ${rulesOf(result)}\n${extentOf(result)}`;
  if (result.rounds === 0) return `${[heading, 'No round was finished.', ...verdictsOf(result)].join('\n')}\n`;
  const forfeits = forfeitsOf(result).map(({ id, round, text }, i, all) =>
    replayCommand && all[i + 1]?.id !== id ? withReplay(text, replayCommand(id, round)) : text,
  );
  const detailed = result.bots.length <= MOST_BOTS_IN_DETAIL;
  const standings = standingsSheet(result);
  return paragraphs([
    heading,
    table(detailed ? standings : withoutColumns(standings, DETAIL_COLUMNS)),
    [yardsticksLine(result), ...verdictsOf(result)].filter(Boolean).join('\n'),
    detailed && result.pairs.length > 0 && table(pairsSheet(result)),
    detailed
      ? section('Costliest mistakes:', ranked(result).flatMap(mistakesOf))
      : section('Costliest mistakes, the most widely shared first:', sharedMistakes(result)),
    section('Forfeits:', forfeits),
    !detailed && 'This is a summary. --html FILE writes every column, every pair and each bot’s mistakes.',
  ]);
}

export function renderOverall(overall: OverallRanking, sheet = overallSheet(overall)): string {
  const heading = `Overall, on ${plural(overall.cases, 'case')}. A rating is 0 for hiring untested and 1 for perfect play.`;
  return paragraphs([heading, table(sheet)]);
}

/** Takes each bot's costliest mistake, and words those that the most bots have in common. */
function sharedMistakes(result: TournamentResult): string[] {
  const erring = ranked(result).filter(({ mistakes }) => mistakes.length > 0);
  return [...groupBy(erring, ({ mistakes }) => mistakeText(mistakes[0]))]
    .sort(([, a], [, b]) => b.length - a.length || b[0].mistakes[0].loss - a[0].mistakes[0].loss)
    .slice(0, SUMMARISED_MISTAKES)
    .map(([text, bots]) => `${plural(bots.length, 'bot')} ${text}\n  ${listed(bots.map(({ name }) => name))}`);
}

export function withReplay(text: string, command: string): string {
  return `${text}\n  To see it again: ${command}`;
}

/** A title with its items indented below it, or nothing if there are none. */
export function section(title: string, items: string[]): string {
  return items.length === 0 ? '' : [title, ...items].join('\n').replaceAll('\n', '\n  ');
}

export function paragraphs(parts: (string | false)[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function withoutColumns({ header, rows, textColumns }: Sheet, titles: string[]): Sheet {
  const kept = (cells: string[]): string[] => cells.filter((_, column) => !titles.includes(header[column]));
  return { header: kept(header), rows: rows.map(kept), textColumns };
}

function table({ header, rows, textColumns }: Sheet): string {
  return formatTable([header, ...rows], textColumns);
}
