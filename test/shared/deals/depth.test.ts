import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ruleMove } from '../../../shared/deals/depth.ts';
import { RULE_IDS, RULES_OF_THUMB } from '../../../shared/deals/rules-of-thumb.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { smallRounds } from '../../support/brute-force.ts';
import { depthOf } from '../../support/depth.ts';
import { expectClose, golden } from '../../support/golden.ts';

test.each(golden('depth'))('the rules of thumb rate as in the golden file: $name', ({ scenario, ...expected }) => {
  const { blind, optimal, gain, ratings } = depthOf(buildScenario(scenario));
  expectClose(blind, expected.blind);
  expectClose(optimal, expected.optimal);
  expectClose(gain, expected.optimal / expected.blind - 1);
  expect(Object.keys(ratings)).toEqual(Object.keys(expected.ratings));
  for (const id of RULE_IDS) expectClose(ratings[id], expected.ratings[id], id);
});

test('a rule moves legally under both orders, and leaves alone whoever is gone', () => {
  fc.assert(
    fc.property(smallRounds, fc.constantFrom(...RULE_IDS), fc.nat(31), ({ file, line }, id, mask) => {
      const position = new Position(buildScenario(file), line.answers);
      const gone = position.beliefs.map((_, i) => i !== line.hired && (mask >> i) % 2 === 1);
      const { kind, candidate } = ruleMove(RULES_OF_THUMB[id], position, gone);
      expect(gone[candidate]).toBe(false);
      expect(kind === 'hire' || position.canTest(candidate)).toBe(true);
    }),
    { numRuns: 300 },
  );
});
