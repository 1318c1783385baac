import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { RequestName } from '../../../shared/protocol/requests.ts';
import type { StoreLimit } from '../../rooms/state/stored-sizes.ts';
import { type Declaration, SMALL_BODY, STORES_NOTHING, STORES_PLAY, storesTimes } from './declaration.ts';

const { messageBytes, replacedBytes, seats } = SERVER_LIMITS;

function small(who: Declaration['who'], stores: StoreLimit = STORES_NOTHING): Declaration {
  return { who, bodyBytes: SMALL_BODY, rates: ['requests'], stores };
}

const HOST = ['host'] as const;
const TEACHER = ['teacher'] as const;
const SEAT = ['seat'] as const;
const IN_THE_ROOM = ['seat', 'host', 'projector'] as const;

const NEW_ROOM: Declaration = {
  who: 'anyone',
  bodyBytes: messageBytes,
  rates: ['requests', 'socketRooms', 'largeBodies', 'addressRooms', 'addressBodies'],
  // Beside the request itself, only a rehearsal's students are stored.
  stores: storesTimes(1),
};

const MOVE: Declaration = { ...small(SEAT, STORES_PLAY), freeIfAccepted: true };

/** A list or a plan is stored whole. `replacements.ts` names the limit in the teacher's words before this one is met. */
const REPLACEMENT: Declaration = {
  who: HOST,
  bodyBytes: messageBytes,
  rates: ['requests', 'largeBodies'],
  stores: { times: 2 * seats, bytes: 2 * replacedBytes },
};

/** Each socket request's declaration. A request that is missing here is a type error. */
export const SOCKET_REQUESTS: Record<RequestName, Declaration> = {
  'room:create': NEW_ROOM,
  'class:create': NEW_ROOM,
  'room:peek': small('anyone'),
  'room:initials': small('anyone'),
  'room:join': { ...small('anyone', storesTimes(1_000)), rates: ['requests', 'joins'] },
  'room:resume': small('anyone'),

  'round:test': MOVE,
  'round:hire': MOVE,
  'round:begin': small(SEAT, STORES_PLAY),
  'round:values': small(SEAT),
  'round:results': small(IN_THE_ROOM),
  'room:standings': small(IN_THE_ROOM),
  'seat:history': small(SEAT),
  'seat:release': small(SEAT, storesTimes(2_000)),
  'seat:pass': small(SEAT, storesTimes(100)),

  'room:start': { ...small(HOST, STORES_PLAY), freeIfAccepted: true },
  'room:end': small(HOST, STORES_PLAY),
  'room:pause': small(HOST, storesTimes(2_000)),
  'room:extend': small(HOST, storesTimes(2_000)),
  'room:lock': small(HOST, storesTimes(1_000)),
  'room:hide-names': small(HOST, storesTimes(1_000)),
  'room:rematch': small(HOST, STORES_PLAY),
  'room:delete': small(TEACHER),
  'class:passes': { ...small(HOST), rates: ['requests', 'downloads'] },
  'class:settings': { ...small(HOST), rates: ['requests', 'downloads'] },
  'class:opening': small(HOST, storesTimes(100)),
  'class:roster': REPLACEMENT,
  'class:student': small(HOST, storesTimes(2 * seats)),
  'class:assistant': small(TEACHER, storesTimes(500)),
  'class:withdraw-assistant': small(TEACHER, storesTimes(500)),
  'class:plan': REPLACEMENT,
  'class:grading': small(HOST, storesTimes(1_000)),
  'seat:record': small(HOST),
  'seat:reset': small(HOST, STORES_PLAY),
  'seat:free': small(HOST, storesTimes(2_000)),
  'seat:new-pass': small(HOST, storesTimes(100)),
  'seat:excuse': small(HOST, storesTimes(500)),
  'seat:deadline': small(HOST, storesTimes(100)),
  'seat:rename': small(HOST, storesTimes(100)),
  'seat:remove': small(HOST, storesTimes(100)),
  // Both store the same kind of fact, and whoever could be removed can be readmitted.
  'seat:readmit': small(HOST, storesTimes(101)),
  // The host can still move a seat whose holder has used up their own passes.
  'seat:transfer': small(HOST, storesTimes(200)),
  'seat:allowance': small(HOST, storesTimes(100)),
};

/** A request that the server does not know costs as much as any other. */
export const UNKNOWN_REQUEST = small('anyone');
