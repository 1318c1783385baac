/** The figures with which people sum up a list of numbers. */
export type Statistic = 'sum' | 'mean' | 'spread' | 'median' | 'max' | 'min' | 'count';

export type Summary = Record<Statistic, number[]>;

/** An ordinary entry often equals the median, an extreme or the count by chance. It seldom equals one of these. */
const UNLIKELY_BY_CHANCE: readonly Statistic[] = ['sum', 'mean', 'spread'];

/** The values that each statistic may have. There are several ways to measure a spread. */
export function summarise(numbers: readonly number[]): Summary {
  const sorted = numbers.filter(Number.isFinite).sort((a, b) => a - b);
  const n = sorted.length;
  const sum = sorted.reduce((total, number) => total + number, 0);
  const squares = sorted.reduce((total, number) => total + (number - sum / n) ** 2, 0);
  const variances = [squares / n, squares / (n - 1)];
  return {
    sum: [sum],
    mean: [sum / n],
    spread: [...variances, ...variances.map(Math.sqrt)],
    median: [(sorted[(n - 1) >> 1] + sorted[n >> 1]) / 2],
    max: [sorted[n - 1]],
    min: [sorted[0]],
    count: [n],
  };
}

/** Whether `shown` is `exact`, rounded to the decimal places that it has. A single digit must be exact. */
function roundsTo(exact: number, shown: number): boolean {
  const places = `${shown}`.split('.')[1]?.length ?? 0;
  return Math.abs(exact - shown) <= (places === 0 && shown < 10 ? 0 : 0.5 / 10 ** places) + 1e-9 * Math.abs(shown);
}

/** The statistics that every one of the numbers is of its own list, but for rounding. */
export function statisticsMatching(pairs: readonly (readonly [shown: number, of: Summary])[]): Statistic[] {
  const given = pairs.filter(([shown]) => Number.isFinite(shown));
  if (given.length === 0) return [];
  return (Object.keys(given[0][1]) as Statistic[]).filter((statistic) =>
    given.every(([shown, summary]) => summary[statistic].some((exact) => roundsTo(exact, shown))),
  );
}

export function isUnlikelyByChance(statistics: readonly Statistic[]): boolean {
  return statistics.some((statistic) => UNLIKELY_BY_CHANCE.includes(statistic));
}
