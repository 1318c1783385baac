import { hire, type Move, testAt } from '../../shared/model/move.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import type { Request, RequestName } from '../../shared/protocol/requests.ts';
import type { Roster } from '../../shared/protocol/roster.ts';
import { ownMoves, positionOf } from '../../shared/protocol/seat-state.ts';
import type { HostView, SeatView } from '../../shared/protocol/views.ts';
import type { Dice } from './dice.ts';
import { drawClass, drawMatch, drawRoster, drawRound, NAMES } from './draw-rooms.ts';

/** What the sender of a simulated request can know. */
export interface Scene {
  now: number;
  host: HostView;
  /** The plan as `class:settings` gives it. It is empty in a match. */
  plan: Request<'class:plan'>['plan'];
  /** Every pass that has been given out, whether or not it still works. */
  passes: string[];
  /** The sending device. */
  key: string;
  token: string;
  seat: SeatView;
}

interface Drawing<Name extends RequestName> {
  /** A `phone` holds a seat, and a `door` is any student's device. A `stranger` has a socket of their own. */
  sender: 'host' | 'phone' | 'door' | 'stranger';
  /** How often it is drawn, beside the others. */
  weight: number;
  draw(dice: Dice, scene: Scene): Request<Name>;
}

const nothing = (): Record<string, never> => ({});

/** Mostly a seat that exists. */
const anySeat = (dice: Dice, { host }: Scene): { seat: number } => ({
  seat: dice.between(1, Math.max(1, host.seats.length + Number(dice.chance(0.1)))),
});

const anyStudent = (dice: Dice, scene: Scene): { seat?: number; student?: number } =>
  scene.host.room.hasRoster && dice.chance(0.4) ? { student: dice.between(0, 5) } : anySeat(dice, scene);

const anyRound = (dice: Dice, { host }: Scene): number =>
  dice.between(1, dice.chance(0.4) ? Math.max(1, host.round) : host.room.lastRound);

const anyId = (dice: Dice): string => `${dice.between(100, dice.chance(0.7) ? 102 : 107)}`;

/** Mostly a legal move, and now and then one that is refused or was sent before. */
function anyMove(kind: Move['kind'], dice: Dice, { seat }: Scene): Request<'round:test'> {
  const position = positionOf(seat, buildScenario(seat.scenario));
  const all = position.beliefs.map(({ max }, candidate) =>
    kind === 'hire'
      ? hire(candidate)
      : testAt(candidate, dice.maybe(position.scenario.bar === 'chosen' ? 0.5 : 0, max)),
  );
  const legal = all.filter((move) => !position.refusal(move));
  const { candidate, atLeast } = dice.pick(
    legal.length > 0 && dice.chance(0.95) ? legal.slice(0, dice.between(1, 4)) : all,
  );
  const move = Math.max(0, ownMoves(seat).length - Number(dice.chance(0.05)));
  return { round: Math.max(1, seat.round), move, candidate, atLeast };
}

function editedPlan(dice: Dice, { host, plan }: Scene): Request<'class:plan'> {
  const from = host.round + 1;
  const rounds = plan.slice(from - 1).map((round, i): [typeof round, number | null] => [round, from + i]);
  if (dice.chance(0.5)) rounds.splice(dice.between(0, rounds.length), 1);
  if (dice.chance(0.5)) rounds.splice(dice.between(0, rounds.length), 0, [drawRound(dice, !host.room.homework), null]);
  if (dice.chance(0.3)) rounds.reverse();
  return { from, plan: rounds.map(([round]) => round), formerly: rounds.map(([, former]) => former) };
}

function enrolment(dice: Dice, { host }: Scene): Request<'class:roster'> {
  const source = (host.rosterSource ?? 'list') as Roster['source'];
  if (dice.chance(0.4)) return { roster: drawRoster(dice, source, dice.between(1, 7)) };
  const id = anyId(dice);
  const further = { gradebookId: dice.maybe(0.5, `added${id}`), email: dice.maybe(0.5, `added${id}@example.edu`) };
  return { add: [{ name: dice.pick(NAMES), id: dice.maybe(0.8, id), ...further }] };
}

function identity(dice: Dice, { host: { room }, passes, key }: Scene): Request<'room:join'> {
  const { code } = room;
  if (passes.length > 0 && dice.chance(room.joinBy ? 0.9 : 0.35))
    return { code, key, pass: dice.pick(passes.slice(-8)) };
  if (dice.chance(0.1)) return { code, key };
  return room.hasRoster ? { code, key, studentId: anyId(dice) } : { code, key, name: dice.pick(NAMES) };
}

/** How the simulation of classes draws each request. A request that is missing here is a type error. */
export const DRAWINGS: { [Name in RequestName]: Drawing<Name> } = {
  'room:create': { sender: 'stranger', weight: 1, draw: drawMatch },
  'class:create': { sender: 'stranger', weight: 1, draw: (dice, { now }) => drawClass(dice, now) },
  'room:peek': { sender: 'door', weight: 1, draw: (_, { host }) => ({ code: host.room.code }) },
  'room:initials': {
    sender: 'door',
    weight: 3,
    draw: (dice, { host }) => ({ code: host.room.code, studentId: anyId(dice) }),
  },
  'room:join': { sender: 'door', weight: 20, draw: identity },
  'room:resume': { sender: 'phone', weight: 2, draw: (_, { token }) => ({ token }) },

  'round:test': { sender: 'phone', weight: 40, draw: (dice, scene) => anyMove('test', dice, scene) },
  'round:hire': {
    sender: 'phone',
    weight: 40,
    draw: (dice, scene) => ({ ...anyMove('hire', dice, scene), forfeit: dice.maybe(0.05, true) }),
  },
  'round:begin': {
    sender: 'phone',
    weight: 25,
    draw: (dice, scene) => ({ round: dice.maybe(0.85, scene.seat.nextRound) ?? anyRound(dice, scene) }),
  },
  'round:results': { sender: 'phone', weight: 2, draw: (dice, scene) => ({ round: anyRound(dice, scene) }) },
  'room:standings': { sender: 'phone', weight: 2, draw: nothing },
  'round:values': { sender: 'phone', weight: 2, draw: (dice, scene) => ({ round: anyRound(dice, scene) }) },
  'seat:history': { sender: 'phone', weight: 2, draw: nothing },
  'seat:release': { sender: 'phone', weight: 8, draw: nothing },
  'seat:pass': { sender: 'phone', weight: 3, draw: nothing },

  'room:start': { sender: 'host', weight: 20, draw: nothing },
  'room:end': { sender: 'host', weight: 5, draw: nothing },
  'room:pause': { sender: 'host', weight: 4, draw: (dice) => ({ paused: dice.chance(0.35) }) },
  'room:extend': {
    sender: 'host',
    weight: 5,
    draw: (dice, scene) => ({ seconds: dice.between(1, 40), ...dice.maybe(0.3, anySeat(dice, scene)) }),
  },
  'room:lock': { sender: 'host', weight: 2, draw: (dice) => ({ locked: dice.chance(0.3) }) },
  'room:hide-names': { sender: 'host', weight: 2, draw: (dice) => ({ hidden: dice.chance(0.4) }) },
  'room:rematch': { sender: 'host', weight: 3, draw: nothing },
  'room:delete': { sender: 'stranger', weight: 1, draw: nothing },
  'class:passes': { sender: 'host', weight: 2, draw: nothing },
  'class:settings': { sender: 'host', weight: 1, draw: (dice) => ({ withRoster: dice.chance(0.5) }) },
  'class:opening': {
    sender: 'host',
    weight: 2,
    draw: (dice, scene) => ({ opensAt: dice.maybe(0.5, scene.now + 1000 * dice.between(1, 30)) ?? null }),
  },
  'class:roster': { sender: 'host', weight: 4, draw: enrolment },
  'class:student': {
    sender: 'host',
    weight: 3,
    draw: (dice, scene) => ({
      ...anyStudent(dice, scene),
      name: dice.maybe(0.5, dice.pick(NAMES)),
      id: dice.maybe(0.4, anyId(dice)),
      gradebookId: dice.maybe(0.4, `edited${dice.between(0, 1e6)}`),
      email: dice.maybe(0.3, `edited${dice.between(0, 1e6)}@example.edu`),
    }),
  },
  'class:assistant': { sender: 'host', weight: 3, draw: (dice) => ({ name: dice.pick(NAMES) }) },
  'class:withdraw-assistant': {
    sender: 'host',
    weight: 1,
    draw: (dice, { host }) => ({ id: dice.pick(host.assistants?.map(({ id }) => id) ?? ['none']) }),
  },
  'class:plan': { sender: 'host', weight: 12, draw: editedPlan },
  'class:grading': {
    sender: 'host',
    weight: 3,
    draw: (dice) => ({
      dropLowest: dice.between(0, 2),
      removed: dice.pick(['zero', 'omit']),
      noneBelowZero: dice.chance(0.5),
    }),
  },
  'seat:record': { sender: 'host', weight: 1, draw: anyStudent },
  'seat:reset': {
    sender: 'host',
    weight: 5,
    draw: (dice, scene) => ({ ...anySeat(dice, scene), round: anyRound(dice, scene) }),
  },
  'seat:free': { sender: 'host', weight: 2, draw: anySeat },
  'seat:new-pass': { sender: 'host', weight: 2, draw: anyStudent },
  'seat:excuse': {
    sender: 'host',
    weight: 14,
    draw: (dice, scene) => ({ ...anyStudent(dice, scene), round: anyRound(dice, scene), excused: dice.chance(0.8) }),
  },
  'seat:deadline': {
    sender: 'host',
    weight: 3,
    draw: (dice, scene) => ({
      ...anyStudent(dice, scene),
      closesAt: dice.maybe(0.8, scene.now + 1000 * dice.between(10, 150)) ?? null,
    }),
  },
  'seat:rename': {
    sender: 'host',
    weight: 3,
    draw: (dice, scene) => ({ ...anySeat(dice, scene), name: dice.pick(NAMES) }),
  },
  'seat:remove': { sender: 'host', weight: 4, draw: anyStudent },
  'seat:readmit': { sender: 'host', weight: 6, draw: anySeat },
  'seat:transfer': { sender: 'host', weight: 2, draw: anySeat },
  'seat:allowance': {
    sender: 'host',
    weight: 2,
    draw: (dice, scene) => ({ ...anySeat(dice, scene), seconds: dice.between(0, 10) }),
  },
};
