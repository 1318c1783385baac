import type { AnsweredMove, Move } from '../../model/move.ts';
import { rulePhrases } from '../../model/rules.ts';
import { candidateCount } from '../../model/scenario.ts';
import type { Mistake } from '../mistakes.ts';
import type { OverallRanking } from '../overall.ts';
import { type BotResult, ranked, type TournamentResult } from '../result.ts';
import type { Estimate } from '../statistics.ts';

/** What the terminal, the HTML report and the page say of a result, so that all three say the same. */
export interface Sheet {
  header: string[];
  rows: string[][];
  /** How many columns hold text. Figures follow. */
  textColumns: number;
}

export const count = (value: number): string => value.toLocaleString('en-US');

export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

export const listed = (names: Iterable<string>): string => new Intl.ListFormat('en-GB').format(names);

const percent = (share: number | null): string => (share === null ? '–' : `${(100 * share).toFixed(1)}%`);

/** Writes values with as many decimals as the narrowest interval needs for two digits. */
export function figuresOf({ bots }: TournamentResult): (value: number | null) => string {
  const errors = bots.flatMap(({ standardError }) => standardError || []);
  const scale = errors.length > 0 ? 2 * Math.min(...errors) : Math.max(...bots.map(({ mean }) => mean)) / 100 || 1;
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(scale)));
  return (value) => {
    if (value === null) return '–';
    return decimals > 10 ? value.toPrecision(6) : value.toFixed(decimals);
  };
}

export function rulesOf({ scenario, mode, firms }: Pick<TournamentResult, 'scenario' | 'mode' | 'firms'>): string {
  return [
    plural(candidateCount(scenario), 'candidate'),
    ...rulePhrases(scenario),
    ...(mode === 'market' ? [`a market of ${firms} firms`] : []),
  ].join(', ');
}

export function extentOf({ rounds, plannedRounds, seed }: TournamentResult): string {
  const played = (rounds < plannedRounds ? `${count(rounds)} of ` : '') + plural(plannedRounds, 'round');
  return seed === null ? played : `${played}, seed ${seed}`;
}

/** The optimum and the reveal bound, as far as they are known. It is empty if neither is. */
export function yardsticksLine(result: TournamentResult): string {
  if (result.mode === 'market') return 'A market has no exact values or optimum.';
  const figure = figuresOf(result);
  const { optimal, revealBound, revealRange: range } = result;
  const bound = range
    ? `from ${figure(range.low)} to ${figure(range.high)}`
    : revealBound !== null && figure(revealBound);
  return [optimal !== null && `Optimum: ${figure(optimal)}.`, bound && `Reveal bound: ${bound}.`]
    .filter(Boolean)
    .join(' ');
}

/** A rank with "=" is one that the rounds so far cannot tell apart from some other. */
export function rankOf({ rank, tiedWith }: Pick<BotResult, 'rank' | 'tiedWith'>): string {
  return `${rank}${tiedWith.length > 0 ? '=' : ''}`;
}

export function intervalOf({ interval }: Pick<Estimate, 'interval'>, figure: (value: number) => string): string {
  return interval ? `${figure(interval[0])} to ${figure(interval[1])}` : '–';
}

/** Results that a server stored with the first release have no skill. */
function skillOf({ skill = null, skillError }: BotResult, figure: (value: number | null) => string): string {
  return figure(skill) + (skillError ? ` ± ${figure(1.96 * skillError)}` : '');
}

export function standingsSheet(result: TournamentResult): Sheet {
  const figure = figuresOf(result);
  const bots = ranked(result);
  const range = result.revealRange;
  const own = bots.some(({ bot }) => !bot);
  const columns: [string, (bot: BotResult) => string][] = [
    ['Rank', rankOf],
    ['Bot', (bot) => bot.name],
    ['Mean', (bot) => figure(bot.mean)],
    ['95% interval', (bot) => intervalOf(bot, figure)],
    ['Skill', (bot) => (own ? skillOf(bot, figure) : '–')],
    ['Exact', (bot) => figure(bot.exact)],
    ['Of optimum', (bot) => percent(bot.shareOfOptimum)],
    ['Of bound', (bot) => (range ? `≥ ${percent(bot.mean / range.high)}` : percent(bot.shareOfRevealBound))],
    ['Hired best', (bot) => percent(bot.hiredBest)],
    ['Tests', (bot) => bot.meanTests.toFixed(2)],
    ['Forfeits', (bot) => count(bot.forfeits)],
    ['ms a move', (bot) => (bot.msPerMove === undefined ? '–' : String(Number(bot.msPerMove.toPrecision(2))))],
  ];
  const shown = columns.filter(([, cell], i) => i < 2 || bots.some((bot) => cell(bot) !== '–'));
  return {
    header: shown.map(([title]) => title),
    rows: bots.map((bot) => shown.map(([, cell]) => cell(bot))),
    textColumns: 2,
  };
}

export function pairsSheet(result: TournamentResult): Sheet {
  const figure = figuresOf(result);
  const names = namesOf(result);
  return {
    header: ['Bot', 'Against', 'Difference', '95% interval', 'Wins', 'Ties', 'Losses', 'Told apart'],
    rows: result.pairs.map((pair) => [
      names(pair.a),
      names(pair.b),
      figure(pair.mean),
      intervalOf(pair, figure),
      ...[pair.wins, pair.ties, pair.losses].map(count),
      pair.distinct ? 'yes' : 'no',
    ]),
    textColumns: 2,
  };
}

const NAMED_TIES = 5;

/** What the ranking does and does not show, in sentences. */
export function verdictsOf(result: TournamentResult): string[] {
  const { pairs, leftOut } = result;
  const names = namesOf(result);
  const notes = [
    ...leftOut.map((id) => `The ${id} bot is left out: the scenario is too large for its solver.`),
    ...repeatWarnings([result]),
  ];
  if (pairs.length === 0 || result.rounds === 0) return notes;
  const level = pairs.length > 1 ? `at the 5% level, allowing for ${count(pairs.length)} pairs` : 'at the 5% level';
  const tied = pairs.filter(({ distinct }) => !distinct);
  if (tied.length === 0) return [`Every bot is told apart from every other, ${level}.`, ...notes];
  if (tied.length > NAMED_TIES) {
    return [`${count(tied.length)} pairs cannot be told apart ${level}. Their bots have “=” in the rank.`, ...notes];
  }
  const named = tied.map(({ a, b }) => `${names(a)} and ${names(b)}`);
  return [`These cannot be told apart ${level}: ${named.join('; ')}.`, ...notes];
}

/** The first forfeit for each of a bot's reasons, with a sentence that starts with the bot's name. */
export function forfeitsOf(result: TournamentResult): { id: string; round: number; text: string }[] {
  // In a market a bot plays at several tables in a round, and a fault costs it only one of them.
  const what = result.mode === 'market' ? 'a table in round' : 'round';
  return result.bots.flatMap(({ id, name, firstForfeits, retired }) => [
    ...firstForfeits
      .filter(({ reason }, i) => firstForfeits.findIndex((first) => first.reason === reason) === i)
      .map(({ round, reason }) => ({ id, round, text: `${name} forfeited ${what} ${round}. ${reason}` })),
    ...(retired
      ? [{ id, round: retired.round, text: `${name} forfeited from round ${retired.round} on. ${retired.reason}` }]
      : []),
  ]);
}

function namesOf({ bots }: TournamentResult): (id: string) => string {
  const names = new Map(bots.map(({ id, name }) => [id, name]));
  return (id) => names.get(id) ?? id;
}

/** One warning that names every bot whose moves did not repeat, or none. */
export function repeatWarnings(results: readonly TournamentResult[]): string[] {
  const names = new Set(
    results.flatMap(({ bots }) => bots.filter(({ repeats }) => repeats === false).map(({ name }) => name)),
  );
  if (names.size === 0) return [];
  const subject = names.size === 1 ? 'it' : 'they';
  const cause =
    'A bot does so if it keeps state between rounds, or uses a clock or random numbers other than the view’s.';
  return [`The results of ${listed(names)} do not repeat: ${subject} moved differently on the same draws. ${cause}`];
}

function moveText({ kind, candidate, atLeast, passed }: Move & Partial<AnsweredMove>): string {
  const answer = typeof passed === 'boolean' ? ` (${passed ? 'pass' : 'fail'})` : '';
  return `${kind} ${candidate}${atLeast === undefined ? '' : ` for at least ${atLeast}`}${answer}`;
}

/** What a mistake was and what it cost, to follow the name of whoever made it. */
export function mistakeText({ after, move, better, loss }: Mistake): string {
  const when = after.length === 0 ? 'as the first move' : `after ${after.map(moveText).join(', ')}`;
  return `lost ${Number(loss.toPrecision(3))} with ${moveText(move)} ${when}. Better: ${moveText(better)}.`;
}

/** One sentence for each of a bot's costliest mistakes. */
export function mistakesOf({ name, mistakes = [] }: BotResult): string[] {
  return mistakes.map((mistake) => `In round ${mistake.round}, ${name} ${mistakeText(mistake)}`);
}

export function overallSheet({ bots }: OverallRanking): Sheet {
  const figure = (rating: number): string => rating.toFixed(3);
  return {
    header: ['Rank', 'Bot', 'Rating', '95% interval', 'Forfeits'],
    rows: bots.map((bot) => [rankOf(bot), bot.name, figure(bot.mean), intervalOf(bot, figure), count(bot.forfeits)]),
    textColumns: 2,
  };
}
