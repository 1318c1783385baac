import { stringify } from 'csv-stringify/browser/esm/sync';
import { RULE_NAMES, RULES, rulesIn, spelled, versionFor } from '../../model/rules.ts';
import { candidateCount, type ScenarioSpec } from '../../model/scenario.ts';
import type { BotResult, TournamentResult } from '../result.ts';
import type { Estimate } from '../statistics.ts';

type Row = Record<string, string | number | boolean | null>;

/** One row for each bot of each scenario, and then one for each of the `skipped` files, with only its path and the reason. */
export function renderCsv(results: readonly TournamentResult[], skipped: TournamentResult['skipped'] = []): string {
  const rows = rowsOfAll(results, (result) =>
    result.bots.map((bot) => ({
      id: bot.id,
      name: bot.name,
      rank: bot.rank,
      ...estimateColumns('mean', bot),
      exact: bot.exact,
      share_of_optimum: bot.shareOfOptimum,
      share_of_reveal_bound: bot.shareOfRevealBound,
      hired_best: bot.hiredBest,
      mean_tests: bot.meanTests,
      forfeits: bot.forfeits,
    })),
  );
  const later = results.flatMap((result) => result.bots.map((bot) => laterColumns(bot, result)));
  return csvText([
    ...rows.map((row, i) => ({ ...row, ...later[i] })),
    ...skipped.map(({ path, reason }) => ({ id: path, format_version: rows[0].format_version, skip_reason: reason })),
  ]);
}

/** These follow `format_version`, so that every column of the first release keeps its place. */
function laterColumns(bot: BotResult, { revealRange }: TournamentResult): Row {
  const { mean, skill, skillError, firstForfeits, retired, shareOfRevealBound } = bot;
  // A bot that retired lost every later round, so that reason matters more than an earlier slip.
  const forfeit = retired ?? firstForfeits.at(0);
  return {
    skill,
    skill_standard_error: skillError,
    forfeit_round: forfeit?.round ?? null,
    forfeit_reason: forfeit?.reason ?? null,
    skip_reason: null,
    share_of_reveal_bound_low: revealRange ? mean / revealRange.high : shareOfRevealBound,
    share_of_reveal_bound_high: revealRange ? mean / revealRange.low : shareOfRevealBound,
  };
}

/** One row for each pair of bots of each scenario. */
export function renderPairsCsv(results: readonly TournamentResult[]): string {
  const rows = rowsOfAll(results, (result) =>
    result.pairs.map((pair) => ({
      a: pair.a,
      b: pair.b,
      ...estimateColumns('difference', pair),
      wins: pair.wins,
      ties: pair.ties,
      losses: pair.losses,
      p_value: pair.pValue,
      distinct: pair.distinct,
    })),
  );
  return csvText(rows);
}

function estimateColumns(name: string, { mean, standardError, interval }: Estimate): Row {
  return { [name]: mean, standard_error: standardError, low: interval?.[0] ?? null, high: interval?.[1] ?? null };
}

/** Each result's rows, between its setting and the format's version. */
function rowsOfAll(results: readonly TournamentResult[], rowsOf: (result: TournamentResult) => Row[]): Row[] {
  const { needed, settingOf } = settingColumns(results.map(({ scenario }) => scenario));
  return results.flatMap((result) => {
    const { scenario, mode, firms, seed, rounds, version } = result;
    const setting = settingOf(scenario);
    return rowsOf(result).map((row) => ({
      ...setting,
      mode,
      firms,
      seed,
      rounds,
      ...row,
      format_version: Math.max(needed, version),
    }));
  });
}

/** A wider rule has a column only where some scenario needs it, and the format then has that rule's version. */
export function settingColumns(specs: readonly ScenarioSpec[]): { needed: number; settingOf(spec: ScenarioSpec): Row } {
  const needed = Math.max(...specs.map(versionFor));
  const columns = RULE_NAMES.filter((name) => RULES[name].since <= needed);
  const settingOf = (spec: ScenarioSpec): Row => ({
    scenario: spec.name,
    candidates: candidateCount(spec),
    ...Object.fromEntries(columns.map((name) => [spelled(name, '_'), rulesIn(spec)[name]])),
  });
  return { needed, settingOf };
}

export function csvText(rows: Row[]): string {
  const csv = stringify(rows, {
    header: true,
    escape_formulas: true,
    cast: { boolean: (yes) => (yes ? 'TRUE' : 'FALSE') },
  });
  // Excel needs the byte order mark to show accents, and plain ASCII is safest without one.
  return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
}
