import { sayReason } from '../../shared/explain/sentences.ts';
import { hire, type Move, sameMove, test } from '../../shared/model/move.ts';
import { Position } from '../../shared/model/position.ts';
import { wordingOf } from '../board/bot-reason.tsx';
import { algorithms as t } from '../messages/algorithms.ts';
import { type Demonstration, type Frame, poolPlanOf, sayPasses, sayRun } from './frames.ts';

/** One step that the player has to take for the algorithm. The frame's text is the question. */
export interface Question {
  frame: Frame;
  options: { label: string; right: boolean }[];
  /** Why the right answer is right. */
  why: string;
  /** What follows from the right answer. */
  outcome: string;
}

const COUNTS_OFFERED = 6;

/** A run of whole numbers that holds the right one. Where it starts says little about where that is. */
function countOptions(right: number): Question['options'] {
  const first = right === 0 ? 0 : right - ((right - 1) % COUNTS_OFFERED);
  return Array.from({ length: COUNTS_OFFERED }, (_, i) => ({ label: String(first + i), right: first + i === right }));
}

function planQuestions(demonstration: Demonstration): Question[] {
  const { scenario, plan } = demonstration;
  const { name, percent } = wordingOf(scenario);
  const pooled = poolPlanOf(demonstration);
  if (pooled) {
    const { subset, chances, passes } = pooled;
    const places = new Set([chances.indexOf(Math.max(...chances)), chances.indexOf(Math.min(...chances))]);
    return [...places].map((place) => {
      const text = t.ask.passes(name(subset[place]), percent(chances[place]), subset.length);
      return {
        frame: { line: 'chances', text, made: 0, focus: subset[place] },
        options: countOptions(passes[place]),
        why: sayPasses(scenario, pooled, place),
        outcome: '',
      };
    });
  }
  if (!plan || !('passes' in plan) || 'pool' in plan) return [];
  const frame = { line: null, text: t.ask.run(scenario.candidates.length, scenario.tests), made: 0 };
  return [{ frame, options: countOptions(plan.passes), why: sayRun(scenario, plan.passes), outcome: '' }];
}

function moveQuestions(demonstration: Demonstration): Question[] {
  const { algorithm, scenario, steps, values } = demonstration;
  const wording = wordingOf(scenario);
  const { name, amount } = wording;
  const line = poolPlanOf(demonstration)?.subset ?? [...scenario.candidates.keys()];
  const position = new Position(scenario);
  return steps.map(({ move, reason }, made) => {
    const current = position.lastTested;
    const movesOn = move.kind === 'test' && move.candidate !== current;
    const next = movesOn ? move.candidate : line.find((candidate) => candidate > current);
    // The sequential optimum may pass over someone untested, so that choice has to be offered too.
    const ahead = algorithm === 'sequential' ? line.filter((candidate) => candidate > current) : [];
    const other = ahead[0] === next ? ahead[1] : ahead[0];
    const newcomers = [next, other].filter((candidate) => candidate !== undefined).sort((a, b) => a - b);
    const byLot = reason.kind === 'by-lot';
    const option = (label: string, offered: Move): Question['options'] =>
      position.refusal(offered) ? [] : [{ label, right: !byLot && sameMove(offered, move) }];
    // Without a run to ask for, ALG_iid hires someone who has not been tested.
    const hireable = reason.kind === 'run-finished' ? move.candidate : current;
    const options = [
      ...(current < 0 ? [] : option(t.ask.testAgain(name(current)), test(current))),
      ...newcomers.flatMap((newcomer) => option(t.ask.test(name(newcomer)), test(newcomer))),
      ...(hireable < 0 ? [] : option(t.ask.hire(name(hireable)), hire(hireable))),
      ...option(t.ask.hireLeader, position.clockMove()),
      { label: t.ask.hireByLot, right: byLot },
    ];
    const weighed = reason.kind === 'weighed' ? (reason.left ?? reason.tested) : null;
    // The first question is about the first in line, or it would show whom the algorithm passes over.
    const opens = algorithm === 'sequential' && made === 0;
    const frame: Frame = {
      line: 'loop',
      text: opens ? t.ask.whereToStart : t.ask.move,
      made,
      focus: opens ? 0 : current < 0 ? next : current,
      weighing: weighed ? { ...weighed, ...(opens && { candidate: 0, best: null }), after: made } : undefined,
    };
    const why = sayReason(reason, move, position, wording);
    position.apply(move);
    const who = name(move.candidate);
    const outcome =
      move.kind === 'hire'
        ? `${t.ask.hired(who)} ${t.says.trueValue(amount(values[move.candidate]))}`
        : (move.passed ? t.ask.passed : t.ask.failed)(who);
    return { frame, options, why, outcome };
  });
}

/** The algorithm's round as an exercise: what it works out first, and then each of its moves. */
export function questionsOf(demonstration: Demonstration): Question[] {
  return [...planQuestions(demonstration), ...moveQuestions(demonstration)];
}
