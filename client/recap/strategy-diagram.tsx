import type { JSX } from 'preact';
import type { Branch, StrategyTree } from '../../shared/solve/review/strategy-tree.ts';
import { AnswerChip, Portrait } from '../board/card.tsx';
import type { Presentation } from '../board/presentation.ts';
import { percent } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import { moveName } from './why.ts';

interface DiagramProps {
  presentation: Presentation;
  tree: StrategyTree;
}

function branchesOf({ branches }: StrategyTree): [passed: boolean, branch: Branch][] {
  return branches
    ? [
        [true, branches.pass],
        [false, branches.fail],
      ]
    : [];
}

function Step({ presentation, tree }: DiagramProps): JSX.Element {
  return (
    <p class={`strategy-step ${tree.move.kind}`}>
      <Portrait presentation={presentation} candidate={tree.move.candidate} />
      <span>
        <strong>{moveName(presentation, tree.move)}</strong> <small>{t.worth(presentation.amount(tree.worth))}</small>
      </span>
    </p>
  );
}

/** A move and the best play after it, for two tests in a row, with what each branch is worth. */
export function StrategyDiagram({ presentation, tree }: DiagramProps): JSX.Element {
  const { words, amount, candidates } = presentation;
  return (
    <div class="strategy">
      <Step presentation={presentation} tree={tree} />
      {tree.branches && (
        <ul class="strategy-branches plain-list">
          {branchesOf(tree).map(([passed, { chance, mean, next }]) => (
            <li key={String(passed)}>
              <p class="strategy-answer">
                <AnswerChip passed={passed} words={words} spelled /> {chance !== 0.5 && percent(chance)}{' '}
                <span>{t.meanNow(candidates[tree.move.candidate].name, amount(mean))}</span>
              </p>
              <Step presentation={presentation} tree={next} />
              {next.branches && (
                <ul class="strategy-leaves plain-list">
                  {branchesOf(next).map(([again, branch]) => (
                    <li key={String(again)}>
                      <AnswerChip passed={again} words={words} />
                      <span>{moveName(presentation, branch.next.move)}</span> <b>{amount(branch.value)}</b>
                    </li>
                  ))}
                </ul>
              )}
            </li>
          ))}
        </ul>
      )}
      {presentation.forTeam && <p class="small muted">{t.teamTotals}</p>}
    </div>
  );
}
