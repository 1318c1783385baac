import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RoundFigures } from '../../../shared/classroom/debrief-figures.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { hasPaperRules } from '../../../shared/model/rules.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import { SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { OWN_GROUNDS, PAPER_ALGORITHMS } from '../../../shared/scenarios/own-grounds.ts';
import { Demonstrate } from '../../algorithms/demonstrate.tsx';
import { boundOf, useValues } from '../../algorithms/yardsticks.ts';
import { present } from '../../board/presentation.ts';
import { algorithms } from '../../messages/algorithms.ts';
import { bots } from '../../messages/content.ts';
import { debriefAlgorithms as t } from '../../messages/debrief-algorithms.ts';
import { share } from '../../messages/share.ts';
import { Segments } from '../../ui/fields.tsx';
import { ErrorNotice, Loading } from '../../ui/states.tsx';
import { type Bar, Bars } from './bars.tsx';
import { type Material, type Slide, subjectOf } from './slide.ts';

/** Of more rounds on one scenario, the first and the latest are shown. */
const MOST_ROUNDS = 3;

function Beside({
  scenario,
  rounds,
  groups,
}: {
  scenario: Scenario;
  rounds: RoundFigures[];
  groups: string[];
}): JSX.Element {
  const { value: solution, error } = useValues(scenario.spec, ['blind', ...PAPER_ALGORITHMS, 'revealBound']);
  if (!solution) return error ? <ErrorNotice error={error} /> : <Loading />;
  const bound = boundOf(solution);
  const bar = (name: string, mean?: number | null): Bar[] =>
    typeof mean === 'number' ? [{ name, mean, remark: bound ? t.ofBound(share(mean / bound)) : undefined }] : [];
  const shown = rounds.length > MOST_ROUNDS ? [rounds[0], ...rounds.slice(1 - MOST_ROUNDS)] : rounds;
  const bars = [
    ...(bound === null ? [] : [{ name: solution.revealRange ? t.boundAtMost : algorithms.compare.bound, mean: bound }]),
    ...shown.flatMap(({ round, group, skill }) =>
      bar(t.classIn(round, groups.length > 1 ? groups[group] : undefined), skill?.mean).map((own) => ({
        ...own,
        low: skill?.low,
        high: skill?.high,
        strong: true,
      })),
    ),
    ...PAPER_ALGORITHMS.flatMap((id) => bar(bots[id].name, solution.values[id])),
    ...bar(algorithms.compare.blind, solution.values.blind),
  ];
  return <Bars label={t.payoff} bars={bars.toSorted((a, b) => b.mean - a.mean)} format={present(scenario).amount} />;
}

function Steps({ scenario }: { scenario: Scenario }): JSX.Element {
  const atHome = PAPER_ALGORITHMS.find((id) => SCENARIO_FILES[OWN_GROUNDS[id]].name === scenario.name);
  const [algorithm, setAlgorithm] = useState(atHome ?? PAPER_ALGORITHMS[0]);
  return (
    <div class="stack tight deck-steps">
      <Segments
        label={t.algorithm}
        value={algorithm}
        options={PAPER_ALGORITHMS.map((id) => [id, bots[id].name] as const)}
        onChange={setAlgorithm}
      />
      <Demonstrate algorithm={algorithm} scenario={scenario} />
    </div>
  );
}

/** For a class that plays against ALG_iid or ALG_gen: two slides for each scenario under the paper's rules. */
export function algorithmSlides({ overall, rounds, scenarios, groups }: Material): Slide[] {
  if (!overall.bots.some(({ bot }) => bot === 'alg-iid' || bot === 'alg-gen')) return [];
  const played = rounds.filter(
    ({ skill, ownDeals, scenario }) => skill && !ownDeals && hasPaperRules(scenarios[scenario]),
  );
  const games = [...groupBy(played, ({ scenario }) => scenario)].map(([index, own]) => ({
    index,
    own,
    scenario: scenarios[index],
  }));
  return [
    ...games.map(({ index, own, scenario }) => ({
      id: `algorithms-${index}`,
      title: t.beside,
      subject: subjectOf(scenario),
      says: t.besideSays,
      note: t.besideNote,
      content: () => <Beside scenario={scenario} rounds={own} groups={groups} />,
    })),
    ...games.map(({ index, scenario }) => ({
      id: `steps-${index}`,
      title: t.steps,
      subject: subjectOf(scenario),
      says: t.stepsSays,
      interactive: true,
      content: () => <Steps scenario={scenario} />,
    })),
  ];
}
