import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { Position } from '../../shared/model/position.ts';
import { builtInScenario } from '../../shared/scenarios/index.ts';
import { createReviewer } from '../../shared/solve/review.ts';
import { speak } from '../support/languages.ts';

/** Too rare to turn up by chance. */
const FOLLOW_UP = {
  move: { kind: 'test', candidate: 0 },
  better: { kind: 'test', candidate: 1 },
  reason: { kind: 'better-follow-up', played: { ifPass: 80, ifFail: 60 }, better: { ifPass: 90, ifFail: 55 } },
};

function randomLine(scenario, random) {
  const pick = () => Math.floor(random() * scenario.candidates.length);
  const position = new Position(scenario);
  const answers = [];
  for (let candidate = pick(); position.canTest(candidate) && random() < 0.9; candidate = pick()) {
    answers.push({ candidate, passed: random() < 0.5 });
    position.learn(candidate, answers.at(-1).passed);
  }
  return { answers, hired: random() < 0.5 ? pick() : position.leader() };
}

test.each(['en', 'de', 'es'])(
  'every kind of mistake gets a whole sentence in %s, which names a candidate',
  async (language) => {
    await speak(language);
    const { present } = await import('../../client/board/presentation.ts');
    const { why } = await import('../../client/recap/why.ts');
    const { recap } = await import('../../client/messages/recap.ts');
    const random = seedrandom('mistakes');
    const kinds = new Set();
    for (const scenario of ['safe-or-long-shot', 'interview-day', 'posted-prices'].map(builtInScenario)) {
      const reviewer = createReviewer(scenario);
      const presentation = present(scenario);
      const steps = Array.from({ length: 150 }, () => reviewer.review(randomLine(scenario, random)).steps).flat();
      for (const { reason, move, better } of [...steps.filter(({ loss }) => loss > 0), FOLLOW_UP]) {
        const sentence = why(presentation, reason, move, better);
        kinds.add(reason.kind);
        expect(sentence).not.toMatch(/undefined|NaN|object|[^.]$/);
        expect([move, better].some(({ candidate }) => sentence.includes(presentation.candidates[candidate].name))).toBe(
          true,
        );
      }
    }
    expect(kinds.size).toBe(Object.keys(recap.reasons).length);
  },
);
