import { LEVELS } from '../../../shared/deals/levels.ts';
import type { Room } from '../state/room.ts';

/** Neighbouring seats start this far apart in the order of deals. It is prime, so that few seats start at one place. */
const STRIDE = 331;

/**
 * The number of one draw's deal in the room's order, or undefined if the round has a fixed scenario. `place` tells a round's
 * draws apart: it is a seat's or a table's number, or 0 for a draw that all share.
 *
 * A room has one order of deals, cut into blocks as long as its plan. A place picks a block, and the round a deal in it.
 * So a seat meets no deal twice, even if it is at another table in each round. A match has a plan of one entry, and
 * simply goes on through the order. A new attempt at a round takes the next block. An edit that changes the plan's
 * length cuts the blocks anew, and a deal may then come again by chance.
 */
export function dealFor(
  { plan, settings }: Room,
  round: number,
  group: number,
  place: number,
  attempt = 0,
): number | undefined {
  const rules = plan.rules(round, group);
  if (rules.level === undefined || !settings.deals) return undefined;
  const { deals } = LEVELS[rules.level - 1];
  const blocks = Math.floor(deals / settings.plan.length);
  const index = settings.deals.from + settings.plan.length * ((place * STRIDE + attempt) % blocks) + round - 1;
  // Adding whole passes through the level keeps the deal, and gives its cards another order and other names.
  return index + place * deals;
}
