import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { SHORTEST_GAP_MS } from '../../server/net/push-timer.ts';
import { requestOf } from '../../server/rooms/actions/class-settings.ts';
import { LEAGUE_ACTIONS } from '../../server/rooms/actions/league.ts';
import { dropOutside, enrolOutside, placesOf } from '../../server/rooms/actions/outside-roster.ts';
import { Dice } from '../../server/simulation/dice.ts';
import { DRAWINGS } from '../../server/simulation/draw-requests.ts';
import { drawClass, drawMatch, NAMES } from '../../server/simulation/draw-rooms.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { mayMove } from '../../shared/protocol/seat-state.ts';
import { checkClass } from './check-class.ts';
import { takeControl } from './controlled.ts';
import { Device } from './device.ts';
import { startSimulatedServer } from './server.ts';

const PHONES = 5;

/** What happens to a class beside its requests, with how often each is drawn. */
const EVENTS = {
  'time passes': [12, (run, dice) => run.server.wait(dice.pick([300, 2_000, 6_000, 20_000]))],
  'a phone disconnects': [3, (run, dice) => dice.pick(run.phones).disconnect()],
  'a phone loses its network': [2, (run, dice) => Object.assign(dice.pick(run.phones).wire ?? {}, { silent: true })],
  'the phones reconnect': [6, (run) => run.connect(run.phones.filter(({ online }) => !online))],
  'two tabs share a seat': [1, (run, dice) => run.shareSeat(dice.pick(run.phones), dice.pick(run.phones))],
  'the server restarts': [2, (run) => run.restart()],
  'the platform’s roster changes': [4, (run, dice) => run.changeOutsideRoster(dice)],
  'everyone moves at once': [45, (run, dice) => run.moveTogether(dice)],
  ...Object.fromEntries(
    Object.keys(LEAGUE_ACTIONS).map((name) => [`league ${name}`, [4, (run, dice) => run.league(name, dice)]]),
  ),
};

/** Each kind of step, as often as its weight. */
export const STEPS = [
  ...Object.entries(DRAWINGS).flatMap(([name, { weight }]) => Array(weight).fill(name)),
  ...Object.entries(EVENTS).flatMap(([name, [weight]]) => Array(weight).fill(name)),
];

class Run {
  host = new Device('host');
  projector = new Device('projector');
  assistant = new Device('assistant');
  stranger = new Device('stranger');
  phones = Array.from({ length: PHONES }, (_, i) => new Device(`phone ${i + 1}`));
  passes = [];
  /** The numbers of the facts that were stored for a host's reset, or for freeing a seat. */
  voidedByHost = new Set();
  /** The rounds, under names that they keep when an edit moves them, and each seat's excuses by those names. */
  roundIds = [];
  excuses = new Map();
  verified = new Set();

  constructor(seed, folder, trace, accepted) {
    Object.assign(this, { dice: new Dice(seed), folder, trace, accepted });
  }

  read = (look) => this.server.rooms.read(this.code, look);
  excusesOf = (seat) => new Set([...(this.excuses.get(seat) ?? [])].filter((id) => this.roundIds.includes(id)));

  async connect(devices) {
    for (const device of devices) await device.connect(this.server);
  }

  async open() {
    const { dice, host, projector, stranger, phones } = this;
    this.server = await startSimulatedServer(this.folder);
    await this.connect([host, stranger, ...phones]);
    const isMatch = dice.chance(0.15);
    // Not every draw of rules is a possible game.
    while (!host.view) {
      this.trace.length = 0;
      await this.send(
        host,
        isMatch ? 'room:create' : 'class:create',
        isMatch ? drawMatch(dice) : drawClass(dice, Date.now()),
      );
    }
    this.code = host.view.room.code;
    this.roundIds = host.view.plan.map(() => Symbol('round'));
    projector.token = host.view.projectorToken;
    await this.connect([projector]);
    await this.send(host, 'class:passes', {});
    for (const [i, phone] of phones.slice(0, dice.between(1, PHONES - 1)).entries()) {
      const identity = this.passes[i] ? { pass: this.passes[i] } : { name: `Student ${i + 1}` };
      await this.send(phone, 'room:join', { code: this.code, key: phone.key, ...identity });
    }
  }

  async restart() {
    const connected = [
      this.host,
      this.projector,
      this.assistant,
      this.stranger,
      ...this.phones.filter(({ online }) => online),
    ];
    for (const device of [...connected, ...this.phones]) device.disconnect();
    await this.server.close();
    this.server = await startSimulatedServer(this.folder);
    await this.connect(connected);
  }

  async shareSeat(first, second) {
    second.token = first.token;
    await second.connect(this.server);
  }

  async step(name, dice) {
    if (name in EVENTS) {
      this.trace.push(name);
      await EVENTS[name][1](this, dice);
      return;
    }
    const { sender } = DRAWINGS[name];
    const online = this.phones.filter((phone) => phone.online);
    const seated = online.filter(({ view }) => view);
    const movers = /^round:(test|hire)/.test(name) ? seated.filter(({ view }) => mayMove(view)) : [];
    const phones = sender === 'door' ? online : movers.length > 0 ? movers : seated;
    const byAssistant = sender === 'host' && this.assistant.view && dice.chance(0.5);
    const device = this[byAssistant ? 'assistant' : sender] ?? dice.pick(phones);
    if (device) await this.send(device, name, await this.draw(name, device, dice));
  }

  async draw(name, { key, token, view: seat }, dice) {
    const plan = name === 'class:plan' && this.host.view.room.kind !== 'match' ? (await this.read(requestOf)).plan : [];
    return DRAWINGS[name].draw(dice, {
      now: Date.now(),
      host: this.host.view,
      plan,
      passes: this.passes,
      key,
      token,
      seat,
    });
  }

  /** The moves reach the server together, and go into one commit. */
  async moveTogether(dice) {
    const requests = [];
    for (const phone of this.phones.filter(({ online, view }) => online && view)) {
      const name = mayMove(phone.view) ? dice.pick(['round:test', 'round:hire']) : 'round:begin';
      if (name !== 'round:begin' || phone.view.nextRound)
        requests.push([phone, name, await this.draw(name, phone, dice)]);
    }
    await Promise.all(requests.map((request) => this.send(...request)));
  }

  async send(device, name, message) {
    const voids = name === 'seat:reset' || name === 'seat:free';
    const before = voids ? await this.read(({ seq }) => seq) : 0;
    const answer = await device.ask(name, message);
    this.trace.push(`${device.key}: ${name} ${JSON.stringify(message)} → ${answer.ok ? 'ok' : answer.error.message}`);
    if (voids) for (let seq = await this.read((room) => room.seq); seq > before; seq--) this.voidedByHost.add(seq);
    if (answer.ok) await this.noteAccepted(name, message, answer);
    return answer;
  }

  async noteAccepted(name, message, { pass, passes = [], token }) {
    this.accepted.add(name);
    this.passes.push(...passes.map((entry) => entry.pass), ...(pass ? [pass] : []));
    if (name === 'class:assistant') await this.connect([Object.assign(this.assistant, { token })]);
    if (name === 'class:plan') {
      const moved = message.formerly.map((former) => this.roundIds[former - 1] ?? Symbol('round'));
      this.roundIds = [...this.roundIds.slice(0, message.from - 1), ...moved];
    }
    if (name !== 'seat:excuse') return;
    const seat = message.seat ?? (await this.read(({ seats }) => seats.withRosterIndex(message.student)?.number));
    const own = this.excusesOf(seat);
    own[message.excused ? 'add' : 'delete'](this.roundIds[message.round - 1]);
    this.excuses.set(seat, own);
  }

  /** Adds, renames and drops students, as a course platform's roster does. */
  async changeOutsideRoster(dice) {
    await this.server.rooms.write(this.code, (edit) => {
      if (!edit.room.settings.roster) return;
      const student = { outsideId: `outside ${dice.between(1, 2)}`, name: dice.pick(NAMES) };
      const place = placesOf(edit.room).get(student.outsideId);
      if (place !== undefined && dice.chance(0.5)) dropOutside(edit, place);
      else enrolOutside(edit, [student], this.host.token);
    });
  }

  async league(name, dice) {
    const write = (edit) => {
      const { league, seats } = edit.room;
      const ranked = [...league.entries.keys()].filter((seat) => !seats.inactive.has(seat));
      const row = { botName: 'Bot', tied: false, rating: 0.5, interval: [0, 1], forfeits: 0, fault: null };
      const body = {
        settings: { level: dice.between(1, 2), open: dice.chance(0.9) },
        entry: { source: `// ${dice.between(0, 9)}` },
        results: {
          level: league.settings?.level,
          seed: 's',
          standings: ranked.map((seat, i) => ({ ...row, seat, rank: i + 1 })),
        },
      }[name];
      LEAGUE_ACTIONS[name](edit, (name === 'entry' && dice.pick(seats.present())) || 'host', body);
      this.accepted.add(`league ${name}`);
    };
    await this.server.rooms.write(this.code, write).catch((error) => {
      if (!(error instanceof ShortlistError)) throw error;
    });
  }

  /** Waits until one push interval has passed without a change. */
  async letPushesArrive() {
    const state = () =>
      this.read(
        ({ seq, seats }) =>
          `${seq} ${seats.all.map(({ number }) => this.server.audiences.of(this.code).isOnline(number))}`,
      );
    for (let before = null, after = await state(); before !== after; after = await state()) {
      before = after;
      // The read may itself have acted on a deadline. The sockets learn of that before the clock is put forward.
      await this.server.settle();
      await this.server.wait(SHORTEST_GAP_MS + 2);
    }
  }

  /** Whatever has happened, the host's own requests must be able to bring the room to its end. */
  async finish() {
    const { host, code } = this;
    for (let tries = 0; tries < 40 && !host.view.over; tries++) {
      const { room, phase, seats } = host.view;
      if (room.homework)
        for (const seat of await this.read((all) => [...all.seats.extensions.keys()]))
          await this.send(host, 'seat:deadline', { seat, closesAt: null });
      if (phase === 'playing' || phase === 'scoring') await this.send(host, 'room:end', {});
      else if (!(await this.send(host, 'room:start', {})).ok) {
        for (const { seat } of seats) await this.send(host, 'seat:readmit', { seat });
        await this.send(host, 'room:lock', { locked: false });
        const [entry] = (await this.send(host, 'class:passes', {})).passes.filter(({ removed }) => !removed);
        const newcomer = new Device('newcomer');
        await newcomer.connect(this.server);
        await this.send(newcomer, 'room:join', { code, name: `Newcomer ${tries}`, pass: entry?.pass });
      }
      await this.letPushesArrive();
    }
    expect(host.view.over, 'the room can be finished').toBe(true);
  }
}

/** Plays one class, and checks it after every step. The names of the requests that succeeded are added to `accepted`. */
export async function runClass(seed, steps, accepted) {
  const release = takeControl(seed);
  const folder = mkdtempSync(join(tmpdir(), 'shortlist-simulation-'));
  const trace = [];
  const run = new Run(seed, folder, trace, accepted);
  try {
    await run.open();
    for (const [name, choices] of steps) {
      await run.step(name, new Dice(choices));
      await run.letPushesArrive();
      await checkClass(run);
    }
    trace.push('the host finishes the class');
    await run.finish();
    await checkClass(run);
    await run.step('room:rematch', new Dice(seed));
    await run.letPushesArrive();
    await checkClass(run);
  } catch (error) {
    error.message = `${error.message}\n\nafter these steps:\n${trace.join('\n')}`;
    throw error;
  } finally {
    await run.server?.close();
    release();
    rmSync(folder, { recursive: true });
  }
}
