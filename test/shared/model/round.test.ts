import fc from 'fast-check';
import seedrandom from 'seedrandom';
import { expect, test, vi } from 'vitest';
import { BOTS } from '../../../shared/bots/index.ts';
import { valuesOf } from '../../../shared/model/draw.ts';
import { sameMove } from '../../../shared/model/move.ts';
import { hiresOf, lineOf, movesOf, packMoves, unpackMoves } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { playOut, Round, replay } from '../../../shared/model/round.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { scriptBot } from '../../../shared/tournament/bot-script.ts';
import { ROUNDS_BY_MODE } from '../../../shared/tournament/play-rounds.ts';
import { builtInEntrant } from '../../../shared/tournament/setup.ts';
import { smallScenarios } from '../../support/brute-force.ts';
import { scenariosUnderAnyRules } from '../../support/wider-rules-brute-force.ts';

/** Every kind of round: any small scenario under any rules, alone or in a market. A new rule belongs in here. */
const rounds = fc
  .record({
    scenario: fc.oneof(smallScenarios, scenariosUnderAnyRules, scenariosUnderAnyRules).map(buildScenario),
    players: fc.integer({ min: 1, max: 4 }),
    seed: fc.string(),
  })
  .filter(({ scenario, players }) => players * scenario.hires <= scenario.candidates.length)
  .map((round) =>
    round.scenario.bar === 'chosen' || round.scenario.order === 'no-return' ? { ...round, players: 1 } : round,
  );

/** Each kind of move on each candidate, and on two who do not exist. Tests come without a bar, and with each value as one. */
const everyMove = ({ candidates }) =>
  [-1, ...candidates.keys(), candidates.length].flatMap((candidate) => [
    ...['test', 'hire'].map((kind) => ({ kind, candidate })),
    ...(candidates[candidate]?.distribution.values ?? []).map((atLeast) => ({ kind: 'test', candidate, atLeast })),
  ]);

const knowledgeOf = ({ beliefs, testsLeft, lastTested, hires, table }) =>
  structuredClone({ beliefs: beliefs.map(({ lo, hi }) => [lo, hi]), testsLeft, lastTested, hires, table });

function messageThrownBy(action) {
  try {
    action();
    return null;
  } catch (error) {
    return error.message;
  }
}

function checkEveryPlayer(round, quantiles) {
  for (let player = 0; player < round.players; player++) {
    const view = round.viewOf(player);
    const legal = player === round.toMove ? view.legalMoves() : [];
    const before = knowledgeOf(view);
    const misjudged = everyMove(round.scenario).filter((move) => {
      const refusal = round.refusal(player, move);
      if (legal.some((other) => sameMove(other, view.withBar(move)))) return refusal !== null;
      return (
        refusal === null || refusal.message !== messageThrownBy(() => round.apply(player, { ...move, passed: true }))
      );
    });
    expect(misjudged, 'exactly the illegal moves are refused, and applying one throws its refusal').toEqual([]);
    expect(knowledgeOf(view), 'a refused move changes nothing').toEqual(before);
    const rebuilt = Position.after(round.scenario, round.movesOf(player), view.table);
    expect(knowledgeOf(rebuilt), 'a view follows from own answers and public turns').toEqual(before);
    expect(view.beliefs.every(({ lo, hi }, i) => lo <= quantiles[i] && quantiles[i] < hi)).toBe(true);
  }
}

test('random play keeps to the rules in every kind of round, ends, and can be replayed', () => {
  fc.assert(
    fc.property(rounds, ({ scenario, players, seed }) => {
      const random = seedrandom.alea(seed);
      const quantiles = scenario.candidates.map(random);
      const round = new Round(scenario, players);
      for (let player = round.toMove; player !== null; player = round.toMove) {
        checkEveryPlayer(round, quantiles);
        expect(round.refusal(player, round.clockMove(player))).toBeNull();
        const moves = round.viewOf(player).legalMoves();
        // Squaring favours the tests, which come first, so that most rounds get past their first move.
        round.apply(player, round.answer(player, moves[Math.floor(random() ** 2 * moves.length)], quantiles));
      }
      checkEveryPlayer(round, quantiles);

      const everyone = Array.from({ length: players }, (_, player) => player);
      const plays = everyone.map((player) => round.movesOf(player));
      const lines = plays.map(lineOf);
      expect(lines.map(movesOf), 'the released form loses nothing').toEqual(plays);
      expect(plays.map(packMoves).map(unpackMoves), 'the stored form loses nothing').toEqual(plays);
      const values = valuesOf(quantiles, scenario);
      expect(new Set(lines.flatMap(hiresOf)).size).toBe(players * scenario.hires);
      lines.forEach((line, player) => {
        const payoff = hiresOf(line).reduce(
          (sum, hired) => sum + values[hired],
          -scenario.testCost * line.answers.length,
        );
        expect(round.payoff(player, values)).toBeCloseTo(payoff, 9);
      });
      expect(replay(scenario, plays).turns).toEqual(round.turns);
      const scripts = everyone.map((player) => [...round.movesOf(player)]);
      const choosers = scripts.map((moves) => () => moves.shift());
      const again = playOut(scenario, choosers, quantiles);
      expect(everyone.map((player) => again.movesOf(player))).toEqual(plays);
    }),
    { numRuns: 250 },
  );
});

test('the tournament’s fast loop gives exactly the rows that `Round` gives, forfeits included', () => {
  const careless = scriptBot({
    move: ({ random, candidates }) => ({
      [random() < 0.8 ? 'test' : 'hire']: Math.floor(random() * (candidates.length + 0.3)),
    }),
  });
  const bots = [...Object.values(BOTS), careless];
  const entrants = [...Object.keys(BOTS).map(builtInEntrant), { id: 'careless', bot: null, stream: 'careless' }];
  let forfeits = 0;
  fc.assert(
    // The fast loop plays only the paper's rules. Under any others both sides would come from `Round`.
    fc.property(smallScenarios.map(buildScenario), fc.string(), (scenario, seed) => {
      const [fast, recorded] = [null, []].map((tables) => {
        const played = new ROUNDS_BY_MODE.solo({ seed, entrants, firms: 1 }, scenario);
        played.prepare(bots, DEFAULT_BUDGET);
        played.startBlock(0);
        const throughRound = vi.spyOn(played, 'playTable');
        for (let row = 0; row < 20; row++) played.playRound(row, tables);
        expect(throughRound).toHaveBeenCalledTimes(tables ? 20 * bots.length : 0);
        return played.columns;
      });
      expect(fast).toEqual(recorded);
      forfeits += fast.at(-1).forfeited.reduce((sum, forfeited) => sum + forfeited);
    }),
    { numRuns: 40 },
  );
  expect(forfeits).toBeGreaterThan(0);
});
