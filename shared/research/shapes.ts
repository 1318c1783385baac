import type { Random } from '../bots/bot.ts';
import type { ScenarioFile } from '../model/scenario-file.ts';

/** One value of a distribution, and the chance of that value or a higher one. */
export interface Step {
  readonly value: number;
  readonly tail: number;
}

/** Alike candidates who stand together. The values rise from step to step, and the first tail is 1. */
export interface Group {
  readonly count: number;
  readonly steps: readonly Step[];
}

/** The candidates of a scenario, in the form in which the search changes them. */
export type Shape = readonly Group[];

export interface Size {
  candidates: number;
  tests: number;
  alike: boolean;
}

/** Up to this many candidates each have a distribution of their own. More are split into a few groups. */
const MOST_SINGLES = 12;
const GROUPS = 4;
const MOST_STEPS = 6;
/** The smallest tail, and the smallest value other than 0 as a share of the largest. */
const SMALLEST = 2 ** -24;

export function fileOf(shape: Shape, tests: number): ScenarioFile {
  const candidates = shape.map(({ count, steps }) => ({
    ...(count > 1 && { count }),
    values: steps.map(({ value }) => value),
    weights: steps.map(({ tail }, i) => tail - (steps[i + 1]?.tail ?? 0)),
  }));
  return { tests, candidates };
}

export function meanOf({ steps }: Group): number {
  return steps.reduce((sum, { value, tail }, i) => sum + tail * (value - (steps[i - 1]?.value ?? 0)), 0);
}

export function topOf(shape: Shape): number {
  return Math.max(...shape.map(({ steps }) => steps[steps.length - 1].value));
}

export function withValues(shape: Shape, change: (value: number) => number): Shape {
  return shape.map((group) => withSteps(group, (step) => ({ ...step, value: change(step.value) })));
}

export function withSteps(group: Group, change: (step: Step, place: number) => Step | Step[]): Group {
  const changed = group.steps.flatMap(change);
  const values = changed.map(({ value }) => value).sort((a, b) => a - b);
  const tails = changed.map(({ tail }) => Math.min(1, tail)).sort((a, b) => b - a);
  const sorted = values.map((value, i) => ({ value, tail: i === 0 ? 1 : tails[i] }));
  const possible = sorted.filter(({ tail }, i) => tail > (sorted[i + 1]?.tail ?? 0));
  return { ...group, steps: possible.filter(({ value }, i) => value !== possible[i - 1]?.value) };
}

/** Draws and changes shapes at random. */
export class ShapeMaker {
  constructor(
    private readonly size: Size,
    private readonly random: Random,
  ) {}

  draw(): Shape {
    const { candidates, alike } = this.size;
    const length = alike ? 1 : candidates <= MOST_SINGLES ? candidates : GROUPS;
    return Array.from({ length }, (_, i) => this.drawGroup(Math.floor((candidates + i) / length)));
  }

  /** The shape after one random change, with its lowest value moved to 0 and its highest mean scaled to 1. */
  change(shape: Shape): Shape {
    for (;;) {
      const changed = this.changeOnce(shape);
      const lowest = Math.min(...changed.map(({ steps }) => steps[0].value));
      const scale = Math.max(...changed.map(meanOf)) - lowest;
      const smallest = SMALLEST * topOf(changed);
      const isValid = changed.every(({ count, steps }) => count > 0 && steps[steps.length - 1].tail >= SMALLEST);
      if (!isValid || !(scale > 0)) continue;
      return withValues(changed, (value) => (value - lowest < smallest ? 0 : (value - lowest) / scale));
    }
  }

  private changeOnce(shape: Shape): Shape {
    const [first, second] = [this.below(shape.length), this.below(shape.length)];
    const [group, other] = [shape[first], shape[second]];
    const kind = this.random();
    if (kind < 0.02) return shape.with(first, this.drawGroup(group.count));
    if (kind < 0.04) return shape.with(first, other).with(second, group);
    if (kind < 0.05) return shape.with(first, { ...other, count: group.count });
    if (kind < 0.1 && first !== second && group.count > 1) {
      const moved = Math.ceil((group.count - 1) * this.random() ** 3);
      return shape
        .with(first, { ...group, count: group.count - moved })
        .with(second, { ...other, count: other.count + moved });
    }
    if (kind < 0.4) {
      // Hard cases balance the candidates against each other, so some changes must move several values together.
      const [factor, from] = [
        this.factor(),
        this.random() < 0.5 ? 0 : other.steps[this.below(other.steps.length)].value,
      ];
      const scaled = (each: Group): Group =>
        withSteps(each, (step) => (step.value >= from ? { ...step, value: step.value * factor } : step));
      return shape.map((each) => (each === group || this.random() < 0.3 ? scaled(each) : each));
    }
    return shape.with(first, this.changeStep(group, other));
  }

  private changeStep(group: Group, other: Group): Group {
    const place = this.below(group.steps.length);
    const { value, tail } = group.steps[place];
    const replaced = (...steps: Step[]): Group => withSteps(group, (step, i) => (i === place ? steps : step));
    const kind = this.random();
    if (kind < 0.35) return replaced({ value: (value || 0.1) * this.factor(), tail });
    if (kind < 0.4) return replaced({ value: other.steps[this.below(other.steps.length)].value, tail });
    if (kind < 0.45) return replaced({ value: 0, tail });
    if (kind < 0.53 && group.steps.length > 1) return replaced();
    if (kind < 0.6 && group.steps.length < MOST_STEPS) {
      return replaced({ value, tail }, { value: (value || 0.5) * this.factor(), tail: tail * this.drawTail() });
    }
    // Median tests cut at multiples of a power of two, and the hardest tails often lie just there.
    const parts = 2 ** Math.ceil(1 + this.random() * 2 - Math.log2(tail));
    const moved = this.random() < 0.4 ? Math.round(tail * parts + this.random() - 0.5) / parts : tail * this.factor();
    const keepsMean = place > 0 && moved > 0 && this.random() < 0.6;
    const under = group.steps[place - 1]?.value ?? 0;
    return replaced({ value: keepsMean ? under + ((value - under) * tail) / moved : value, tail: moved });
  }

  private drawGroup(count: number): Group {
    const steps = Array.from({ length: 1 + this.below(2) }, () => {
      const tail = this.drawTail();
      return { value: (0.3 + this.random()) / tail, tail };
    });
    return withSteps({ count, steps: [{ value: 0, tail: 1 }, ...steps] }, (step) => step);
  }

  private drawTail(): number {
    return (4 * this.size.candidates) ** -this.random();
  }

  /** A factor near 1. Its distance from 1 is as often about a thousandth as it is about a tenth. */
  private factor(): number {
    return Math.exp((this.random() < 0.5 ? -1 : 1) * 1000 ** -this.random());
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }
}
