import { connect } from './server.ts';

/** Three candidates whose values 0 to 15 are equally likely: each answer is one bit of a value. */
export const SMALL = { name: 'Small', tests: 3, candidates: [{ count: 3, family: 'uniform', min: 0, max: 15 }] };

export const ROSTER = {
  source: 'list',
  columns: ['Name', 'ID'],
  students: [
    ['Ana Example', '00451'],
    ['Zoë Sample', '00452'],
    ['Ana Example', null],
  ].map(([name, id]) => ({ name, id, cells: [name, id ?? ''] })),
};

export const refusal = (code) => ({ ok: false, error: { code } });

/** A new socket in a seat, with shorthands for its moves. */
export async function joinRoom(url, request, options = {}) {
  const socket = await connect(url, options);
  const { seatToken, view } = await socket.must('room:join', request);
  return withMoves(Object.assign(socket, { token: seatToken, view }));
}

export async function resume(url, token) {
  const socket = await connect(url);
  const { view } = await socket.must('room:resume', { token });
  return withMoves(Object.assign(socket, { token, view }));
}

function withMoves(socket) {
  return Object.assign(socket, {
    test: (round, move, candidate) => socket.ask('round:test', { round, move, candidate }),
    hire: (round, move, candidate) => socket.ask('round:hire', { round, move, candidate }),
    look: async () => (await socket.must('room:resume', { token: socket.token })).view,
  });
}

async function open(url, request, settings, names) {
  const host = await connect(url);
  const { code, hostToken, view } = await host.must(request, settings);
  const seats = [];
  for (const name of names) seats.push(await joinRoom(url, { code, name, key: `key of ${name}` }));
  return { host: withMoves(Object.assign(host, { token: hostToken, view })), code, seats };
}

export const openMatch = (url, settings = {}, names = ['Ana']) =>
  open(url, 'room:create', { scenario: SMALL, ...settings }, names);

export const openClass = (url, settings = {}, names = []) =>
  open(
    url,
    'class:create',
    { title: 'Class', plan: [{ scenario: SMALL }, { scenario: SMALL }], bots: [], ...settings },
    names,
  );

export const fetchAs = (url, path, token) =>
  fetch(`${url}/${path}`, { headers: token ? { Authorization: `Bearer ${token}` } : {} });
