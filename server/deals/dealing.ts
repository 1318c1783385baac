import { createHash } from 'node:crypto';
import { CV_LINES, type Shape, shapeOf } from '../../shared/deals/cv-lines.ts';
import { DEAL_NAME, LEVELS, rulesOfLevel } from '../../shared/deals/levels.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { changeRules, type ScenarioSpec } from '../../shared/model/scenario.ts';
import type { IdeaId } from '../../shared/solve/review/ideas.ts';
import { linesOf } from './data/data-file.ts';
import { data as level1 } from './data/level-1.ts';
import { data as level2 } from './data/level-2.ts';
import { data as level3 } from './data/level-3.ts';
import { data as level4 } from './data/level-4.ts';
import { data as level5 } from './data/level-5.ts';
import { data as level6 } from './data/level-6.ts';
import { data as level7 } from './data/level-7.ts';
import { data as level8 } from './data/level-8.ts';
import { data as level9 } from './data/level-9.ts';
import { readDeal, type StoredDeal } from './deal-format.ts';
import { NAMES } from './names.ts';

// A level and a seed must give the same deals in every release, so nothing here may change how numbers are drawn.

const LINES = [level1, level2, level3, level4, level5, level6, level7, level8, level9].map(linesOf);

/** Returns the next whole number below `count`. */
type Draw = (count: number) => number;

/** Enough for 64 draws of four bytes each. */
const DRAWN_BYTES = 256;
const SHUFFLE_ROUNDS = 12;

function drawsFrom(seed: string): Draw {
  const bytes = createHash('shake256', { outputLength: DRAWN_BYTES }).update(seed).digest();
  let used = 0;
  return (count) => bytes.readUInt32BE(4 * used++) % count;
}

/** Takes `count` of the items, in random order. */
function take<Item>(items: readonly Item[], count: number, draw: Draw): Item[] {
  const left = [...items];
  return Array.from({ length: count }, () => left.splice(draw(left.length), 1)[0]);
}

/** The 32-bit finaliser of MurmurHash3: each bit of the input affects each bit of the result. */
function scramble(input: number): number {
  const first = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

/**
 * Where `index` lands in a shuffle of the numbers below `count`, without shuffling the rest. A Feistel network permutes
 * the numbers below the next square, and is applied again until the result is in range.
 */
function shuffled(index: number, count: number, draw: Draw): number {
  const side = Math.ceil(Math.sqrt(count));
  const keys = Array.from({ length: SHUFFLE_ROUNDS }, () => draw(2 ** 32));
  let place = index;
  do {
    let [row, column] = [Math.floor(place / side), place % side];
    for (const key of keys) [row, column] = [column, (row + scramble(key ^ column)) % side];
    place = row * side + column;
  } while (place >= count);
  return place;
}

function linesOfLevel(level: number): string[] {
  if (Number.isInteger(level) && LINES[level - 1]) return LINES[level - 1];
  throw new ShortlistError('invalid', `There is no level ${level}: they are numbered 1 to ${LEVELS.length}.`);
}

/** A level's deal by its place in the stored list. */
export function storedDeal(level: number, number: number): StoredDeal {
  return readDeal(linesOfLevel(level)[number]);
}

function storedDealAt(level: number, seed: string, index: number): StoredDeal {
  const { length } = linesOfLevel(level);
  if (!Number.isSafeInteger(index) || index < 0) throw new RangeError(`A deal's index cannot be ${index}.`);
  return storedDeal(level, shuffled(index % length, length, drawsFrom(`order:${level}:${seed}`)));
}

/** Gives the candidates, in their present order, names with different initials and lines that fit their columns. */
export function namedDeal({ tests, candidates }: StoredDeal, seed: string): ScenarioSpec {
  const draw = drawsFrom(`names:${seed}`);
  const names = take(NAMES, candidates.length, draw).map((group) => group[draw(group.length)]);
  // Cards of one shape take that shape's lines in turn, so that they read differently.
  const nextLine = new Map<Shape, number>();
  const named = candidates.map((columns, i) => {
    const shape = shapeOf(columns);
    const lines = CV_LINES[shape];
    const line = nextLine.get(shape) ?? draw(lines.length);
    nextLine.set(shape, (line + 1) % lines.length);
    return { name: names[i], cv: lines[line], count: 1, ...columns };
  });
  return { version: 1, name: DEAL_NAME, tests, order: 'free', passShare: 0.5, candidates: named };
}

/**
 * The deal at `index`, counted from 0, in the order that the seed gives. After the level's last deal the order starts
 * again, with the candidates shuffled and named afresh.
 */
export function dealAt(level: number, seed: string, index: number): ScenarioSpec {
  const deal = storedDealAt(level, seed, index);
  const ownSeed = `${level}:${index}:${seed}`;
  const rules = rulesOfLevel(level);
  // Under no return the order is part of the deal, and another order would not have its depth.
  const candidates = rules.order
    ? deal.candidates
    : take(deal.candidates, deal.candidates.length, drawsFrom(`cards:${ownSeed}`));
  return changeRules(namedDeal({ ...deal, candidates }, ownSeed), rules);
}

/** The idea that the first move of `dealAt(level, seed, index)` turns on. It hints at the best move. */
export function dealIdeaAt(level: number, seed: string, index: number): IdeaId {
  return storedDealAt(level, seed, index).idea;
}
