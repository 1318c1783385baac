import { setTimeout as sleep } from 'node:timers/promises';
import seedrandom from 'seedrandom';
import { expect } from 'vitest';
import { lineSoFar, movesOf } from '../../shared/model/play-codec.ts';
import { Position } from '../../shared/model/position.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import { roundProblems } from '../../shared/protocol/verify-round.ts';
import { fetchAs, openMatch, resume } from './rooms.ts';

const scenario = 'eight-alike';

/** The kinds of match that a crowd plays. Its players take them in turn, so a crowd of twelve plays them all. */
export const MATCHES = {
  'the paper’s rules': { scenario },
  'deals of level 4': { deal: { level: 4 }, draws: 'own' },
  'all four wider rules': { scenario, tests: 4, hires: 2, testCost: 1.5, bar: 'chosen', order: 'no-return' },
  'deals with two hires': { deal: { level: 7 }, draws: 'own' },
  'several hires': { scenario, tests: 4, hires: 3 },
  'a price': { scenario, tests: 4, testCost: 2 },
  'a chosen bar': { scenario, tests: 2, bar: 'chosen' },
  'no return': { scenario, order: 'no-return' },
  'deals with a price': { deal: { level: 6 }, draws: 'own' },
  'deals with a chosen bar': { deal: { level: 8 }, draws: 'own' },
  'deals with no return': { deal: { level: 9 }, draws: 'own' },
  'deals with a common draw': { deal: { level: 2 }, draws: 'same' },
};

/**
 * Players who each play a match of their own as fast as they can, through any outage, and who check that the server
 * keeps to every answer that it gave them. `urlOf(i)` says where player `i` reconnects.
 */
export async function startCrowd(size, urlOf) {
  const kinds = Array.from({ length: size }, (_, i) => Object.keys(MATCHES)[i % Object.keys(MATCHES).length]);
  const counts = { moves: 0, rounds: 0, resumes: 0, refusals: 0 };
  const roundsByKind = Object.fromEntries(kinds.map((kind) => [kind, 0]));
  // Players of a kind that has reached its goal wait, and leave the machine to those who have not.
  const state = { running: true, goals: {} };
  const rooms = await Promise.all(
    kinds.map((kind, i) =>
      openMatch(urlOf(i), { scenario: undefined, ...MATCHES[kind], rounds: 10_000, bots: ['alg-iid'] }),
    ),
  );
  const players = Promise.all(
    rooms.map((room, i) => {
      const countRound = () => {
        counts.rounds++;
        roundsByKind[kinds[i]]++;
      };
      const hasReachedGoal = () => roundsByKind[kinds[i]] >= state.goals[kinds[i]];
      return play(room, { urlOf: () => urlOf(i), counts, countRound, hasReachedGoal, state });
    }),
  );
  /** Resolves once `isReached` holds. It rejects as soon as a player finds a fault. */
  const until = (isReached) =>
    Promise.race([players, expect.poll(isReached, { interval: 5, timeout: 60_000 }).toBe(true)]);
  const moreMoves = (moves) => {
    const target = counts.moves + moves;
    return until(() => counts.moves > target);
  };
  const moreRoundsOfEachKind = async (rounds) => {
    state.goals = Object.fromEntries(kinds.map((kind) => [kind, roundsByKind[kind] + rounds]));
    await until(() => kinds.every((kind) => roundsByKind[kind] >= state.goals[kind]));
    state.goals = {};
  };
  players.catch(() => 'The functions that are returned below report it.');
  const stop = async () => {
    state.running = false;
    await players;
  };
  return { counts, roundsByKind, moreMoves, moreRoundsOfEachKind, stop };
}

async function play({ host, seats: [seat] }, player) {
  const { urlOf, counts, state } = player;
  host.close();
  seat.close();
  // This is what the server has said of the current round. `unanswered` is a move that it may or may not have stored.
  const known = { round: 0, isOver: true, commitment: null, spec: null, moves: [], unanswered: null };
  do {
    const socket = await resume(urlOf(), seat.token).catch(() => null);
    try {
      if (!socket) continue;
      counts.resumes++;
      checkView(socket.view, known);
      await socket.must('room:resume', { token: host.token });
      while (state.running) await step(socket, known, player);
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
  // The next round may have been started by a request whose answer was lost.
  if (known.isOver && view.round === known.round + 1) return;
  expect(view.round).toBe(known.round);
  if (known.round === 0) return;
  expect(view.commitment).toBe(known.commitment);
  expect(view.scenario).toEqual(known.spec);
  const stored = movesOf(view);
  expect(stored.slice(0, known.moves.length)).toEqual(known.moves);
  const further = stored.slice(known.moves.length);
  if (further.length > 0) expect(further).toMatchObject([known.unanswered]);
  expect(view.testsLeft).toBe(known.spec.tests - view.answers.length);
}

async function step(socket, known, player) {
  if (known.isOver) return player.hasReachedGoal() ? sleep(50) : startRound(socket, known);
  const position = Position.after(buildScenario(known.spec), known.moves);
  if (position.finished) return checkReveal(socket, known, player);
  const move = chooseMove(position, seedrandom.alea(`${known.commitment} ${known.moves.length}`));
  const { kind, ...choice } = move;
  known.unanswered = move;
  const { passed = null } = await socket.must(`round:${kind}`, {
    round: known.round,
    move: known.moves.length,
    ...choice,
  });
  known.unanswered = null;
  known.moves.push({ ...move, passed });
  player.counts.moves++;
}

async function startRound(socket, known) {
  const round = known.round + 1;
  socket.received.length = 0;
  await socket.must('room:start', { round });
  const { commitment, scenario: spec } = await socket.look();
  Object.assign(known, { round, isOver: false, commitment, spec, moves: [] });
}

/** It mostly tests, and sometimes hires with tests left, so that tests also come between hires. */
function chooseMove(position, random) {
  const legal = position.legalMoves();
  const tests = legal.filter(({ kind }) => kind === 'test');
  const options = tests.length > 0 && random() < 0.85 ? tests : legal.filter(({ kind }) => kind === 'hire');
  // Earlier candidates are likelier, so that a round under no return does not end at once.
  return options[Math.floor(random() ** 2 * options.length)];
}

/** The reveal and the stored round file must both hold the moves as they were answered, and the file must verify. */
async function checkReveal(socket, known, { urlOf, countRound }) {
  const { round, commitment, spec, moves } = known;
  const { reveal } = await socket.look();
  const download = reveal && (await downloadRound(urlOf(), reveal.link));
  if (!download) return sleep(60);
  expect(reveal).toMatchObject({ commitment, standings: [{ rounds: round }, { rounds: round }] });
  expect(reveal.results.find(({ you }) => you)).toMatchObject(lineSoFar(moves));
  expect(download).toMatchObject({ round, commitment, seed: reveal.seed, values: reveal.values, scenario: spec });
  expect(movesOf(download.plays[download.player])).toEqual(moves);
  expect(roundProblems(download, buildScenario(spec))).toEqual([]);
  known.isOver = true;
  countRound();
}

/** Gives null while the server or its store is away. */
async function downloadRound(url, link) {
  const body = await fetchAs(url, `api/rounds/${link}`)
    .then((response) => response.json())
    .catch(() => null);
  return body?.error?.code === 'unavailable' ? null : body;
}
