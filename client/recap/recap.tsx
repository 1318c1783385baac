import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Review } from '../../shared/solve/review/review.ts';
import { present } from '../board/presentation.ts';
import { gradeOf } from '../game/ratings.tsx';
import { type Loaded, useNewScreen } from '../lib/hooks.ts';
import { useKeptState } from '../lib/kept-state.ts';
import { prefersStillPages } from '../lib/preferences.ts';
import { playSound } from '../lib/sound.ts';
import { board } from '../messages/board.ts';
import { recap as t } from '../messages/recap.ts';
import { useSolver } from '../solver/use-solver.ts';
import { Button } from '../ui/button.tsx';
import { Failure, Loading, Notice } from '../ui/states.tsx';
import { type Tab, Tabs } from '../ui/tabs.tsx';
import { BoundedReview } from './bounded-review.tsx';
import { BuildUp } from './build-up.tsx';
import { FindTheMove } from './find-the-move.tsx';
import { Outcome } from './outcome.tsx';
import { costliestStep, MoveByMove } from './review.tsx';
import { Rivals } from './rivals.tsx';
import { exactRating, type FinishedRound, type Scored } from './round.ts';

const REVIEW_TAB = 1;
/** Up to this many candidates times tests, a review is so quick that it is worked out before anyone asks for it. */
const QUICK_REVIEW_SIZE = 48;

/** A round's review while it is being worked out. `want` starts one that is too costly to start unasked. */
export type PendingReview = Loaded<Review | null | undefined> & { progress: number; want(): void };

export function useReview({ scenario, own }: FinishedRound, score?: Scored): PendingReview {
  const [wanted, setWanted] = useState(scenario.candidates.length * scenario.tests <= QUICK_REVIEW_SIZE);
  const input = wanted && score?.basis === 'exact' ? { spec: scenario.spec, moves: own.moves } : null;
  return { ...useSolver('review', input), want: () => setWanted(true) };
}

interface RecapProps {
  round: FinishedRound;
  score?: Scored;
  review: PendingReview;
  label: ComponentChildren;
  /** Whether the values are turned over one by one before the result is shown. */
  buildUp?: boolean;
  /** The teacher holds reviews back. */
  held?: boolean;
  /** One more sentence for the result. */
  note?: string | null;
  more?: Tab[];
  nextStep: ComponentChildren;
  /** Goes below the true values. */
  children: ComponentChildren;
}

function ReviewTab({ round, score, review, held, onRetry }: RecapProps & { onRetry(step: number): void }): JSX.Element {
  useEffect(review.want, []);
  if (held) return <Notice>{t.held}</Notice>;
  const { lesson } = present(round.scenario);
  let content = <Loading label={t.solving(review.progress)} />;
  if (review.value) content = <MoveByMove round={round} review={review.value} onRetry={onRetry} />;
  else if (review.error) content = <Failure error={review.error} onRetry={review.retry} />;
  else if (review.value === null || score?.basis === 'mean') content = <BoundedReview round={round} />;
  return (
    <div class="stack tight">
      {content}
      {score?.basis === 'exact' && <p class="small muted">{t.basis.exact}</p>}
      {lesson && (
        <Notice>
          <strong>{t.lesson}.</strong> {lesson}
        </Notice>
      )}
    </div>
  );
}

/** Everything about one finished round: the reveal, the result, the review, and a second try at any mistake. */
export function Recap(props: RecapProps): JSX.Element {
  const { round, score, review, label, held = false, note, more = [], nextStep, children } = props;
  const [buildingUp, setBuildingUp] = useKeptState(
    `build-up ${round.commitment}`,
    props.buildUp === true && !prefersStillPages(),
  );
  const [retrying, setRetrying] = useKeptState<number | null>(`retry ${round.commitment}`, null);
  const [tab, setTab] = useKeptState(`tab ${round.commitment}`, 0);
  useNewScreen(`${buildingUp} ${retrying}`);
  useEffect(() => {
    if (!buildingUp && gradeOf(exactRating(score) ?? 0).id === 'perfect') playSound('success');
  }, [buildingUp]);

  if (buildingUp) return <BuildUp round={round} label={label} onDone={() => setBuildingUp(false)} />;
  if (retrying !== null && review.value) {
    const back = (): void => setRetrying(null);
    const heading = (
      <>
        <h1>{board.stepOf(retrying + 1, review.value.steps.length)}</h1>
        <Button kind="quiet" size="small" icon="left" onClick={back}>
          {t.backToResult}
        </Button>
      </>
    );
    const afterwards = (
      <Button kind="primary" onClick={back}>
        {t.backToResult}
      </Button>
    );
    return (
      <FindTheMove
        scenario={round.scenario}
        moves={round.own.moves.slice(0, retrying)}
        heading={heading}
        afterwards={afterwards}
      />
    );
  }

  const worst = review.value && costliestStep(review.value);
  const mistake = typeof worst === 'number' && review.value?.steps[worst].reason ? worst : null;
  const openReview = (): void => {
    setTab(REVIEW_TAB);
    // The tab's content must be there before the page is long enough to scroll to it.
    requestAnimationFrame(() =>
      document.querySelector('.tabs')?.scrollIntoView({ behavior: prefersStillPages() ? 'auto' : 'smooth' }),
    );
  };
  const reviewTab = round.scored ? [{ title: t.review, content: <ReviewTab {...props} onRetry={setRetrying} /> }] : [];
  return (
    <div class="stack recap">
      <Outcome round={round} score={score} label={label} held={held}>
        {note && <p class="small">{note}</p>}
        {mistake !== null && (
          <div class="mistake">
            <Button size="small" onClick={openReview}>
              {t.seeBetter}
            </Button>
            <Button size="small" onClick={() => setRetrying(mistake)}>
              {t.findItYourself}
            </Button>
          </div>
        )}
      </Outcome>
      <Tabs
        label={t.sections}
        choice={[tab, setTab]}
        tabs={[
          {
            title: t.reveal,
            content: (
              <div class="stack tight">
                <Rivals round={round} held={held} />
                {children}
              </div>
            ),
          },
          ...reviewTab,
          ...more,
        ]}
      />
      <div class="next-step">{nextStep}</div>
    </div>
  );
}
