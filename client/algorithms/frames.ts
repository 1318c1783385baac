import type { PoolPlan } from '../../shared/bots/reason.ts';
import { sayMovingOn, sayReason, shareText } from '../../shared/explain/sentences.ts';
import type { Walkthrough } from '../../shared/explain/walkthrough.ts';
import { Position } from '../../shared/model/position.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import type { Algorithm } from '../../shared/scenarios/own-grounds.ts';
import type { Weighing } from '../../shared/solve/exact/sequential.ts';
import { shareAskedOf } from '../../shared/solve/paper/run-plans.ts';
import { wordingOf } from '../board/bot-reason.tsx';
import { present } from '../board/presentation.ts';
import { algorithms as t } from '../messages/algorithms.ts';
import { bots } from '../messages/content.ts';

/** One algorithm's round on one scenario. */
export interface Demonstration extends Walkthrough {
  algorithm: Algorithm;
  scenario: Scenario;
}

/** The lines of pseudo-code in the order in which an algorithm first reaches them. Each algorithm has some of these. */
export const LINES = [
  'smallBudget',
  'plan',
  'pool',
  'subset',
  'chances',
  'passes',
  'loop',
  'weigh',
  'test',
  'moveOn',
  'hire',
  'fallback',
] as const;

export type CodeLine = (typeof LINES)[number];

/** What the screen shows at one step. */
export interface Frame {
  /** Null before the algorithm starts. */
  line: CodeLine | null;
  text: string;
  /** How many moves have been made. */
  made: number;
  focus?: number;
  /** While the pool grows, how many it holds. */
  poolSize?: number;
  /** The sequential optimum's choice, and how many moves had been made when it was weighed. */
  weighing?: Weighing & { after: number };
}

export function hasReached({ line }: Frame, wanted: CodeLine): boolean {
  return line !== null && LINES.indexOf(line) >= LINES.indexOf(wanted);
}

export function poolPlanOf({ plan }: Demonstration): PoolPlan | null {
  return plan && 'pool' in plan && plan.pool.length > 0 ? plan : null;
}

/** How a member's chance of being the best becomes their number of passes. */
export function sayPasses(scenario: Scenario, { subset, chances, passes }: PoolPlan, place: number): string {
  const wording = wordingOf(scenario);
  const share = (part: number): string => shareText(part, wording);
  return t.says.passes(
    wording.name(subset[place]),
    wording.percent(chances[place]),
    subset.length,
    share(shareAskedOf(chances[place], subset.length)),
    passes[place],
    share(scenario.passShare ** passes[place]),
  );
}

export function sayRun(scenario: Scenario, passes: number): string {
  const { candidates, tests, passShare } = scenario;
  const share = shareText(passShare ** passes, wordingOf(scenario));
  return t.says.run(candidates.length, tests, Math.min(candidates.length, tests + 1), passes, share);
}

function poolFrames({ algorithm, scenario, poolGrowth }: Demonstration, plan: PoolPlan): Frame[] {
  const { name, amount, percent } = wordingOf(scenario);
  const { pool, subset, chances } = plan;
  const likeliest = chances.indexOf(Math.max(...chances));
  const unlikeliest = chances.indexOf(Math.min(...chances));
  const eager = algorithm === 'alg-gen-eager';
  const growth = poolGrowth.map(({ size, expectedMaximum }): Frame => {
    const focus = pool[size - 1];
    const text = (size === 1 ? t.says.poolStarts : t.says.poolGrows)(name(focus), amount(expectedMaximum), size);
    const full = size === pool.length ? ` ${t.says.poolFull}` : '';
    return { line: 'pool', text: text + full, made: 0, focus, poolSize: size };
  });
  const about = (line: CodeLine, text: string, place?: number): Frame => ({
    line,
    text,
    made: 0,
    focus: place === undefined ? undefined : subset[place],
  });
  return [
    ...(eager ? [] : [about('smallBudget', t.says.largeBudget(scenario.tests))]),
    ...growth,
    ...(eager ? [] : [about('subset', t.says.subset(subset.length, plan.tests))]),
    about('chances', t.says.chances(name(subset[likeliest]), percent(chances[likeliest])), likeliest),
    ...[...new Set([likeliest, unlikeliest])].map((place) => about('passes', sayPasses(scenario, plan, place), place)),
  ];
}

function planFrames(demonstration: Demonstration): Frame[] {
  const { scenario, plan } = demonstration;
  const pooled = poolPlanOf(demonstration);
  if (pooled) return poolFrames(demonstration, pooled);
  if (!plan || 'pool' in plan) return [];
  const text = 'value' in plan ? t.says.solved(present(scenario).amount(plan.value)) : sayRun(scenario, plan.passes);
  return [{ line: 'plan', text, made: 0 }];
}

function moveFrames({ scenario, steps, values }: Demonstration): Frame[] {
  const wording = wordingOf(scenario);
  const position = new Position(scenario);
  return steps.flatMap(({ move, reason }, after) => {
    const frames: Frame[] = [];
    const { left = null, tested = null } = reason.kind === 'weighed' ? reason : {};
    if (left) {
      const text = sayMovingOn(left, wording);
      frames.push({ line: 'moveOn', text, made: after, focus: left.candidate, weighing: { ...left, after } });
    }
    const why = sayReason(reason.kind === 'weighed' ? { ...reason, left: null } : reason, move, position, wording);
    position.apply(move);
    const shown = { made: after + 1, focus: move.candidate };
    if (move.kind === 'hire') {
      const line =
        reason.kind === 'run-finished' ? 'hire' : reason.kind === 'small-budget' ? 'smallBudget' : 'fallback';
      frames.push({ ...shown, line, text: `${why} ${t.says.trueValue(wording.amount(values[move.candidate]))}` });
    } else {
      const text = `${why} ${move.passed ? t.says.passed : t.says.failed}`;
      const line = move.passed || tested ? 'test' : 'moveOn';
      frames.push({ ...shown, line, text, weighing: tested ? { ...tested, after } : undefined });
    }
    return frames;
  });
}

/** Every step of a round, from before the plan to the hire. */
export function framesOf(demonstration: Demonstration): Frame[] {
  const { algorithm, scenario } = demonstration;
  const text = t.says.start(bots[algorithm].name, scenario.candidates.length, scenario.tests);
  return [{ line: null, text, made: 0 }, ...planFrames(demonstration), ...moveFrames(demonstration)];
}
