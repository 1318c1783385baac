import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { quantilesOf } from '../../shared/model/draw.ts';
import { Position } from '../../shared/model/position.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import { openMatch, resume } from './rooms.ts';

/**
 * Players who each play a match of their own as fast as they can, through any outage, and who hold the server to
 * every answer that it gave them. `urlOf(i)` says where player `i` reconnects.
 */
export async function startCrowd(size, urlOf) {
  const counts = { moves: 0, rounds: 0, resumes: 0, refusals: 0 };
  const state = { running: true };
  const settings = { scenario: 'eight-alike', rounds: 10_000, bots: ['alg-iid'] };
  const rooms = await Promise.all(Array.from({ length: size }, (_, i) => openMatch(urlOf(i), settings)));
  const players = Promise.all(rooms.map((room, i) => play(room, () => urlOf(i), counts, state)));
  /** Resolves once this many more moves have been answered; rejects as soon as a player catches the server out. */
  const moreMoves = (moves) => {
    const target = counts.moves + moves;
    return Promise.race([
      players,
      expect.poll(() => counts.moves, { interval: 5, timeout: 60_000 }).toBeGreaterThan(target),
    ]);
  };
  players.catch(() => 'reported by moreMoves and stop');
  const stop = async () => {
    state.running = false;
    await players;
  };
  return { counts, moreMoves, stop };
}

async function play({ host, seats: [seat] }, urlOf, counts, state) {
  host.close();
  seat.close();
  // What the server has promised in the current round, and the move whose answer is still owed.
  const known = { round: 0, commitment: null, answers: [], hired: null, unanswered: null };
  do {
    const socket = await resume(urlOf(), seat.token).catch(() => null);
    try {
      if (!socket) continue;
      counts.resumes++;
      checkView(socket.view, known);
      await socket.must('room:resume', { token: host.token });
      while (state.running) await step(socket, known, counts);
      return;
    } catch (error) {
      if (error.name === 'AssertionError') throw error;
      if (socket.connected) expect(error.message).toMatch(/unavailable|rate_limited/);
      if (error.message.includes('unavailable')) counts.refusals++;
    } finally {
      socket?.close();
    }
  } while (await sleep(50, true));
}

function checkView(view, known) {
  if (view.round === known.round + 1 && known.commitment === null) return;
  expect(view.round).toBe(known.round);
  if (known.commitment === null) return;
  expect(view.commitment).toBe(known.commitment);
  expect(view.answers.slice(0, known.answers.length)).toEqual(known.answers);
  expect(view.answers.length - known.answers.length).toBeLessThanOrEqual(known.unanswered ? 1 : 0);
  expect(view.testsLeft).toBe(8 - view.answers.length);
  if (known.hired !== null) expect(view.hired).toBe(known.hired);
}

async function step(socket, known, counts) {
  const { round, answers } = known;
  socket.received.length = 0;
  if (known.commitment === null) {
    await socket.must('room:start', { round: round + 1 });
    const { view } = await socket.must('room:resume', { token: socket.token });
    Object.assign(known, { round: round + 1, commitment: view.commitment, answers: [], hired: null });
  } else if (known.hired === null) {
    const move = {
      round,
      move: answers.length,
      candidate: (round + 3 * answers.filter(({ passed }) => !passed).length) % 8,
    };
    known.unanswered = move;
    const { passed } = await socket.must(answers.length < 8 ? 'round:test' : 'round:hire', move);
    known.unanswered = null;
    if (answers.length < 8) answers.push({ candidate: move.candidate, passed });
    else known.hired = move.candidate;
    counts.moves++;
  } else {
    const { reveal, scenario: spec } = await socket.look();
    if (!reveal) return sleep(60);
    expect(reveal).toMatchObject({ commitment: known.commitment, standings: [{ rounds: round }, { rounds: round }] });
    expect(reveal.results.find(({ you }) => you)).toMatchObject({ answers, hired: known.hired });
    const scenario = buildScenario(spec);
    const quantiles = quantilesOf(reveal.seed, scenario);
    answers.forEach(({ candidate, passed }, move) => {
      expect(new Position(scenario, answers.slice(0, move)).answer(candidate, quantiles)).toBe(passed);
    });
    known.commitment = null;
    counts.rounds++;
  }
}
