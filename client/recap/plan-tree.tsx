import type { JSX } from 'preact';
import type { Branch, Plan } from '../../shared/solve/plan.ts';
import { AnswerChip, Portrait } from '../board/card.tsx';
import type { Presentation } from '../board/presentation.ts';
import { percent } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import { moveName } from './why.ts';

interface PlanProps {
  presentation: Presentation;
  plan: Plan;
}

function branchesOf({ branches }: Plan): [passed: boolean, branch: Branch][] {
  return branches
    ? [
        [true, branches.pass],
        [false, branches.fail],
      ]
    : [];
}

function Step({ presentation, plan }: PlanProps): JSX.Element {
  return (
    <p class={`plan-step ${plan.move.kind}`}>
      <Portrait presentation={presentation} candidate={plan.move.candidate} />
      <span>
        <strong>{moveName(presentation, plan.move)}</strong> <small>{t.worth(presentation.amount(plan.worth))}</small>
      </span>
    </p>
  );
}

/** A move and the best play after it, for two tests in a row, with what each branch is worth. */
export function PlanTree({ presentation, plan }: PlanProps): JSX.Element {
  const { words, amount, candidates } = presentation;
  return (
    <div class="plan">
      <Step presentation={presentation} plan={plan} />
      {plan.branches && (
        <ul class="plan-branches plain-list">
          {branchesOf(plan).map(([passed, { chance, mean, next }]) => (
            <li key={String(passed)}>
              <p class="plan-answer">
                <AnswerChip passed={passed} words={words} spelled /> {chance !== 0.5 && percent(chance)}{' '}
                <span>{t.meanNow(candidates[plan.move.candidate].name, amount(mean))}</span>
              </p>
              <Step presentation={presentation} plan={next} />
              {next.branches && (
                <ul class="plan-leaves plain-list">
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
    </div>
  );
}
