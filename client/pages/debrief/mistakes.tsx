import type { JSX } from 'preact';
import type { Mistake } from '../../../shared/classroom/debrief-figures.ts';
import type { Moves } from '../../../shared/model/move.ts';
import { type AnsweredMove, sameMove } from '../../../shared/model/move.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import { Board } from '../../board/board.tsx';
import type { Mark } from '../../board/card.tsx';
import { present } from '../../board/presentation.ts';
import { board } from '../../messages/board.ts';
import { debrief as t } from '../../messages/debrief.ts';
import { number } from '../../messages/format.ts';
import { lossText, moveName, why } from '../../recap/why.ts';
import { useSolver } from '../../solver/use-solver.ts';
import { Button } from '../../ui/button.tsx';
import { Table } from '../../ui/table.tsx';
import { type Material, pooledName, type Slide, subjectOf } from './slide.ts';

/** Any whole play through the mistake: the review of that one move does not depend on what follows it. */
function playThrough(scenario: Scenario, mistake: Mistake): Moves {
  const { alike: _, ...move } = mistake.move;
  const moves: AnsweredMove[] = [...movesOf(mistake), { ...move, passed: move.kind === 'test' || null }];
  const hires = Position.after(scenario, moves).leaders();
  return [...moves, ...hires.map((candidate): AnsweredMove => ({ kind: 'hire', candidate, passed: null }))];
}

function OnBoard({ scenario, mistake }: { scenario: Scenario; mistake: Mistake }): JSX.Element {
  const { move, better } = mistake;
  const before = movesOf(mistake);
  const presentation = present(scenario);
  const { value: review } = useSolver('review', { spec: scenario.spec, moves: playThrough(scenario, mistake) });
  const step = review?.steps[before.length];
  // Among equally good moves the review may explain another than the one that is marked.
  const reason = step?.better && sameMove(step.better, better) && step.reason;
  const mark = ({ kind, candidate }: Mistake['move'], role: string, tone: Mark['tone']): Mark => {
    return { candidate, tone, text: `${role}: ${presentation.words[kind === 'test' ? 'testAction' : 'hireAction']}` };
  };
  const marks = [mark(move, t.played, 'warning'), mark(better, t.better, 'accent')];
  return (
    <>
      <Board scenario={scenario} moves={before} marks={marks} />
      <p class="deck-why">{reason && why(presentation, reason)}</p>
    </>
  );
}

function List({ material, open }: { material: Material; open(id: string): void }): JSX.Element {
  const { mistakes, scenarios } = material;
  const nameOf = (mistake: Mistake, which: 'move' | 'better'): string =>
    moveName(present(scenarios[mistake.scenario]), mistake[which]);
  return (
    <div class="deck-long">
      <Table
        caption={t.mistakes}
        rows={mistakes}
        columns={[
          {
            heading: t.played,
            cell: (mistake, i) => (
              <Button kind="quiet" onClick={() => open(`mistake-${i + 1}`)}>
                {i + 1}. {nameOf(mistake, 'move')}
              </Button>
            ),
          },
          { heading: t.when, cell: ({ answers, scenario }) => t.move(answers.length, scenarios[scenario].tests) },
          { heading: t.better, cell: (mistake) => nameOf(mistake, 'better') },
          { heading: t.times, numeric: true, cell: ({ times }) => number(times) },
          {
            heading: t.cost,
            numeric: true,
            cell: ({ loss, scenario }) => lossText(present(scenarios[scenario]), loss),
          },
        ]}
      />
    </div>
  );
}

export function mistakeSlides(material: Material): Slide[] {
  const { mistakes, scenarios } = material;
  const judged = material.rounds.filter(({ scored, students }) => scored && students > 0);
  if (judged.length === 0) return [];
  const none = judged.some(({ optimum }) => optimum !== null) ? t.noMistakes : t.mistakesUnknown;
  const list: Slide = {
    id: 'mistakes',
    title: t.mistakes,
    says: mistakes.length > 0 ? t.mistakesSay : none,
    content: (open) => mistakes.length > 0 && <List material={material} open={open} />,
  };
  const boards = mistakes.map((mistake, i): Slide => {
    const { times, reached, loss, answers, rounds } = mistake;
    const scenario = scenarios[mistake.scenario];
    const left = board.testsLeft(scenario.tests - answers.length, present(scenario).words);
    return {
      id: `mistake-${i + 1}`,
      title: `${t.mistake(i + 1)}. ${pooledName(scenario, mistake.move)}`,
      subject: `${subjectOf(scenario)} · ${t.inRounds(rounds)}`,
      says: t.mistakeSay(left, times, reached, lossText(present(scenario), loss)),
      content: () => <OnBoard scenario={scenario} mistake={mistake} />,
    };
  });
  return [list, ...boards];
}
