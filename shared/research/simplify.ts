import type { ScenarioFile } from '../model/scenario-file.ts';
import { exactRatio, type Found, type Question } from './annealing.ts';
import { fileOf, type Group, meanOf, type Shape, topOf, withSteps, withValues } from './shapes.ts';

/** Simplifying may raise the ratio by this share of it in all. */
const ALLOWED_LOSS = 2e-4;
const LARGEST_TOTAL = 2 ** 26;

/**
 * A scenario file with nearly the same ratio, fewer values, and small whole numbers. The `effort` is about how many
 * scenarios it may solve.
 */
export function simplified(question: Question, found: Found, effort: number): { file: ScenarioFile; ratio: number } {
  let { shape } = found;
  const ratioOf = (file: ScenarioFile): number => Number(exactRatio(question, file));
  /** Takes the first of the options that uses up no more than this part of the allowed loss. */
  function takeFirst(options: Shape[], part: number): boolean {
    const most = found.ratio * (1 + part * ALLOWED_LOSS);
    const taken = options.find((option) => ratioOf(fileOf(option, question.tests)) <= most);
    shape = taken ?? shape;
    return taken !== undefined;
  }

  for (const place of shape.keys()) {
    const tryGroups = (groups: Group[], part: number): boolean =>
      takeFirst(
        groups.map((group) => shape.with(place, group)),
        part,
      );
    while (tryGroups(withOneValueFewer(shape[place]), 0.25));
    const totals = risingNumbers(effort / 2 / shape.length);
    tryGroups(
      totals.flatMap((total) => withWeightsOutOf(shape[place], total)),
      0.25 + (0.25 * (place + 1)) / shape.length,
    );
  }
  const top = topOf(shape);
  const rounded = risingNumbers(effort).map((scale) => withValues(shape, (value) => Math.round((value / top) * scale)));
  takeFirst(rounded, 1);
  const { tests, candidates } = fileOf(shape, question.tests);
  const file = { tests, candidates: candidates.map((entry, i) => ({ ...entry, weights: wholeWeights(shape[i]) })) };
  return { file, ratio: ratioOf(file) };
}

const lowestTail = ({ steps }: Group): number => steps[steps.length - 1].tail;

/** At most about `count` whole numbers in equal ratios, and every power of two. */
function risingNumbers(count: number): number[] {
  const perDoubling = Math.max(1, Math.floor(count / Math.log2(LARGEST_TOTAL)));
  const length = perDoubling * Math.log2(LARGEST_TOTAL) + 1;
  return [...new Set(Array.from({ length }, (_, i) => Math.round(2 ** (i / perDoubling))))];
}

/** Each way to join two neighbouring values: at their mean, at the lower one, or at the higher one. */
function withOneValueFewer(group: Group): Group[] {
  return group.steps.slice(1).flatMap((upper, place) => {
    const lower = group.steps[place];
    const beyond = group.steps[place + 2]?.tail ?? 0;
    const mean = lower.value + ((upper.value - lower.value) * (upper.tail - beyond)) / (lower.tail - beyond);
    return [mean, lower.value, upper.value].map((value) =>
      withSteps(group, (step) => (step === upper ? [] : step === lower ? { ...step, value } : step)),
    );
  });
}

/** The group with whole weights that sum to `total`: as it is, and with its top value moved to keep its mean. */
function withWeightsOutOf(group: Group, total: number): Group[] {
  const rounded = withSteps(group, (step) => ({ ...step, tail: Math.max(1, Math.round(step.tail * total)) / total }));
  const shift = (meanOf(group) - meanOf(rounded)) / lowestTail(rounded);
  const last = rounded.steps.length - 1;
  return [
    rounded,
    withSteps(rounded, (step, i) => (i === last ? { ...step, value: Math.max(0, step.value + shift) } : step)),
  ];
}

/** The group's weights as the smallest whole numbers, if its tails are fractions of a total that is in range. */
function wholeWeights({ steps }: Group): number[] {
  const isWhole = (number: number): boolean => Math.abs(number - Math.round(number)) < 1e-6;
  const lowest = steps[steps.length - 1].tail;
  let total = 1;
  for (let parts = 1; parts <= 1e6 && parts / lowest <= LARGEST_TOTAL; parts++) {
    if (!steps.every(({ tail }) => isWhole(tail * (parts / lowest)))) continue;
    total = Math.round(parts / lowest);
    break;
  }
  const weights = steps.map(({ tail }, i) => (tail - (steps[i + 1]?.tail ?? 0)) * total);
  return weights.every((weight) => weight > 0.5 && isWhole(weight)) ? weights.map(Math.round) : weights;
}
