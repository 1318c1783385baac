import type { RoundFigures } from '../../../shared/classroom/debrief-figures.ts';
import { classMean, quickHindsight, reservationValue } from '../../../shared/classroom/search-figures.ts';
import { groupBy } from '../../../shared/group-by.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import { present } from '../../board/presentation.ts';
import { search as t } from '../../messages/search.ts';
import { type Bar, Bars } from './bars.tsx';
import { type Material, type Slide, subjectOf } from './slide.ts';

const MOST_BARS = 7;

/** Weitzman's reservation value of each kind of candidate, beside what the class did. */
function reservationSlide(scenario: Scenario, rounds: RoundFigures[]): Omit<Slide, 'id' | 'subject'> {
  const { amount, candidates } = present(scenario);
  const kinds = [...groupBy([...candidates.keys()], (i) => scenario.candidates[i].distribution)]
    .map(([distribution, [candidate]]) => ({ candidate, value: reservationValue(distribution, scenario.testCost) }))
    .sort((a, b) => b.value - a.value);
  const [top] = kinds;
  const starts = rounds.flatMap(({ firstMoves }) => firstMoves);
  const count = (moves: typeof starts): number => moves.reduce((sum, { students }) => sum + students, 0);
  const followed = count(starts.filter(({ kind, candidate }) => kind === 'test' && candidate === top.candidate));
  const bars = kinds.slice(0, MOST_BARS).map(
    ({ candidate, value }): Bar => ({
      name: candidates[candidate].name,
      mean: value,
      remark: t.average(amount(scenario.candidates[candidate].prior.mean)),
      strong: candidate === top.candidate,
    }),
  );
  return {
    title: t.reservationTitle,
    says: t.reservationSays(candidates[top.candidate].name, followed / count(starts), classMean(rounds, 'tests')),
    note: t.reservationNote(amount(scenario.testCost)),
    content: () => <Bars label={t.reservation} bars={bars} format={amount} />,
  };
}

/** The class and perfect play, against someone who sees every value before choosing. */
function hindsightSlide(scenario: Scenario, rounds: RoundFigures[], hindsight: number): Omit<Slide, 'id' | 'subject'> {
  const [{ blind, optimum }] = rounds;
  const earned = classMean(rounds, 'value');
  const bars: Bar[] = [
    { name: t.hindsight, mean: hindsight },
    ...(optimum === null ? [] : [{ name: t.perfect, mean: optimum }]),
    { name: t.theClass, mean: earned, strong: true },
    { name: t.blind, mean: blind },
  ];
  return {
    title: t.hindsightTitle,
    says: t.hindsightSays(earned / hindsight, optimum === null ? null : optimum / hindsight),
    note: t.hindsightNote,
    content: () => <Bars label={t.payoff} bars={bars} format={present(scenario).amount} />,
  };
}

/** One slide for each scenario with priced tests, and one for each with no return. */
export function searchSlides({ rounds, scenarios }: Material): Slide[] {
  const played = rounds.filter(({ scored, students, ownDeals }) => scored && students > 0 && !ownDeals);
  return [...groupBy(played, ({ scenario }) => scenario)].flatMap(([index, own]) => {
    const scenario = scenarios[index];
    const subject = subjectOf(scenario);
    const hindsight = scenario.order === 'no-return' ? quickHindsight(scenario) : null;
    return [
      ...(scenario.testCost > 0 ? [{ id: `reservation-${index}`, subject, ...reservationSlide(scenario, own) }] : []),
      ...(hindsight ? [{ id: `hindsight-${index}`, subject, ...hindsightSlide(scenario, own, hindsight) }] : []),
    ];
  });
}
