import { expect } from 'vitest';
import { parseRoundLink } from '../../server/rooms/access/round-link.ts';
import { leagueView } from '../../server/rooms/actions/league.ts';
import { newRoom } from '../../server/rooms/policies/index.ts';
import { decodeFact } from '../../server/rooms/state/facts.ts';
import { earlyValues } from '../../server/rooms/views/early-values.ts';
import { outlineOf } from '../../server/rooms/views/outline.ts';
import { hostView, projectorView } from '../../server/rooms/views/overview.ts';
import { historyOf } from '../../server/rooms/views/results.ts';
import { seatView } from '../../server/rooms/views/seat-view.ts';
import { studentRecord } from '../../server/rooms/views/student-record.ts';
import { hashToken } from '../../server/secrets.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import { roundFileSchema } from '../../shared/protocol/round-file.ts';
import { roundProblems } from '../../shared/protocol/verify-round.ts';
import { checkClassFiles, checkStandings } from './check-figures.ts';
import { naiveModel } from './naive-model.ts';
import { ADDRESSES } from './server.ts';

const asSent = (value) => JSON.parse(JSON.stringify(value));

/** Everything that must hold after each step. */
export async function checkClass(run) {
  const { server, code, dice } = run;
  const room = await server.rooms.read(code, (current) => current);
  const facts = (await server.store.readFacts(code, 0, 1e6)).map(decodeFact);
  const rebuilt = newRoom(code, facts[0]);
  for (const fact of facts.slice(1)) rebuilt.apply(fact, 0);
  const model = naiveModel(facts);

  checkViews(run, room, rebuilt);
  checkSecrets(run, facts, model);
  checkEarlyValues(room);
  checkTries(run, facts);
  checkOpening(run, facts);
  checkStandings(room, model);
  checkProgress(run, facts, model);
  checkLeague(room, facts, model);
  await checkReviews(run, room, model);
  if (model.settings.kind === 'match') return;
  for (const { seat, excused } of model.students) {
    const rounds = excused.map((round) => run.roundIds[round - 1]);
    expect(new Set(rounds), `the rounds that seat ${seat} is excused from`).toEqual(run.excusesOf(seat));
  }
  const outline = outlineOf(room, 'host');
  const text = JSON.stringify(outline);
  if (text !== run.checkedOutline) await checkClassFiles(room, await server.archive.history(outline), model, dice);
  run.checkedOutline = text;
}

function checkViews({ server, code, host, projector, assistant, phones }, room, rebuilt) {
  const now = server.clock.now();
  const extras = { ...ADDRESSES, projectorToken: projector.token, isOnline: server.audiences.of(code).isOnline };
  const viewsOf = (each) =>
    asSent({
      host: hostView(each, now, extras),
      assistant:
        assistant.token && each.keys.opensConsole(hashToken(assistant.token))
          ? hostView(each, now, { ...extras, isAssistant: true })
          : null,
      projector: projectorView(each, now, ADDRESSES),
      seats: each.seats.all.map((seat) => seatView(each, seat, now)),
      league: leagueView(each, 'host'),
    });
  const views = viewsOf(room);
  expect(viewsOf(rebuilt), 'the room as rebuilt from its facts').toEqual(views);
  for (const device of [host, projector, assistant, ...phones]) {
    expect(device.faults, device.key).toEqual([]);
    if (!device.online || !device.token) continue;
    const seat = room.seats.withToken(hashToken(device.token));
    // If another tab of its browser has taken a different seat, this tab's token opens that seat. It must not follow unasked.
    const isOwn = seat && (device.lostSeat === null || device.lostSeat === seat.number);
    const fresh = views[device.key] ?? (isOwn && !seat.removed ? views.seats[seat.number - 1] : null);
    // A device that was refused when it connected follows nothing, even if its seat is readmitted later.
    if (device.follows) expect(device.view && device.viewNow(), `what ${device.key} was told`).toEqual(fresh);
  }
}

/** Nobody can ask for the true values while anyone in their round can still move. */
function checkEarlyValues(room) {
  for (const { plays, number } of room.runningRounds.values()) {
    if ([...plays.values()].every(({ finished }) => finished)) continue;
    for (const seat of plays.keys()) expect(earlyValues(room, room.seats.get(seat), number).values).toBeNull();
  }
}

function checkSecrets({ host, projector, phones }, facts, { settings }) {
  const seedsIn = (some) => JSON.stringify(some).match(/(?<="seed":")[0-9a-f]{64}/g) ?? [];
  const open = new Set(seedsIn(facts.filter(({ type }) => type === 'revealed')));
  const hidden = seedsIn(facts).filter((seed) => !open.has(seed));
  for (const device of [host, projector, ...phones]) {
    const received = JSON.stringify(device.received.splice(0));
    expect(
      hidden.filter((seed) => received.includes(seed)),
      `hidden seeds at ${device.key}`,
    ).toEqual([]);
    const held = device !== host && settings.homework?.holdReviews && device.view && !device.view.room.homework.closed;
    const heldThroughout = held && device.heldAt === device.view.seat;
    if (held)
      expect(
        JSON.stringify(device.view) + (heldThroughout ? received : ''),
        `held scores at ${device.key}`,
      ).not.toMatch(/"(rating|skill|luck|link|place)":(?!null)/);
    device.heldAt = held ? device.view.seat : null;
  }
}

/** A play that had a move, or whose clock ran, is voided only by the teacher. */
function checkTries({ voidedByHost }, facts) {
  const begun = new Set();
  facts.forEach((fact, i) => {
    if (fact.type === 'solo-started' && fact.owner > 0) {
      expect(begun.has(`${fact.owner} ${fact.round}`), 'a second try').toBe(false);
      begun.add(`${fact.owner} ${fact.round}`);
    }
    if (fact.type !== 'reset') return;
    begun.delete(`${fact.seat} ${fact.round}`);
    if (voidedByHost.has(i + 1)) return;
    const since = facts.slice(
      facts.findLastIndex(({ owner, type }, at) => at < i && type === 'solo-started' && owner === fact.seat),
      i,
    );
    const { plan } = facts.slice(0, i).findLast(({ type }) => type === 'replanned') ?? facts[0].settings;
    const timed =
      plan[fact.round - 1].groups[facts.find(({ type, seat }) => type === 'joined' && seat === fact.seat).group]
        .seconds !== null;
    const moved = since.some(({ seat, move }) => seat === fact.seat && move !== undefined);
    expect({ timed, moved, revealed: fact.hasReveal }, 'a play that its student voided').toEqual({
      timed: false,
      moved: false,
      revealed: false,
    });
  });
}

/** No round is begun while an opening time is set, and none is shown once it has passed. */
function checkOpening({ host: { view }, server }, facts) {
  let opensAt = facts[0].settings.homework?.opensAt ?? null;
  for (const fact of facts) {
    if (fact.type === 'opening-moved' || fact.type === 'closed') opensAt = fact.opensAt ?? null;
    if (fact.type === 'solo-started') expect(opensAt, 'the opening time when a round was begun').toBeNull();
  }
  expect(view.room.homework?.opensAt ?? null, 'the opening time').toBe(opensAt);
  if (opensAt !== null) expect(opensAt).toBeGreaterThan(server.clock.now().wall - 1000);
}

function checkProgress({ host: { view } }, facts, { students, settings, set }) {
  const present = students.filter((student) => student.present);
  const dealt = facts.slice(facts.findLastIndex(({ type }) => type.endsWith('-started')));
  const entered = dealt.flatMap(({ deals = [], deal = [], tables = [] }) => [
    ...[deals, deal].flat().map(({ seat }) => seat),
    ...tables.flatMap(({ firms }) => firms),
  ]);
  const running = !dealt.some(({ type }) => type === 'revealed');
  const finished = present.filter(({ plays }) => plays.length === set.length).length;
  expect(view.progress, 'progress').toMatchObject(
    settings.homework
      ? { seats: present.length, playing: present.length, finished }
      : { seats: present.length, playing: running ? present.filter(({ seat }) => entered.includes(seat)).length : 0 },
  );
  expect(view.progress.finished).toBeLessThanOrEqual(view.progress.playing);
}

function checkLeague(room, facts, { students }) {
  const { entries, standings, outdated, settings } = leagueView(room, 'host');
  const latest = (type, seat) => facts.findLastIndex((fact) => fact.type === type && (!seat || fact.seat === seat));
  const entered = students.filter(
    ({ seat, present }) => present && latest('league-entered', seat) > latest('released', seat),
  );
  expect(entries.map(({ seat }) => seat).sort(), 'league entries').toEqual(entered.map(({ seat }) => seat).sort());
  const played = latest('league-played');
  if (played < 0) return;
  const { level, standings: stored } = facts[played].results;
  const ranked = stored.filter(({ seat }) => students[seat - 1].present && latest('released', seat) < played);
  expect(
    standings.map(({ seat, rank }) => [seat, rank]),
    'league standings',
  ).toEqual(ranked.map(({ seat }, i) => [seat, i + 1]));
  if (level !== settings.level || latest('league-entered') > played) expect(outdated, 'league outdated').toBe(true);
}

/** Each student's history leads to each of their plays, and every link that anyone is shown opens a true round file. */
async function checkReviews({ server, verified }, room, { students, settings }) {
  for (const { seat, plays } of students) {
    const { rounds } = historyOf(room, room.seats.get(seat));
    const listed = rounds.filter(({ round }) => round >= room.firstRound);
    expect(listed.map(({ round }) => round).sort(), `history of seat ${seat}`).toEqual(
      plays.map(({ round }) => round).sort(),
    );
    const held = settings.homework?.holdReviews && !room.isClosedFor(seat);
    if (!held) expect(rounds.filter(({ link }) => link === null)).toEqual([]);
    const shown = settings.kind === 'match' ? rounds : studentRecord(room, { seat }).rounds;
    for (const link of shown.flatMap(({ link, earlierAttempts = [] }) => [link ?? [], earlierAttempts].flat())) {
      if (verified.has(link)) continue;
      const file = asSent(await server.archive.roundFile(room, parseRoundLink(link)));
      roundFileSchema.parse(file);
      expect(roundProblems(file, buildScenario(file.scenario)), `round file ${link}`).toEqual([]);
      verified.add(link);
    }
  }
}
