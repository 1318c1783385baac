import { groupBy } from '../../../shared/group-by.ts';
import type { OverallRanking } from '../../../shared/tournament/overall.ts';
import {
  forfeitsOf,
  mistakeText,
  overallSheet,
  repeatWarnings,
  type Sheet,
} from '../../../shared/tournament/report/wording.ts';
import type { TournamentResult } from '../../../shared/tournament/result.ts';
import { MOST_BOTS_IN_DETAIL, paragraphs, renderOverall, section, withReplay } from './table.ts';

/** Gives the command that shows one bot's round of one case again. */
export type ReplayCommand = (index: number, id: string, round: number) => string;

const LISTED_MISTAKES = 3;

/** The report on a level's deals, whose own tables are not printed. */
export function renderLevel(
  results: TournamentResult[],
  overall: OverallRanking,
  replayCommand?: ReplayCommand,
): string {
  const inDeal = (index: number, id: string, round: number, text: string): string => {
    const line = `${results[index].scenario.name}: ${text}`;
    return replayCommand ? withReplay(line, replayCommand(index, id, round)) : line;
  };
  const forfeits = results.flatMap((result, index) => forfeitsOf(result).map((forfeit) => ({ ...forfeit, index })));
  const firstForfeits = [...groupBy(forfeits, ({ id }) => id).values()].map(([{ index, id, round, text }]) =>
    inDeal(index, id, round, text),
  );
  const detailed = overall.bots.length <= MOST_BOTS_IN_DETAIL;
  const mistakes = overall.bots.flatMap(({ id, name }) =>
    results
      // Only one of each deal is taken, because a deal's mistakes tend to be much alike.
      .flatMap(({ bots }, index) => {
        const mistake = bots.find((bot) => bot.id === id)?.mistakes.at(0);
        return mistake ? { ...mistake, index } : [];
      })
      .sort((a, b) => b.loss - a.loss)
      .slice(0, detailed ? LISTED_MISTAKES : 1)
      .map(({ index, ...mistake }) => {
        const text = `in round ${mistake.round}, ${name} ${mistakeText(mistake)}`;
        return detailed ? inDeal(index, id, mistake.round, text) : `${results[index].scenario.name}: ${text}`;
      }),
  );
  const leftOut = new Set(results.flatMap((result) => result.leftOut));
  const notes = [
    `Skill is the mean payoff with luck left out. Perfect play has ${meanOver(results, ({ optimal }) => optimal)}.`,
    ...[...leftOut].map((id) => `The ${id} bot is left out: a deal is too large for its solver.`),
    ...repeatWarnings(results),
  ];
  return paragraphs([
    renderOverall(overall, sheetWithSkill(results, overall)).trimEnd(),
    notes.join('\n'),
    section('Costliest mistakes:', mistakes),
    section('Forfeits:', firstForfeits),
  ]);
}

/** The mean of one figure over the deals that were played and solved, or null if one of them lacks it. */
function meanOver(results: TournamentResult[], figureOf: (result: TournamentResult) => number | null): string | null {
  const figures = results.filter(({ rounds, optimal }) => rounds > 0 && optimal !== null).map(figureOf);
  if (!figures.every((figure) => figure !== null)) return null;
  return (figures.reduce((sum, figure) => sum + figure, 0) / figures.length).toFixed(2);
}

function sheetWithSkill(results: TournamentResult[], overall: OverallRanking): Sheet {
  const sheet = overallSheet(overall);
  const skills = overall.bots.map(
    ({ id }) => meanOver(results, ({ bots }) => bots.find((bot) => bot.id === id)?.skill ?? null) ?? '–',
  );
  const beforeLast = (cells: string[], cell: string): string[] => cells.toSpliced(-1, 0, cell);
  return {
    ...sheet,
    header: beforeLast(sheet.header, 'Skill'),
    rows: sheet.rows.map((row, i) => beforeLast(row, skills[i])),
  };
}
