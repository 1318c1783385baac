import seedrandom from 'seedrandom';
import { type Solution, solve, type ValueId } from '../../bots/expected-values.ts';
import { BAR_RULES } from '../../model/rules.ts';
import { buildScenario } from '../../model/scenario.ts';
import type { ScenarioFile } from '../../model/scenario-file.ts';
import type { LineChart, Series } from '../report/charts.ts';
import { ALIKE, POOLS, randomCandidate } from './subjects.ts';

export const IID_GUARANTEE = 1 - Math.exp(-1 / 4);

const SCENARIOS_OF_A_SIZE = 100;

/** The claims of Hoefer, Schewior and Schmand, measured. Each is a chart, named as its file is. */
export const PAPER_FIGURES: Record<string, () => LineChart> = {
  'alg-iid': algIidFigure,
  'alg-gen': algGenFigure,
  'sequential-gap': gapFigure,
  'chosen-bar': chosenBarFigure,
};

function algIidFigure(): LineChart {
  // At a power of two the run of passes has just grown by one, so these are ALG_iid's worst budgets.
  const budgets = Array.from({ length: 13 }, (_, power) => 2 ** power);
  return {
    title: 'ALG_iid against the reveal bound, with k + 1 alike candidates',
    xLabel: 'Tests, k',
    yLabel: 'Expected value as a share of the reveal bound',
    rule: { y: IID_GUARANTEE, label: `guarantee for large k: ${IID_GUARANTEE.toFixed(4)}` },
    series: Object.entries(ALIKE).map(([name, candidate]) => ({
      name,
      points: budgets.map((tests) => ({
        x: tests,
        y: shareOfBound('alg-iid', { tests, candidates: [{ ...candidate(tests), count: tests + 1 }] }),
      })),
    })),
  };
}

function algGenFigure(): LineChart {
  const budgets = [51, 79, 80, 159, 160, 319, 320];
  return {
    title: 'ALG_gen against the reveal bound, with 2k candidates',
    xLabel: 'Tests, k',
    yLabel: 'Expected value as a share of the reveal bound',
    series: Object.entries(POOLS).map(([name, pool]) => ({
      name,
      points: budgets.map((tests) => ({
        x: tests,
        y: shareOfBound('alg-gen', { tests, candidates: pool(2 * tests, seedrandom.alea('pool')) }),
      })),
    })),
  };
}

function gapFigure(): LineChart {
  const sizes = [2, 3, 4, 5, 6, 7, 8];
  const series = ['Alike', 'Unlike'].flatMap((kind): Series[] => {
    const shares = sizes.map((size) => {
      const random = seedrandom.alea(`${kind} ${size}`);
      return Array.from({ length: SCENARIOS_OF_A_SIZE }, () => {
        const candidates =
          kind === 'Alike'
            ? [{ ...randomCandidate(random), count: size }]
            : Array.from({ length: size }, () => randomCandidate(random));
        const solution = solve(buildScenario({ tests: size, candidates }), { only: ['sequential', 'optimal'] });
        return reached(solution, 'sequential') / reached(solution, 'optimal');
      });
    });
    const line = (name: string, of: (shares: number[]) => number): Series => ({
      name: `${kind}, ${name}`,
      points: sizes.map((size, i) => ({ x: size, y: of(shares[i]) })),
    });
    return [
      line('mean', (all) => all.reduce((sum, share) => sum + share) / all.length),
      line('worst', (all) => Math.min(...all)),
    ];
  });
  return {
    title: `The sequential optimum against the free one, over ${SCENARIOS_OF_A_SIZE} random scenarios of each size`,
    xLabel: 'Candidates and tests, n = k',
    yLabel: 'Sequential optimum as a share of the free optimum',
    series,
  };
}

/** The setting of Hoefer and Schewior, ESA 2023: alike candidates, a test for each on average, and no return. */
function chosenBarFigure(): LineChart {
  const sizes = Array.from({ length: 8 }, (_, power) => 2 ** (power + 1));
  return {
    title: 'A chosen bar against the median test, with n alike candidates, n tests and no return',
    xLabel: 'Candidates and tests, n = k',
    yLabel: 'Gain from choosing the bar, as a share of the median test’s optimum',
    series: Object.entries(ALIKE).map(([name, candidate]) => ({
      name,
      points: sizes.map((size) => {
        const candidates = [{ ...candidate(size), count: size }];
        const [fixed, chosen] = BAR_RULES.map((bar) =>
          reached(
            solve(buildScenario({ tests: size, order: 'no-return', bar, candidates }), { only: ['optimal'] }),
            'optimal',
          ),
        );
        return { x: size, y: chosen / fixed - 1 };
      }),
    })),
  };
}

/** Where the bound is known only as a range, its upper end is used, so the true share is at least this. */
function shareOfBound(bot: ValueId, file: ScenarioFile): number {
  const solution = solve(buildScenario(file), { only: [bot, 'revealBound'] });
  return reached(solution, bot) / (solution.revealRange?.high ?? reached(solution, 'revealBound'));
}

function reached({ values, outOfReach }: Solution, id: ValueId): number {
  const value = values[id];
  if (typeof value === 'number') return value;
  throw new Error(`The ${id} value of one of the paper's figures is out of reach. ${outOfReach[id]}`);
}
