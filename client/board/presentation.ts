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
  axis: Axis;
  decimals: number;
  amount(value: number): string;
  /** An amount with more decimals than usual, to tell it from one that is close. */
  finerAmount(value: number, extraDecimals?: number): string;
  /** An amount with its sign. */
  change(value: number): string;
}

const known = new WeakMap<Scenario, Presentation>();

export function present(scenario: Scenario): Presentation {
  const presentation = known.get(scenario) ?? build(scenario);
  known.set(scenario, presentation);
  return presentation;
}

function build(scenario: Scenario): Presentation {
  const spec = localized(scenario.spec);
  const axis = axisOf(scenario);
  const decimals = Math.min(20, Math.max(0, 2 - Math.floor(Math.log10((axis.max - axis.min) / 5))));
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
    axis,
    decimals,
    amount,
    finerAmount,
    change: (value) => (value >= 10 ** -decimals / 2 ? '+' : '') + amount(value),
  };
}
