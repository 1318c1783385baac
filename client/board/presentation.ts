import { buildScenario, type Scenario } from '../../shared/model/scenario.ts';
import { type AllWords, board } from '../messages/board.ts';
import { localized } from '../messages/content.ts';
import { rounded } from '../messages/format.ts';
import { type Axis, axisOf } from './axis.ts';

/** How one scenario reads on a page: in its own words, in the page's language, at a precision that suits its values. */
export interface Presentation {
  title: string;
  story?: string;
  lesson?: string;
  candidates: readonly { name: string; cv?: string }[];
  words: AllWords;
  /** False where the scenario has a word of its own for its candidates, who may then be flats or offers. */
  aboutPeople: boolean;
  /** Whether several are hired, so that a worth is a total. */
  forTeam: boolean;
  axis: Axis;
  decimals: number;
  amount(value: number): string;
  /** An amount with more decimals than usual, to tell it from one that is close. */
  finerAmount(value: number, extraDecimals?: number): string;
  /** An amount with its sign. */
  change(value: number): string;
}

/** A candidate with more values than this is read as a shape, unless the player sets a bar at one of them. */
const MOST_NAMED_VALUES = 20;

const known = new WeakMap<Scenario, Presentation>();

export function present(scenario: Scenario): Presentation {
  const presentation = known.get(scenario) ?? build(scenario);
  known.set(scenario, presentation);
  return presentation;
}

/** Values that lie closer than this many decimals can tell, beyond those that suit the range, may read alike. */
const MOST_EXTRA_DECIMALS = 4;

/** Enough decimals for the range of values, to give the price as it is, and to tell a candidate's values apart. */
function decimalsFor({ testCost, bar, candidates }: Scenario, { min, max }: Axis): number {
  const forRange = Math.max(0, 2 - Math.floor(Math.log10((max - min) / 5)));
  const lists = [...new Set(candidates.map(({ distribution }) => distribution.values))];
  const suffices = (decimals: number): boolean =>
    Number(testCost.toFixed(decimals)) === testCost &&
    lists.every(
      (values) =>
        (values.length > MOST_NAMED_VALUES && bar !== 'chosen') ||
        new Set(values.map((value) => value.toFixed(decimals))).size === values.length,
    );
  let decimals = Math.min(20, forRange);
  while (decimals < Math.min(20, forRange + MOST_EXTRA_DECIMALS) && !suffices(decimals)) decimals++;
  return decimals;
}

function build(scenario: Scenario): Presentation {
  const spec = localized(scenario.spec);
  const axis = axisOf(scenario);
  const decimals = decimalsFor(scenario, axis);
  const unit = spec.words?.unit ? `\u00a0${spec.words.unit}` : '';
  const finerAmount = (value: number, extra = 0): string => rounded(value, Math.min(20, decimals + extra)) + unit;
  const amount = (value: number): string => finerAmount(value);
  return {
    title: spec.name,
    story: spec.story,
    lesson: spec.lesson,
    candidates: (spec === scenario.spec ? scenario : buildScenario(spec)).candidates,
    words: { ...board.words, ...spec.words },
    aboutPeople: !spec.words?.candidate,
    forTeam: scenario.hires > 1,
    axis,
    decimals,
    amount,
    finerAmount,
    change: (value) => (value >= 10 ** -decimals / 2 ? '+' : '') + amount(value),
  };
}
