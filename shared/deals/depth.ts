import type { Belief } from '../model/belief.ts';
import { hire, type Move, test } from '../model/move.ts';
import { highestMean } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { chancesOf, meanAfterRun, varianceOf } from '../solve/chances.ts';
import { afterTest, type Gone, type Situation, startOf } from '../solve/exact/solver.ts';
import { type Card, KEY_TIE, type Rule } from './rules-of-thumb.ts';

/** A position as a rule needs it. Without `canTest`, anyone may be tested while tests are left. */
type RulePosition = Situation & { scenario: Scenario; canTest?(candidate: number): boolean };

const cards = new WeakMap<Belief, Card>();

function cardOf(belief: Belief): Card {
  const { mean, min, max, tests, passes, distribution } = belief;
  const card = cards.get(belief) ?? {
    mean,
    min,
    max,
    tests,
    passes,
    variance: varianceOf(belief),
    values: distribution.values,
    chances: chancesOf(belief),
    ifPass: belief.after(true).mean,
    ifFail: belief.after(false).mean,
    ifPasses: (count: number) => meanAfterRun(belief, true, count),
  };
  cards.set(belief, card);
  return card;
}

/** For each candidate, the highest figure among the others. */
function highestOfOthers(figures: readonly number[]): number[] {
  const highest = figures.reduce((a, b) => Math.max(a, b));
  const holder = figures.indexOf(highest);
  const second = figures.reduce((best, figure, i) => (i === holder ? best : Math.max(best, figure)), -Infinity);
  return figures.map((_, i) => (i === holder ? second : highest));
}

/**
 * The move that a rule makes. It considers only candidates who may be tested, whose value is uncertain, and who may
 * or may not be the best. Equal keys go to the higher mean after a pass, and then to the lower index.
 */
export function ruleMove(rule: Rule, position: RulePosition, gone?: Gone): Move {
  const { beliefs, testsLeft, lastTested, scenario } = position;
  if (testsLeft === 0) return hire(highestMean(beliefs, gone));
  const [means, floors, ceilings] = (['mean', 'min', 'max'] as const).map((figure) =>
    highestOfOthers(beliefs.map((belief, i) => (gone?.[i] ? -Infinity : belief[figure]))),
  );
  const testsMade = scenario.tests - testsLeft;
  let best: { index: number; key: number; ifPass: number } | null = null;
  for (const [index, belief] of beliefs.entries()) {
    if (gone?.[index] || !(position.canTest?.(index) ?? belief.testable)) continue;
    if (belief.min === belief.max || belief.max <= floors[index] || belief.min >= ceilings[index]) continue;
    const card = cardOf(belief);
    const key = rule(card, { index, bestOther: means[index], testedLast: index === lastTested, testsMade, testsLeft });
    if (!best || key > best.key + KEY_TIE || (key >= best.key - KEY_TIE && card.ifPass > best.ifPass + KEY_TIE)) {
      best = { index, key, ifPass: card.ifPass };
    }
  }
  return best ? test(best.index) : hire(highestMean(beliefs, gone));
}

/** A rule's exact expected payoff under the free order. It follows every line of answers, so it suits few tests. */
export function ruleValue(rule: Rule, scenario: Scenario, from: Situation = startOf(scenario)): number {
  const { beliefs, testsLeft, lastTested, hires } = from;
  const { kind, candidate } = ruleMove(rule, { beliefs, testsLeft, lastTested, hires, scenario });
  if (kind === 'hire') return beliefs[candidate].mean;
  const pass = ruleValue(rule, scenario, afterTest(from, candidate, true));
  const fail = ruleValue(rule, scenario, afterTest(from, candidate, false));
  return fail + scenario.passShare * (pass - fail);
}
