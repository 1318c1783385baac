import { playOut } from '../../shared/model/round.ts';

/** Plays one table on a known draw. Strategies, streams and the resulting plays are all in turn order. */
export function playMarket(strategies, scenario, quantiles, randoms) {
  const choosers = strategies.map((strategy, firm) => strategy(randoms[firm]));
  const round = playOut(scenario, choosers, quantiles);
  return choosers.map((_, firm) => round.movesOf(firm));
}
