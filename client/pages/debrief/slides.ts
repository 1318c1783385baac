import type { Debrief } from '../../../shared/classroom/debrief-figures.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { algorithmSlides } from './algorithms.tsx';
import { marketSlides, roundsSlide, treatmentSlides } from './comparisons.tsx';
import { firstMoveSlides } from './first-moves.tsx';
import { mistakeSlides } from './mistakes.tsx';
import { botSlides, learningSlides, luckSlides } from './ratings.tsx';
import { searchSlides } from './search.tsx';
import type { Material, Slide } from './slide.ts';

/** Each part gives as many slides as the class has figures for, which may be none. */
const PARTS: ((material: Material) => Slide | Slide[])[] = [
  botSlides,
  algorithmSlides,
  luckSlides,
  learningSlides,
  treatmentSlides,
  marketSlides,
  searchSlides,
  roundsSlide,
  firstMoveSlides,
  mistakeSlides,
];

export function slidesOf(debrief: Debrief): Slide[] {
  const material = { ...debrief, scenarios: debrief.scenarios.map(buildScenario) };
  return PARTS.flatMap((part) => part(material));
}
