import seedrandom from 'seedrandom';
import { solve, type ValueId } from '../bots/expected-values.ts';
import { ShortlistError } from '../errors.ts';
import { buildScenario } from '../model/scenario.ts';
import type { ScenarioFile } from '../model/scenario-file.ts';
import { fileOf, type Shape, ShapeMaker, type Size } from './shapes.ts';

/** What is searched for: the scenario of this size on which `bot` earns the least share of `against`. */
export interface Question extends Size {
  bot: ValueId;
  against: ValueId;
  seed: string;
}

export interface Found {
  shape: Shape;
  ratio: number;
}

/** One of the independent searches. It is plain data, so any thread can carry it on. */
export interface Chain {
  number: number;
  tries: number;
  current: Found | null;
  best: Found | null;
}

/** The number of chains is fixed, so that the result does not depend on the number of threads. */
export const CHAINS = 8;
/** The temperature, as a share of the ratio, falls from `hot` to `cold` in each cycle of a chain's tries. */
const TEMPERATURE = { hot: 3e-3, cold: 2e-5 };
const CYCLE = 2000;

/** The exact share, or a sentence that says why it is not known. */
export function exactRatio({ bot, against }: Question, file: ScenarioFile): number | string {
  const scenario = buildScenario(file);
  const found: number[] = [];
  for (const id of [bot, against]) {
    const { values, standardErrors, outOfReach } = solve(scenario, { only: [id] });
    const value = values[id];
    if (typeof value !== 'number') return `The ${id} value is out of reach. ${outOfReach[id]}`;
    if (standardErrors[id] !== undefined) return `The ${id} value is only sampled.`;
    found.push(value);
  }
  return found[1] > 0 ? found[0] / found[1] : `The ${against} value is 0.`;
}

export function newChains(): Chain[] {
  return Array.from({ length: CHAINS }, (_, number) => ({ number, tries: 0, current: null, best: null }));
}

/** The count of tries at which chains that have made this many must next be passed to `regrouped`. */
export function endOfCycle(tries: number): number {
  return CYCLE * (Math.floor(tries / CYCLE) + 1);
}

/** Carries a chain on until it has made `until` tries. Each try has its own stream, so pauses change nothing. */
export function advance(question: Question, chain: Chain, until: number): Chain {
  let { current, best, tries } = chain;
  for (; tries < until; tries++) {
    const random = seedrandom.alea(`${question.seed}/${chain.number}/${tries}`);
    const maker = new ShapeMaker(question, random);
    const shape: Shape = current ? maker.change(current.shape) : maker.draw();
    const ratio = exactRatio(question, fileOf(shape, question.tests));
    if (typeof ratio === 'string') {
      if (tries > 0 || chain.number > 0) continue;
      const advice = question.alike ? 'Try a smaller size.' : 'Try a smaller size, or --alike.';
      throw new ShortlistError('too_large', `The search needs exact values. ${ratio} ${advice}`);
    }
    const temperature = TEMPERATURE.hot * (TEMPERATURE.cold / TEMPERATURE.hot) ** ((tries % CYCLE) / CYCLE);
    if (!current || ratio <= current.ratio * (1 - temperature * Math.log(1 - random()))) current = { shape, ratio };
    if (!best || ratio < best.ratio) best = { shape, ratio };
  }
  return { ...chain, tries, current, best };
}

export function bestOf(chains: readonly Chain[]): Found | null {
  return chains.flatMap(({ best }) => best ?? []).sort((a, b) => a.ratio - b.ratio)[0] ?? null;
}

/** Between cycles, the two worst chains start afresh, and the next worst goes on from the best scenario so far. */
export function regrouped(chains: readonly Chain[]): Chain[] {
  const ratioOf = ({ current }: Chain): number => current?.ratio ?? Number.MAX_VALUE;
  const worstFirst = chains.toSorted((a, b) => ratioOf(b) - ratioOf(a));
  return chains.map((chain) => {
    const place = worstFirst.indexOf(chain);
    return place > 2 ? chain : { ...chain, current: place === 2 ? bestOf(chains) : null };
  });
}
