import type { Belief } from '../model/belief.ts';
import { hire, type Move, testAt } from '../model/move.ts';
import { highestMeans, type PositionView } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { isOpen } from '../solve/exact/belief-tree.ts';
import { type Endings, Interview } from '../solve/exact/interview.ts';
import type { Policy } from './policy.ts';

/** The surcharges on a test that are tried: each is the one before times this step, from the range of values down. */
const SURCHARGES = { count: 48, step: 2 ** -0.5 };
/** How many tests of one candidate a reservation value looks ahead. */
const LONGEST_INTERVIEW = 12;
const HALVINGS = 24;
/** It wants the tests left to be enough to find this many more good candidates than it has places. */
const MARGIN = 0.7;
const MOST_APPRAISALS = 50_000;

/** What one candidate offers when tests have a given price. */
interface Appraisal {
  /** The best alternative against which testing them still pays. It is their mean if testing never pays. */
  reservation: number;
  /** The chance that testing them against that alternative ends in a hire, and the tests that it takes on average. */
  chance: number;
  tests: number;
}

interface Entry extends Appraisal {
  candidate: number;
}

/**
 * Weitzman's rule ("Optimal Search for the Best Alternative", Econometrica 1979): test the highest reservation value,
 * and stop when those in hand beat every one that is left. The limit on tests is turned into a surcharge on their
 * price, the lowest at which the tests left are likely to fill the team. It runs at any size, and is not exact.
 */
export function reservationPolicy(scenario: Scenario): Policy {
  const interview = new Interview(scenario);
  const range = scenario.candidates.reduce((most, { prior }) => Math.max(most, prior.max - prior.min), 0);
  const priceAt = (level: number): number => scenario.testCost + range * SURCHARGES.step ** level;
  const known = new Map<Belief, Appraisal[]>();
  const alternative = new Float64Array(LONGEST_INTERVIEW + 1);
  const endings: Endings = { afterHire: new Float64Array(LONGEST_INTERVIEW + 1), passedOver: alternative };

  function worthAgainst(belief: Belief, level: number, price: number, tests = LONGEST_INTERVIEW): number {
    alternative.fill(level);
    return interview.testWorth(belief, Math.min(tests, LONGEST_INTERVIEW), endings, price);
  }

  function appraise(belief: Belief, price: number): Appraisal {
    let [low, high] = [belief.mean, belief.max];
    if (worthAgainst(belief, low, price) <= low) return { reservation: low, chance: 1, tests: 0 };
    for (let i = 0; i < HALVINGS; i++) {
      const middle = (low + high) / 2;
      if (worthAgainst(belief, middle, price) > middle) low = middle;
      else high = middle;
    }
    // The worth is linear in the alternative and in the price nearby, and its two slopes are the chance and the tests.
    const worth = worthAgainst(belief, low, price);
    const step = 1e-4 * price;
    const chance = 1 - (worth - worthAgainst(belief, low - step, price)) / step;
    return { reservation: low, chance, tests: (worthAgainst(belief, low, price - step) - worth) / step };
  }

  function appraisalOf(belief: Belief, level: number): Appraisal {
    if (known.size > MOST_APPRAISALS) known.clear();
    const levels = known.get(belief) ?? [];
    known.set(belief, levels);
    levels[level] ??= appraise(belief, priceAt(level));
    return levels[level];
  }

  function ranking(position: PositionView, out: readonly boolean[], level: number): Entry[] {
    const entries: Entry[] = [];
    position.beliefs.forEach((belief, candidate) => {
      if (out[candidate]) return;
      if (position.canTest(candidate) && isOpen(belief)) entries.push({ candidate, ...appraisalOf(belief, level) });
      else entries.push({ candidate, reservation: belief.mean, chance: 1, tests: 0 });
    });
    return entries.sort((a, b) => b.reservation - a.reservation);
  }

  /** A test that pays at this level's price, or null if there is none. */
  function testFor(position: PositionView, ranked: Entry[], level: number): Move | null {
    const { beliefs, hiresLeft, testsLeft } = position;
    const inOrder = scenario.order !== 'free';
    const wanted = inOrder
      ? searched(ranked, hiresLeft).sort((a, b) => a.candidate - b.candidate)
      : ranked.slice(0, hiresLeft);
    const rival = ranked[hiresLeft]?.reservation ?? Number.NEGATIVE_INFINITY;
    const lowest = wanted.reduce((least, { reservation }) => Math.min(least, reservation), Number.POSITIVE_INFINITY);
    // A rival's reservation value takes tests to collect, so the last tests are judged against the means alone.
    const means = ranked.map(({ candidate }) => beliefs[candidate].mean).sort((a, b) => b - a);
    for (const { candidate, tests } of wanted) {
      const belief = beliefs[candidate];
      const inHand = means[belief.mean >= means[hiresLeft - 1] ? hiresLeft : hiresLeft - 1] ?? rival;
      const against = testsLeft === 1 ? inHand : Math.max(inHand, inOrder ? Math.min(rival, lowest) : rival);
      if (tests > 0 && worthAgainst(belief, against, priceAt(level), testsLeft) >= Math.max(against, belief.mean)) {
        return testAt(candidate, interview.barFor(belief, 1, endings));
      }
      if (scenario.order === 'no-return' && belief.mean >= against && position.canHire(candidate))
        return hire(candidate);
    }
    return null;
  }

  return (position, gone) => {
    const { beliefs, hiresLeft, testsLeft } = position;
    const out = beliefs.map((_, candidate) => position.isGone(candidate) || (gone?.[candidate] ?? false));
    let [affordable, tooCheap] = [0, testsLeft > 0 ? SURCHARGES.count : 0];
    while (tooCheap - affordable > 1) {
      const level = (affordable + tooCheap) >> 1;
      const needed = searched(ranking(position, out, level), hiresLeft).reduce((sum, { tests }) => sum + tests, 0);
      if (needed <= testsLeft) affordable = level;
      else tooCheap = level;
    }
    for (let level = affordable; testsLeft > 0 && level < SURCHARGES.count; level++) {
      const move = testFor(position, ranking(position, out, level), level);
      if (move) return move;
    }
    return hire(highestMeans(beliefs, hiresLeft, out)[0]);
  };
}

/** The start of a ranking, as far as a search for this many hires is likely to get. */
function searched(ranked: readonly Entry[], places: number): Entry[] {
  let [expected, sure, count] = [0, 0, 0];
  for (; count < ranked.length && sure < places && expected < places + MARGIN; count++) {
    expected += ranked[count].chance;
    if (ranked[count].tests === 0) sure++;
  }
  return ranked.slice(0, count);
}
